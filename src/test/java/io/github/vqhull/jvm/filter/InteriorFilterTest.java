package io.github.vqhull.jvm.filter;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.exact.Orientation;
import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.loops.Box;
import io.github.vqhull.jvm.loops.Ellipse;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.jvm.quickhull.Quickhull;
import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.Source;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

/** Finds the last point that each test accepts along many rays, and checks exactly that it is inside the polygon. */
class InteriorFilterTest {
    private static final int POLYGONS = 1500;
    private static final int RAYS = 40;

    private final SplittableRandom random = new SplittableRandom(2);

    @Test
    void ellipseAcceptsOnlyInteriorPoints() {
        int checked = 0;
        for (int i = 0; i < POLYGONS; i++) {
            InnerPolygon polygon = awkwardPolygon();
            Ellipse central = InnerEllipse.within(polygon);
            Ellipse moved = InnerEllipse.movedWithin(central, polygon, mean(polygon, true), mean(polygon, false));
            checked += checkRim(polygon, central::contains) + checkRim(polygon, moved::contains);
        }
        assertThat(checked).isGreaterThan(POLYGONS * RAYS / 2);
    }

    @Test
    void slabsAcceptOnlyInteriorPoints() {
        int checked = 0;
        for (int i = 0; i < POLYGONS; i++) {
            InnerPolygon polygon = awkwardPolygon();
            checked += checkRim(polygon, new Slabs(polygon, 1 << random.nextInt(5, 11))::contains);
        }
        assertThat(checked).isGreaterThan(POLYGONS * RAYS / 4);
    }

    @Test
    void boxLiesInThePolygonAndHasVerticesOnlyAtItsCorners() {
        int checked = 0;
        for (int i = 0; i < POLYGONS; i++) {
            InnerPolygon polygon = awkwardPolygon();
            Box box = polygon.innerBox(mean(polygon, true), mean(polygon, false));
            if (box.equals(Box.EMPTY)) {
                continue;
            }
            checked++;
            for (int v = 0; v < polygon.size(); v++) {
                assertThat(box.withoutCorners().contains(polygon.x(v), polygon.y(v)))
                        .isFalse();
                for (int corner = 0; corner < 4; corner++) {
                    double x = corner < 2 ? box.minX() : box.maxX();
                    double y = corner % 2 == 0 ? box.minY() : box.maxY();
                    assertThat(side(polygon, v, x, y)).isNotPositive();
                }
            }
        }
        assertThat(checked).isGreaterThan(POLYGONS / 4);
    }

    @Test
    void copyOfACornerIsDroppedOnlyAfterThatCorner() {
        PointBuffer square = new PointBuffer(4);
        square.set(0, 0, 0, 100);
        square.set(1, 0, 1, 5);
        square.set(2, 1, 1, 6);
        square.set(3, 1, 0, 7);
        InteriorFilter filter = new InteriorFilter(ScalarLoops.INSTANCE, InnerPolygon.of(square, 4), square, 4, 1000);
        assertThat(survivors(filter, square, 1, 99)).isOne();
        assertThat(survivors(filter, square, 1, 101)).isZero();
    }

    @Test
    void nothingThatIsNotFiniteIsAccepted() {
        double[] bad = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int i = 0; i < POLYGONS; i++) {
            InnerPolygon polygon = awkwardPolygon();
            PointBuffer points = new PointBuffer(3 * bad.length);
            for (int k = 0; k < bad.length; k++) {
                points.set(k, bad[k], mean(polygon, false), 0);
                points.set(k + bad.length, mean(polygon, true), bad[k], 0);
                points.set(k + 2L * bad.length, bad[k], bad[k], 0);
            }
            InteriorFilter filter =
                    new InteriorFilter(ScalarLoops.INSTANCE, polygon, polygon.vertices(), polygon.size(), 1000);
            assertThat(survivors(filter, points, 9, 1000)).isEqualTo(9);
        }
    }

    private static int survivors(InteriorFilter filter, PointBuffer points, int count, long firstIndex) {
        Source source = ArraySource.of(points.x, points.y, count);
        Loops loops = ScalarLoops.INSTANCE;
        return filter.survivors(loops, new PointReader(count, loops), source, 0, count, firstIndex, new int[count]);
    }

    /** Thin or round, tilted or not, near or far from the origin, and of any size. */
    private InnerPolygon awkwardPolygon() {
        int count = random.nextInt(3, 40);
        boolean grid = random.nextInt(4) == 0;
        double thickness = random.nextBoolean() ? 1 : Math.scalb(1.0, -random.nextInt(54));
        double tilt = random.nextBoolean() ? 0 : random.nextDouble(-3, 3);
        double offset = random.nextBoolean() ? 0 : Math.scalb(1.0, random.nextInt(52));
        int[] exponents = {0, 0, 0, 0, -1065, -1020, -520, 520, 960, offset == 0 ? 1021 : 0};
        int exponentX = exponents[random.nextInt(exponents.length)];
        int exponentY = random.nextInt(4) > 0 ? exponentX : exponents[random.nextInt(exponents.length)];
        PointBuffer points = new PointBuffer(count);
        for (int i = 0; i < count; i++) {
            double x = grid ? random.nextInt(-1, 2) : random.nextDouble(-1, 1);
            double y = thickness * (grid ? random.nextInt(-1, 2) : random.nextDouble(-1, 1)) + tilt * x;
            points.set(i, Math.scalb(x + offset, exponentX), Math.scalb(y - offset, exponentY), i);
        }
        return InnerPolygon.of(points, new Quickhull(ScalarLoops.INSTANCE, true, 1).solve(points, count));
    }

    private static double mean(InnerPolygon polygon, boolean ofX) {
        double mean = 0;
        for (int i = 0; i < polygon.size(); i++) {
            mean += (ofX ? polygon.x(i) : polygon.y(i)) / polygon.size();
        }
        return mean;
    }

    /** Returns the number of rays on which the test accepted a point. */
    private int checkRim(InnerPolygon polygon, BiPredicate<Double, Double> accepts) {
        int checked = 0;
        for (int ray = 0; ray < RAYS; ray++) {
            int edge = random.nextInt(polygon.size());
            double along = ray % 4 == 0 ? 0 : random.nextDouble();
            double outX = (1 - along) * polygon.x(edge) + along * polygon.x(edge + 1);
            double outY = (1 - along) * polygon.y(edge) + along * polygon.y(edge + 1);
            double x = mean(polygon, true);
            double y = mean(polygon, false);
            if (accepts.test(outX, outY)) {
                assertInterior(polygon, outX, outY);
            } else if (accepts.test(x, y)) {
                for (int step = 0; step < 60; step++) {
                    double middleX = x / 2 + outX / 2;
                    double middleY = y / 2 + outY / 2;
                    boolean accepted = accepts.test(middleX, middleY);
                    x = accepted ? middleX : x;
                    y = accepted ? middleY : y;
                    outX = accepted ? outX : middleX;
                    outY = accepted ? outY : middleY;
                }
                assertInterior(polygon, x, y);
                checked++;
            }
        }
        return checked;
    }

    private static void assertInterior(InnerPolygon polygon, double x, double y) {
        for (int i = 0; i < polygon.size(); i++) {
            assertThat(side(polygon, i, x, y)).isNegative();
        }
    }

    private static int side(InnerPolygon polygon, int edge, double x, double y) {
        return Orientation.of(polygon.x(edge), polygon.y(edge), polygon.x(edge + 1), polygon.y(edge + 1), x, y);
    }
}
