package io.github.vqhull;

import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.vqhull.Hull.Bounds;
import io.github.vqhull.Hull.Circle;
import io.github.vqhull.Hull.Point;
import io.github.vqhull.Hull.Rectangle;
import io.github.vqhull.Hull.Segment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class MeasuresTest {
    private static final double RELATIVE_ERROR = 1e-13;

    @Test
    void noVerticesGiveSizesOfZeroAndPositionsOfNaN() {
        Point nowhere = new Point(NaN, NaN);
        checkFlat(hull(), nowhere, nowhere, nowhere, 0);
        assertThat(hull().contains(0, 0)).isFalse();
    }

    @Test
    void oneVertexIsEveryPosition() {
        Point only = new Point(3, 4);
        checkFlat(hull(3, 4), only, only, only, 0);
        assertThat(hull(3, 4).contains(3, 4)).isTrue();
        assertThat(hull(3, 4).contains(3, Math.nextUp(4.0))).isFalse();
    }

    @Test
    void twoVerticesAreASegment() {
        Hull segment = hull(7, 9, 1, 1);
        checkFlat(segment, new Point(1, 1), new Point(7, 9), new Point(4, 5), 10);
        assertThat(segment.contains(4, 5)).isTrue();
        assertThat(segment.contains(10, 13)).isFalse();
        assertThat(segment.contains(4, Math.nextUp(5.0))).isFalse();
        assertThat(hull(0, 0, 0, 2).contains(-0.0, 3)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e15})
    void aTiltedRectangleHasExactMeasuresWhereverItIs(double o) {
        Hull hull = hull(o, o, o + 8, o + 6, o + 5, o + 10, o - 3, o + 4);
        assertThat(hull.area()).isEqualTo(50);
        assertThat(hull.perimeter()).isEqualTo(30);
        assertThat(hull.centroid()).isEqualTo(new Point(o + 2.5, o + 5));
        assertThat(hull.enclosingCircle()).isEqualTo(new Circle(hull.centroid(), Math.sqrt(125) / 2));
        List<Point> corners =
                List.of(new Point(o - 3, o + 4), new Point(o + 5, o + 10), new Point(o + 8, o + 6), new Point(o, o));
        assertThat(hull.minimumAreaRectangle())
                .isEqualTo(hull.minimumWidthRectangle())
                .isEqualTo(new Rectangle(corners, 10, 5, 50));
    }

    @ParameterizedTest
    @EnumSource
    void measuresAgreeWithBruteForce(Family family) {
        for (int size = 3; size <= (family.isExtreme() ? 14 : 32); size++) {
            check(Hull.of(family.cloud(size).points()));
        }
    }

    @Test
    void casesFromPublicReportsAgreeWithBruteForce() throws IOException {
        for (Path answer : SharedCases.answers()) {
            check(Hull.of(SharedCases.input(answer).points()));
        }
    }

    @Test
    void parallelEdgesAndVerticesOnOneCircleAgreeWithBruteForce() {
        check(hull(0, 0, 5, 0, 9, 1, 4, 1));
        check(hull(0, 0, 5, 0, 1, 1, -4, 1));
        check(hull(5, 0, 4, 3, 3, 4, 0, 5, -3, 4, -4, 3, -5, 0, -4, -3, -3, -4, 0, -5, 3, -4, 4, -3));
        check(hull(5, 0, 4, 3, 3, 4, -4, 3, -3, -4));
        for (long seed = 0; seed < 300; seed++) {
            check(Hull.of(Family.GRID.cloud(12, seed).points()));
        }
    }

    /** Plain doubles give way to wide arithmetic somewhere in this range, and are at their worst just before. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e3, 5e6})
    void shapesOfEveryThinnessAgreeWithBruteForce(double distance) {
        SplittableRandom random = new SplittableRandom((long) distance);
        for (int trial = 0; trial < 300; trial++) {
            double thinness = Math.pow(2, trial % 2 == 0 ? random.nextDouble(4, 7) : random.nextDouble(20));
            double[] xy = new double[2 * random.nextInt(3, 9)];
            Arrays.setAll(xy, i -> random.nextDouble(-1, 1) / (i % 2 == 0 ? 1 : thinness));
            checkMeasures(hull(turned(xy, random.nextDouble(Math.PI), distance)));
        }
    }

    /** Rounding bends these sides, so the calipers meet edges that are parallel or square to within an error. */
    @Test
    void rectanglesWithPointsAlongTheirSidesAgreeWithBruteForce() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            double width = Math.pow(2, -random.nextDouble(7));
            double[] xy = new double[32];
            for (int i = 0; i < xy.length / 2; i++) {
                double along = i < 4 ? 1 : i < 8 ? 1 - Math.scalb(1.0, -random.nextInt(40, 54)) : random.nextDouble();
                xy[2 * i] = (i % 2 == 0 ? 1 : -1) * (i % 3 == 0 ? 1 : along);
                xy[2 * i + 1] = (i % 4 < 2 ? width : -width) * (i % 3 == 0 ? along : 1);
            }
            checkMeasures(hull(turned(xy, random.nextDouble(Math.PI), 0)));
        }
    }

    /** Some vertices are so close together that their distances from the others round to the same. */
    @Test
    void needlesAgreeWithBruteForce() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 600; trial++) {
            double[] xy = new double[2 * random.nextInt(3, 7)];
            int far = 2 * random.nextInt(1, 3);
            int depth = random.nextInt(1, trial % 20 == 0 ? 1000 : 70);
            Arrays.setAll(xy, i -> Math.scalb(random.nextDouble(-1, 1), i < far ? 0 : -depth));
            checkMeasures(hull(xy));
        }
    }

    /** Scaling by a power of two is exact, so it must scale every measure, on both sides of each range's end. */
    @Test
    void measuresScaleWithTheHull() {
        Cloud cloud = Family.DISK.cloud(12);
        Hull unit = Hull.of(cloud.points());
        for (int exponent = -510; exponent <= 510; exponent++) {
            Hull hull = Hull.of(cloud.scaled(exponent).points());
            double scale = Math.scalb(1.0, exponent);
            assertClose(hull.area(), unit.area() * scale * scale, hull);
            assertClose(hull.perimeter(), unit.perimeter() * scale, hull);
            assertClose(hull.diameter().length(), unit.diameter().length() * scale, hull);
            assertClose(hull.enclosingCircle().radius(), unit.enclosingCircle().radius() * scale, hull);
            assertClose(
                    hull.minimumWidthRectangle().width(),
                    unit.minimumWidthRectangle().width() * scale,
                    hull);
            assertClose(
                    hull.minimumAreaRectangle().area(),
                    unit.minimumAreaRectangle().area() * scale * scale,
                    hull);
            assertThat(hull.centroid().x() / scale).isCloseTo(unit.centroid().x(), within(RELATIVE_ERROR));
        }
    }

    @Test
    void ofTwoEqualDiametersTheOneThatTheCalipersMeetFirstIsGiven() {
        assertThat(hull(0, 0, 0, 3, 4, 3, 4, 0).diameter()).isEqualTo(new Segment(new Point(0, 0), new Point(4, 3)));
        assertThat(hull(0, 0, 1, 4, 2, 0).diameter()).isEqualTo(new Segment(new Point(1, 4), new Point(2, 0)));
    }

    @Test
    void anEdgeWhoseSquareUnderflowsSpoilsNoMeasure() {
        check(hull(0, 0x1p-600, 0x1p-600, 0, 2, 1, 1, 2));
        check(hull(0, 0, 0x1p-1074, 0, 1, 1, -1, 1));
        check(hull(0, 0, 0x1p700, 0, 0x1p699, 0x1p-1000));
    }

    @Test
    void aMeasureOverflowsOnlyWhenItsValueDoes() {
        Hull sliver = hull(-MAX_VALUE, 0, MAX_VALUE, 0, 0, 0x1p-1000);
        assertThat(sliver.area()).isEqualTo(MAX_VALUE * 0x1p-1000);
        assertThat(sliver.enclosingCircle()).isEqualTo(new Circle(new Point(0, 0), MAX_VALUE));
        assertThat(sliver.minimumWidthRectangle().width()).isCloseTo(0x1p-1000, withinPercentage(1e-12));
        assertThat(sliver.diameter().length()).isInfinite();
        check(sliver);
        check(Hull.of(Family.INTEGER_DISK.cloud(20).scaled(-540).points()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DISK", "KUZMIN", "CIRCLE", "TRIANGULAR_GRID", "SORTED_BAND"})
    void measuresAgreeWithJts(Family family) {
        Cloud cloud = family.cloud(2000);
        Hull hull = Hull.of(cloud.points());
        Coordinate[] coordinates = new Coordinate[cloud.size()];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = new Coordinate(cloud.x[i], cloud.y[i]);
        }
        Geometry jts =
                new GeometryFactory().createMultiPointFromCoords(coordinates).convexHull();
        Envelope box = jts.getEnvelopeInternal();
        var closely = withinPercentage(1e-7);

        assertThat(hull.bounds()).isEqualTo(new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
        assertThat(hull.area()).isCloseTo(jts.getArea(), closely);
        assertThat(hull.perimeter()).isCloseTo(jts.getLength(), closely);
        assertThat(hull.centroid().x()).isCloseTo(jts.getCentroid().getX(), within(1e-9));
        assertThat(hull.centroid().y()).isCloseTo(jts.getCentroid().getY(), within(1e-9));
        assertThat(hull.enclosingCircle().radius()).isCloseTo(new MinimumBoundingCircle(jts).getRadius(), closely);
        assertThat(hull.minimumWidthRectangle().width()).isCloseTo(new MinimumDiameter(jts).getLength(), closely);
        assertThat(hull.minimumAreaRectangle().area())
                .isCloseTo(MinimumAreaRectangle.getMinimumRectangle(jts).getArea(), closely);
    }

    @Test
    void aHullOfVeryManyVerticesIsMeasured() {
        Hull hull = Hull.of(Family.CIRCLE.cloud(200_000).points());
        assertThat(hull.area()).isCloseTo(Math.PI, within(1e-7));
        assertThat(hull.diameter().length()).isCloseTo(2, within(1e-12));
        assertThat(hull.minimumAreaRectangle().area()).isCloseTo(4, within(1e-6));
        assertThat(hull.minimumWidthRectangle().width()).isCloseTo(2, within(1e-6));
        assertThat(hull.enclosingCircle().radius()).isCloseTo(1, within(RELATIVE_ERROR));
    }

    @Test
    void nothingContainsNaNOrInfinity() {
        Hull hull = hull(0, 0, 4, 0, 0, 4);
        assertThat(hull.contains(NaN, 1)).isFalse();
        assertThat(hull.contains(1, Double.POSITIVE_INFINITY)).isFalse();
    }

    private static Hull hull(double... xy) {
        return Hull.of(Points.interleaved(xy));
    }

    private static double[] turned(double[] xy, double angle, double distance) {
        double[] turned = new double[xy.length];
        for (int i = 0; i < xy.length; i += 2) {
            turned[i] = distance + Math.cos(angle) * xy[i] - Math.sin(angle) * xy[i + 1];
            turned[i + 1] = distance + Math.sin(angle) * xy[i] + Math.cos(angle) * xy[i + 1];
        }
        return turned;
    }

    private static void checkFlat(Hull hull, Point start, Point end, Point middle, double length) {
        assertThat(hull.area()).isZero();
        assertThat(hull.perimeter()).isEqualTo(2 * length);
        assertThat(hull.centroid()).isEqualTo(middle);
        assertThat(hull.bounds()).isEqualTo(new Bounds(start.x(), start.y(), end.x(), end.y()));
        assertThat(hull.diameter()).isEqualTo(new Segment(start, end));
        assertThat(hull.diameter().length()).isEqualTo(length);
        assertThat(hull.enclosingCircle()).isEqualTo(new Circle(middle, length / 2));
        assertThat(hull.minimumAreaRectangle())
                .isEqualTo(hull.minimumWidthRectangle())
                .isEqualTo(new Rectangle(List.of(start, end, end, start), length, 0, 0));
    }

    private static void check(Hull hull) {
        if (hull.size() < 3) {
            assertThat(hull.area()).isZero();
            return;
        }
        checkMeasures(hull);
        checkContains(hull);
    }

    private static void checkMeasures(Hull hull) {
        BruteForce expected = new BruteForce(hull);
        assertClose(hull.area(), expected.area(), hull);
        assertClose(hull.perimeter(), expected.perimeter(), hull);
        assertClose(hull.diameter().length(), expected.diameter(), hull);
        assertClose(hull.minimumWidthRectangle().width(), expected.leastWidth(), hull);
        assertClose(hull.minimumAreaRectangle().area(), expected.leastRectangleArea(), hull);
        assertClose(hull.enclosingCircle().radius(), expected.radius(), hull);

        double slack = RELATIVE_ERROR * Math.min(hull.enclosingCircle().radius(), MAX_VALUE)
                + 4 * Math.ulp(Math.max(Math.abs(hull.x(0)), Math.abs(hull.y(0))));
        assertThat(distance(hull.centroid(), expected.centroid())).isLessThanOrEqualTo(slack);
        if (Double.isFinite(hull.perimeter())) {
            Circle circle = hull.enclosingCircle();
            for (Point vertex : vertices(hull)) {
                assertThat(distance(vertex, circle.center())).isLessThanOrEqualTo(circle.radius() + slack);
            }
            checkEncloses(hull.minimumAreaRectangle(), hull, slack);
            checkEncloses(hull.minimumWidthRectangle(), hull, slack);
        }
    }

    /** Probes the neighbouring doubles of every vertex and of the middle of every edge. */
    private static void checkContains(Hull hull) {
        long n = hull.size();
        for (long i = 0; i < 2 * n; i++) {
            long other = (i + 1) / 2 % n;
            double midX = hull.x(i / 2) / 2 + hull.x(other) / 2;
            double midY = hull.y(i / 2) / 2 + hull.y(other) / 2;
            for (int step = 0; step < 9; step++) {
                double x = Math.clamp(midX + (step % 3 - 1) * Math.ulp(midX), -MAX_VALUE, MAX_VALUE);
                double y = Math.clamp(midY + (step / 3 - 1) * Math.ulp(midY), -MAX_VALUE, MAX_VALUE);
                boolean inside = LongStream.range(0, n)
                        .allMatch(e ->
                                ExactHull.turn(hull.x(e), hull.y(e), hull.x((e + 1) % n), hull.y((e + 1) % n), x, y)
                                        <= 0);
                assertThat(hull.contains(x, y)).as("(%s, %s) in %s", x, y, hull).isEqualTo(inside);
            }
        }
    }

    private static void checkEncloses(Rectangle rectangle, Hull hull, double slack) {
        List<Point> corners = rectangle.corners();
        double first = distance(corners.get(0), corners.get(1));
        double second = distance(corners.get(1), corners.get(2));
        assertThat(Math.max(first, second)).isCloseTo(rectangle.length(), within(slack));
        assertThat(Math.min(first, second)).isCloseTo(rectangle.width(), within(slack));
        assertThat(distance(corners.get(0), corners.get(2))).isCloseTo(Math.hypot(first, second), within(slack));

        // The corners, each moved by the slack in every direction, must surround all vertices.
        HullAccumulator grown = VqHull.standard().accumulator();
        for (Point corner : corners) {
            for (int i = 0; i < 4; i++) {
                grown.add(corner.x() + (i < 2 ? slack : -slack), corner.y() + (i % 2 == 0 ? slack : -slack));
            }
        }
        Hull around = grown.hull();
        assertThat(vertices(hull)).allMatch(vertex -> around.contains(vertex.x(), vertex.y()));
    }

    private static List<Point> vertices(Hull hull) {
        return LongStream.range(0, hull.size())
                .mapToObj(i -> new Point(hull.x(i), hull.y(i)))
                .toList();
    }

    private static double distance(Point a, Point b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }

    private static void assertClose(double actual, double expected, Hull hull) {
        double error = Double.isFinite(expected) ? RELATIVE_ERROR * expected + 4 * Double.MIN_VALUE : 0;
        assertThat(actual).as("%s", hull).isCloseTo(expected, within(error));
    }
}
