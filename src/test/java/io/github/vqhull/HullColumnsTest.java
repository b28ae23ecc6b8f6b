package io.github.vqhull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HullColumnsTest {
    private final VqHull engine = VqHull.standard();

    @Test
    void aTriangleAnEmptyGroupAndAPointAreLaidEndToEnd() {
        Points points = Points.interleaved(new double[] {0, 0, 4, 0, 1, 1, 0, 3, 7, 8});
        HullColumns columns = HullColumns.of(engine.hulls(points, new long[] {0, 4, 4, 5}));

        assertThat(columns.offsets()).containsExactly(0, 3, 3, 4);
        assertThat(columns.xs()).containsExactly(0, 0, 4, 7);
        assertThat(columns.ys()).containsExactly(0, 3, 0, 8);
        assertThat(columns.indices()).containsExactly(0, 3, 1, 4);
        assertThat(columns.areas()).containsExactly(6, 0, 0);
        assertThat(columns.diameters()).containsExactly(5, 0, 0);
        assertThat(columns.closed().offsets()).containsExactly(0, 4, 4, 6);
        assertThat(columns.closed().counterClockwise().indices()).containsExactly(0, 1, 3, 0, 4, 4);
        assertThat(columns.minimumAreaRectangles().angles()).endsWith(Double.NaN, 0);
    }

    /** The groups fill several batches, and one is too large for any. */
    @ParameterizedTest
    @EnumSource(names = {"DISK", "GRID", "PARABOLA", "THIN_AND_TILTED", "ZEROS"})
    void theColumnsOfAnEnginesListHoldWhatEachHullGives(Family family) {
        SplittableRandom random = new SplittableRandom(1);
        long[] offsets = new long[601];
        for (int g = 0; g < 600; g++) {
            offsets[g + 1] = offsets[g] + (g == 300 ? 40_000 : random.nextInt(g % 50 == 0 ? 600 : 12));
        }
        check(engine.hulls(family.cloud((int) offsets[600]).points(), offsets));
    }

    @Test
    void anyOtherListGivesWhatEachHullGives() {
        List<Hull> hulls = new ArrayList<>(engine.hulls(Family.DISK.cloud(50).points(), new long[] {0, 9, 9, 20, 50}));
        hulls.add(1, hulls.getLast().counterClockwise());
        hulls.add(Hull.of(Family.HUGE.cloud(9).points()));
        check(hulls);
        check(List.of());
        check(engine.hulls(Family.DISK.cloud(5).points(), new long[] {0}));

        HullColumns columns = HullColumns.of(hulls);
        hulls.clear();
        assertThat(columns.size()).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5", "30, 0.5", "-60, 0.5", "89, 0.5", "-89, 1e-6", "45, 1e-6", "20, 0"})
    void theAngleIsThatOfTheLongerSide(double degrees, double width) {
        double angle = Math.toRadians(degrees);
        double x = Math.cos(angle);
        double y = Math.sin(angle);
        Hull hull =
                Hull.of(new double[] {0, x, x - width * y, -width * y}, new double[] {0, y, y + width * x, width * x});
        assertThat(HullColumns.of(List.of(hull)).minimumAreaRectangles().angles())
                .containsExactly(new double[] {angle}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "1, 2", "1e-9, 2", "1, 1e300"})
    void anUprightRectangleHasThePositiveAngle(double width, double height) {
        Hull hull = Hull.of(new double[] {0, width, width, 0}, new double[] {0, 0, height, height});
        assertThat(HullColumns.of(List.of(hull)).minimumWidthRectangles().angles())
                .containsExactly(Math.PI / 2);
    }

    @Test
    void anEnginesListIsReadWithoutAnObjectForEachHull() {
        int groups = 20_000;
        long[] offsets = LongStream.rangeClosed(0, groups).map(g -> 16 * g).toArray();
        List<Hull> hulls = engine.hulls(Family.DISK.cloud(16 * groups).points(), offsets);
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long allocated = 0;
        long values = 0;
        for (int pass = 0; pass < 2; pass++) { // the first links the lambdas
            long before = threads.getCurrentThreadAllocatedBytes();
            HullColumns columns = HullColumns.of(hulls);
            values = columns.xs().length
                    + columns.areas().length
                    + columns.centroids().length
                    + columns.enclosingCircles().length
                    + 12L * columns.minimumAreaRectangles().areas().length;
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated - Double.BYTES * values).isBetween(0L, (long) groups);
    }

    @Test
    void tooManyValuesForAnArrayAreRefused() {
        Hull large = Hull.of(Family.PARABOLA.cloud(100_000).points());
        HullColumns columns = HullColumns.of(Collections.nCopies(30_000, large));
        assertThatThrownBy(columns::xs).hasMessageContaining("do not fit in an array");
        assertThatThrownBy(columns::offsets).isInstanceOf(IllegalStateException.class);
    }

    private static void check(List<Hull> hulls) {
        HullColumns columns = HullColumns.of(hulls);
        List<Hull> turned = hulls.stream().map(Hull::counterClockwise).toList();
        checkVertices(columns, hulls, 0);
        checkVertices(columns.closed(), hulls, 1);
        checkVertices(columns.counterClockwise(), turned, 0);
        checkVertices(columns.counterClockwise().closed(), turned, 1);

        check(columns.areas(), hulls, hull -> DoubleStream.of(hull.area()));
        check(columns.perimeters(), hulls, hull -> DoubleStream.of(hull.perimeter()));
        check(columns.centroids(), hulls, hull -> xy(hull.centroid()));
        check(
                columns.diameters(),
                hulls,
                hull -> DoubleStream.of(hull.diameter().length()));
        check(
                columns.bounds(),
                hulls.stream().map(Hull::bounds).toList(),
                box -> DoubleStream.of(box.minX(), box.minY(), box.maxX(), box.maxY()));
        check(
                columns.enclosingCircles(),
                hulls.stream().map(Hull::enclosingCircle).toList(),
                circle -> DoubleStream.concat(xy(circle.center()), DoubleStream.of(circle.radius())));
        checkRectangles(
                columns.minimumAreaRectangles(),
                hulls.stream().map(Hull::minimumAreaRectangle).toList());
        checkRectangles(
                columns.minimumWidthRectangles(),
                hulls.stream().map(Hull::minimumWidthRectangle).toList());
    }

    private static void checkVertices(HullColumns columns, List<Hull> hulls, int repeated) {
        Function<Hull, LongStream> places = hull -> LongStream.range(0, hull.size() == 0 ? 0 : hull.size() + repeated)
                .map(i -> i % hull.size());
        int[] offsets = new int[hulls.size() + 1];
        for (int g = 0; g < hulls.size(); g++) {
            offsets[g + 1] = offsets[g] + (int) places.apply(hulls.get(g)).count();
        }
        assertThat(columns.offsets()).isEqualTo(offsets);
        check(columns.xs(), hulls, hull -> places.apply(hull).mapToDouble(hull::x));
        check(columns.ys(), hulls, hull -> places.apply(hull).mapToDouble(hull::y));
        assertThat(columns.indices())
                .isEqualTo(hulls.stream()
                        .flatMapToLong(hull -> places.apply(hull).map(hull::index))
                        .toArray());
    }

    private static void checkRectangles(HullColumns.Rectangles columns, List<Hull.Rectangle> rectangles) {
        check(columns.corners(), rectangles, r -> r.corners().stream().flatMapToDouble(HullColumnsTest::xy));
        check(columns.lengths(), rectangles, r -> DoubleStream.of(r.length()));
        check(columns.widths(), rectangles, r -> DoubleStream.of(r.width()));
        check(columns.areas(), rectangles, r -> DoubleStream.of(r.area()));
    }

    private static <T> void check(double[] column, List<T> rows, Function<T, DoubleStream> values) {
        assertThat(column).isEqualTo(rows.stream().flatMapToDouble(values).toArray());
    }

    private static DoubleStream xy(Hull.Point point) {
        return DoubleStream.of(point.x(), point.y());
    }
}
