package io.github.vqhull.jvm.quickhull;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.jvm.columns.PointBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadixSortTest {
    private record Point(double x, double y, long index) {}

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void sortsWhateverTheSpreadOfTheCoordinates(int direction) {
        SplittableRandom random = new SplittableRandom(3);
        List<DoubleSupplier> spreads = List.of(
                random::nextDouble,
                () -> 7,
                () -> random.nextInt(5),
                () -> random.nextInt(5) + 1e-12 * random.nextDouble(),
                () -> random.nextInt(1000) * Double.MIN_VALUE,
                () -> random.nextDouble(-1, 1) * Double.MAX_VALUE,
                () -> Math.scalb(1.0, random.nextInt(-1000, 1000)));
        RadixSort sort = new RadixSort(new PointBuffer(RadixSort.MAX_POINTS));
        Comparator<Point> order =
                Comparator.<Point>comparingDouble(p -> direction * p.x).thenComparingDouble(p -> direction * p.y);
        for (int count : new int[] {25, 300, RadixSort.MAX_POINTS}) {
            for (DoubleSupplier x : spreads) {
                for (DoubleSupplier y : spreads) {
                    PointBuffer block = new PointBuffer(count);
                    for (int i = 0; i < count; i++) {
                        block.set(i, x.getAsDouble(), y.getAsDouble(), i);
                    }
                    List<Point> before = points(block, count);
                    sort.sort(block, count, direction);
                    List<Point> after = points(block, count);
                    assertThat(after).isSortedAccordingTo(order);
                    assertThat(after.stream()
                                    .sorted(Comparator.comparingLong(Point::index))
                                    .toList())
                            .isEqualTo(before);
                }
            }
        }
    }

    private static List<Point> points(PointBuffer block, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Point(block.x[i], block.y[i], block.index[i]))
                .toList();
    }
}
