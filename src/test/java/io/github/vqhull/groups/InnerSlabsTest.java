package io.github.vqhull.groups;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.Hull;
import io.github.vqhull.exact.Orientation;
import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.measure.Ring;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InnerSlabsTest {
    /** Bisection finds the last point that the slabs hold along a ray, which is where rounding would show. */
    @Test
    void theOutermostPointsOfTheSlabsAreStrictlyInsideTheHull() {
        SplittableRandom random = new SplittableRandom(1);
        int tried = 0;
        for (int round = 0; round < 3000; round++) {
            Hull hull = polygon(random);
            InnerSlabs slabs = InnerSlabs.of(1, _ -> ring(hull), 1L << random.nextInt(3, 22));
            for (int ray = 0;
                    ray < 50
                            && slabs.contains(
                                    0, hull.centroid().x(), hull.centroid().y());
                    ray++) {
                int edge = random.nextInt((int) hull.size());
                int next = (edge + 1) % (int) hull.size();
                double along = random.nextInt(3) == 0 ? 0 : random.nextDouble();
                double inX = hull.centroid().x();
                double inY = hull.centroid().y();
                double outX = 2 * (hull.x(edge) + along * (hull.x(next) - hull.x(edge))) - inX;
                double outY = 2 * (hull.y(edge) + along * (hull.y(next) - hull.y(edge))) - inY;
                for (int step = 0; step < 70; step++) {
                    double x = inX + (outX - inX) / 2;
                    double y = inY + (outY - inY) / 2;
                    if (slabs.contains(0, x, y)) {
                        inX = x;
                        inY = y;
                    } else {
                        outX = x;
                        outY = y;
                    }
                }
                assertThat(strictlyInside(hull, inX, inY)).as("round %d", round).isTrue();
                tried++;
            }
        }
        assertThat(tried).isGreaterThan(50_000);
    }

    @Test
    void pointsWhoseSlabNumberLeavesTheRangeOfAnIntAreOutside() {
        Hull square = Hull.of(new double[] {0, 0, 8.125, 8.125}, new double[] {0, 1, 0, 1}); // a slab is 1 wide
        InnerSlabs slabs = InnerSlabs.of(1, _ -> ring(square), 100);
        assertThat(slabs.contains(0, 4, 0.5)).isTrue();
        for (double far : new double[] {-0x1p31, 0x1p31, 0x1p32, -0x1p32, Double.NEGATIVE_INFINITY, Double.NaN}) {
            assertThat(slabs.contains(0, far + 4, 0.5)).isFalse();
            assertThat(slabs.contains(0, 4, far)).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 1, 0", "4, 1, 0.3", "200, 1, 0", "4, 1e-6, 0.8", "200, 1e-4, 1.57"})
    void slabsCoverMostOfAnyShape(int corners, double thickness, double angle) {
        double[] x = new double[corners];
        double[] y = new double[corners];
        for (int i = 0; i < corners; i++) {
            double along = Math.cos(2 * Math.PI * (i + 0.5) / corners);
            double across = thickness * Math.sin(2 * Math.PI * (i + 0.5) / corners);
            x[i] = 4e5 + along * Math.cos(angle) - across * Math.sin(angle);
            y[i] = 5e6 + along * Math.sin(angle) + across * Math.cos(angle);
        }
        Hull hull = Hull.of(x, y);
        InnerSlabs slabs = InnerSlabs.of(1, _ -> ring(hull), 10_000);
        SplittableRandom random = new SplittableRandom(1);
        long held = IntStream.range(0, 10_000)
                .filter(i -> {
                    // The triangles between the centre and each edge have equal areas.
                    double radius = Math.sqrt(random.nextDouble());
                    double share = random.nextDouble();
                    int a = i % corners;
                    int b = (i + 1) % corners;
                    return slabs.contains(
                            0,
                            4e5 + radius * (x[a] - 4e5 + share * (x[b] - x[a])),
                            5e6 + radius * (y[a] - 5e6 + share * (y[b] - y[a])));
                })
                .count();
        assertThat(held).isGreaterThan(9200);
    }

    /** A polygon of any size, thinness, slant and distance from the origin, often with edges along the axes. */
    private static Hull polygon(SplittableRandom random) {
        double width = Math.scalb(1.0, random.nextBoolean() ? random.nextInt(-20, 20) : random.nextInt(-1040, 920));
        double height = width * Math.scalb(1.0, random.nextInt(-35, 35));
        double shear = random.nextBoolean() ? 0 : random.nextGaussian();
        double offset = random.nextBoolean() ? 0 : Math.scalb(random.nextGaussian(), random.nextInt(54));
        boolean grid = random.nextBoolean();
        double[] x = new double[random.nextInt(3, 40)];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double u = grid ? random.nextInt(4) : random.nextGaussian();
            x[i] = (u + offset) * width;
            y[i] = ((grid ? random.nextInt(4) : random.nextGaussian()) + offset) * height + shear * u * width;
        }
        return Hull.of(x, y);
    }

    private static Ring ring(Hull hull) {
        return Ring.of(Vertices.of(hull.xs(), hull.ys(), hull.indices(), (int) hull.size()));
    }

    private static boolean strictlyInside(Hull hull, double x, double y) {
        int size = (int) hull.size();
        return IntStream.range(0, size)
                .allMatch(i ->
                        Orientation.of(hull.x(i), hull.y(i), hull.x((i + 1) % size), hull.y((i + 1) % size), x, y) < 0);
    }
}
