package io.github.vqhull.jvm.vector;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.loops.Box;
import io.github.vqhull.jvm.loops.Ellipse;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.segments.SegmentSource;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests on sign bits must list what the comparisons do, for every pair of awkward coordinates. */
class NarrowLoopsTest {
    private static final int COUNT = PointReader.POINTS;
    private static final double[] VALUES = {
        0.0,
        -0.0,
        1,
        -1,
        0.5,
        Math.nextUp(1.0),
        Math.nextDown(1.0),
        Double.MIN_VALUE,
        -Double.MIN_VALUE,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.NaN,
        Double.longBitsToDouble(-1)
    };

    private final Loops loops = new NarrowLoops();
    private final double[] x = IntStream.range(0, COUNT)
            .mapToDouble(i -> VALUES[i % VALUES.length])
            .toArray();
    private final double[] y = IntStream.range(0, COUNT)
            .mapToDouble(i -> VALUES[i / VALUES.length % VALUES.length])
            .toArray();
    private final Source points = SegmentSource.ofDoubles(
            Arena.ofAuto().allocateFrom(JAVA_DOUBLE, x), Arena.ofAuto().allocateFrom(JAVA_DOUBLE, y));
    private final int[] listed = new int[COUNT];

    @ParameterizedTest
    @ValueSource(doubles = {1, 0, -1, Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NaN})
    void ellipse(double radiusSquared) {
        Ellipse ellipse = new Ellipse(0, 0, 1, 0.25, 1, radiusSquared);
        int[] expected = IntStream.range(0, COUNT)
                .filter(i -> !ellipse.contains(x[i], y[i]))
                .toArray();
        PointBuffer block = new PointReader(COUNT, loops).read(points, 0, COUNT);

        assertThat(Arrays.copyOf(listed, loops.outside(ellipse, points, 0, listed)))
                .isEqualTo(expected);
        assertThat(Arrays.copyOf(listed, loops.outside(ellipse, block, 0, COUNT, listed)))
                .isEqualTo(expected);
    }

    @Test
    void box() {
        for (Box box : new Box[] {Box.FINITE, new Box(0, 1, -1, -0.0), new Box(-0.0, 0, 0, 1), new Box(1, 1, -1, 1)}) {
            assertThat(Arrays.copyOf(listed, loops.outside(box, points, 0, listed)))
                    .isEqualTo(IntStream.range(0, COUNT)
                            .filter(i -> !box.contains(x[i], y[i]))
                            .toArray());
        }
        assertThat(loops.outside(new Box(Double.NaN, 1, 0, 1), points, 0, listed))
                .isEqualTo(Loops.DECLINED);
    }
}
