package io.github.vqhull.sphere;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.geometry.S2ConvexHullQuery;
import com.google.common.geometry.S2LatLng;
import com.google.common.geometry.S2Loop;
import com.google.common.geometry.S2Point;
import io.github.vqhull.Backend;
import io.github.vqhull.Points;
import io.github.vqhull.SphericalHull;
import io.github.vqhull.VqHull;
import io.github.vqhull.jvm.JavaKernel;
import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.portable.PortableHull;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The scan is held to the oracle and to S2, and the filter, the threads and merging are held to the scan. */
class SpherePropertiesTest {
    private static final VqHull ENGINE = VqHull.builder().threads(3).build();

    @ParameterizedTest
    @EnumSource
    void smallHullsAreTheOracles(Scatter family) {
        compareWithOracle(family, 0, 150);
    }

    @ParameterizedTest
    @EnumSource
    void theFilterDropsNoVertex(Scatter family) {
        compareWithScan(family, 0, 6);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void manyMoreSeedsAgree(Scatter family) {
        compareWithOracle(family, 150, 3000);
        compareWithScan(family, 6, 80);
    }

    @Test
    void threadsGiveTheHullOfOneScan() {
        for (Scatter family : List.of(Scatter.CAP, Scatter.BOX, Scatter.MANY_TURNS)) {
            double[][] points = family.draw(1, 200_000);
            assertThat(answer(ENGINE.sphericalHull(Points.of(points[0], points[1]))))
                    .isEqualTo(answer(scan(points)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void partialHullsMergeInAnyOrder(Scatter family) {
        for (int seed = 0; seed < 40; seed++) {
            double[][] points = family.draw(seed, 4 + seed * seed / 8);
            SplittableRandom random = new SplittableRandom(seed);
            List<RunningSphericalHull> parts =
                    List.of(new RunningSphericalHull(), new RunningSphericalHull(), new RunningSphericalHull());
            for (int i = points[0].length - 1; i >= 0; i--) {
                parts.get(random.nextInt(3)).add(points[0][i], points[1][i], i);
            }
            parts.get(1).merge(parts.get(2));
            parts.get(0).merge(parts.get(1));
            parts.get(0).merge(parts.get(0));
            assertThat(answer(parts.get(0).hull())).as("seed %d", seed).isEqualTo(answer(scan(points)));
        }
    }

    /** A point that the filter holds must be no vertex, even right at the rim of what it holds. */
    @ParameterizedTest
    @EnumSource(names = {"CAP", "BOX", "GRID", "POLAR", "MERIDIANS", "MANY_TURNS"})
    void theRimOfTheFilterIsInside(Scatter family) {
        int rims = 0;
        for (int seed = 0; seed < 40; seed++) {
            double[][] points = family.draw(seed, 300);
            SphericalPolygon polygon = scan(
                    Arrays.stream(points).map(axis -> Arrays.copyOf(axis, 8)).toArray(double[][]::new));
            MeridianSlabs filter = MeridianSlabs.within(polygon, 8 << seed % 6);
            for (int i = 1; i < points[0].length && polygon.fitsHemisphere(); i++) {
                double[] in = {points[0][i], points[1][i]};
                double[] out = {in[0] + 90 * (i % 3 - 1), i % 2 == 0 ? 90 : -90};
                if (filter.contains(in[0], in[1])) {
                    for (int step = 0; step < 60; step++) {
                        double[] middle = {(in[0] + out[0]) / 2, (in[1] + out[1]) / 2};
                        System.arraycopy(middle, 0, filter.contains(middle[0], middle[1]) ? in : out, 0, 2);
                    }
                    assertThat(polygon.contains(in[0], in[1]))
                            .as("seed %d", seed)
                            .isTrue();
                    rims++;
                }
            }
        }
        assertThat(rims).isGreaterThan(100);
    }

    /** The planar filter may drop any point on or within the planar hull of the corners. */
    @ParameterizedTest
    @EnumSource(names = {"CAP", "BOX", "GRID", "POLAR", "MERIDIANS", "MANY_TURNS"})
    void thePlanarHullOfTheCornersIsInside(Scatter family) {
        int edges = 0;
        for (int seed = 0; seed < 40; seed++) {
            SphericalPolygon polygon = scan(family.draw(seed, seed % 2 == 0 ? 5 : 300));
            ArraySource corners = MeridianSlabs.within(polygon, 8 << seed % 6).innerCorners(JavaKernel.scalar());
            int[] ring = PortableHull.indices(corners.xs(), corners.ys(), 0, (int) corners.count());
            for (int i = 0; i < ring.length && polygon.fitsHemisphere(); i++, edges++) {
                int next = ring[(i + 1) % ring.length];
                for (double share = 0; share < 1; share += 0.125) {
                    assertThat(polygon.contains(
                                    corners.x(ring[i]) + share * (corners.x(next) - corners.x(ring[i])),
                                    corners.y(ring[i]) + share * (corners.y(next) - corners.y(ring[i]))))
                            .as("seed %d", seed)
                            .isTrue();
                }
            }
        }
        assertThat(edges).isGreaterThan(20);
    }

    /** Only the native kernel filters in the plane first. */
    @ParameterizedTest
    @EnumSource(names = {"CAP", "BOX", "GRID", "POLAR", "MANY_TURNS"})
    void largeInputsGetTheHullOfTheScalarBackend(Scatter family) {
        VqHull scalar = VqHull.builder().backend(Backend.SCALAR).threads(1).build();
        for (int seed = 0; seed < 3; seed++) {
            double[][] points = family.draw(seed, 340_000);
            SphericalHull expected = scalar.sphericalHull(Points.of(points[0], points[1]));
            assertThat(ENGINE.sphericalHull(Points.of(points[0], points[1]))).isEqualTo(expected);
            try (Arena arena = Arena.ofShared()) {
                Points offHeap = Points.of(
                        arena.allocateFrom(JAVA_DOUBLE, points[0]), arena.allocateFrom(JAVA_DOUBLE, points[1]));
                assertThat(ENGINE.sphericalHull(offHeap)).isEqualTo(expected);
            }
        }
    }

    @Test
    void cornersAndMeasuresAreThoseOfS2() {
        int compared = 0;
        for (int seed = 0; seed < 100; seed++) {
            double[][] points = Scatter.CAP.draw(seed, 500);
            SphericalHull hull = ENGINE.sphericalHull(Points.of(points[0], points[1]));
            S2ConvexHullQuery query = new S2ConvexHullQuery();
            IntStream.range(0, 500).forEach(i -> query.addPoint(toS2(points[0][i], points[1][i])));
            S2Loop loop = query.getConvexHull();
            // S2 rounds points in its own way, and gives up on some that do fit in a hemisphere.
            if (hull.perimeter() < 1e-6 || loop.isFull()) {
                continue;
            }
            List<S2Point> corners = new ArrayList<>();
            double perimeter = 0;
            for (int i = 0; i < hull.size(); i++) {
                corners.addFirst(toS2(hull.x(i), hull.y(i)));
                perimeter += loop.vertex(i).angle(loop.vertex(i + 1));
            }
            assertThat(corners).hasSize(loop.numVertices());
            assertThat(IntStream.range(0, 2 * corners.size())
                            .mapToObj(i -> loop.vertex(i % loop.numVertices()))
                            .toList())
                    .containsSequence(corners);
            assertThat(hull.perimeter()).isCloseTo(perimeter, within(1e-13));
            assertThat(hull.area()).isCloseTo(loop.getArea(), within(1e-13 * perimeter));
            compared++;
        }
        assertThat(compared).isGreaterThan(30);
    }

    private static S2Point toS2(double lon, double lat) {
        return S2LatLng.fromDegrees(lat, lon).toPoint();
    }

    /** A point is contained exactly if adding it last changes nothing. */
    private static void compareWithOracle(Scatter family, int fromSeed, int toSeed) {
        for (int seed = fromSeed; seed < toSeed; seed++) {
            int count = seed % 11;
            double[][] more = family.draw(seed, count + 1);
            double[] lon = Arrays.copyOf(more[0], count);
            double[] lat = Arrays.copyOf(more[1], count);
            SphericalHull hull = ENGINE.sphericalHull(Points.of(lon, lat));
            Optional<List<Long>> expected = Oracle.hull(lon, lat);
            assertThat(answer(hull)).as(() -> Arrays.deepToString(more)).isEqualTo(expected);
            assertThat(hull.contains(more[0][count], more[1][count]))
                    .as(() -> Arrays.deepToString(more))
                    .isEqualTo(expected.isPresent() && expected.equals(Oracle.hull(more[0], more[1])));
        }
    }

    private static void compareWithScan(Scatter family, int fromSeed, int toSeed) {
        for (int seed = fromSeed; seed < toSeed; seed++) {
            double[][] points = family.draw(seed, 1500);
            assertThat(answer(ENGINE.sphericalHull(Points.of(points[0], points[1]))))
                    .as("seed %d", seed)
                    .isEqualTo(answer(scan(points)));
        }
    }

    private static SphericalPolygon scan(double[][] points) {
        return GrahamScan.hull(IntStream.range(0, points[0].length)
                .mapToObj(i -> Position.of(points[0][i], points[1][i], i))
                .toList());
    }

    private static Optional<List<Long>> answer(SphericalPolygon polygon) {
        return Optional.of(polygon.vertices().stream().map(Position::index).toList())
                .filter(_ -> polygon.fitsHemisphere());
    }

    private static Optional<List<Long>> answer(SphericalHull hull) {
        return Optional.of(Arrays.stream(hull.indices()).boxed().toList()).filter(_ -> hull.fitsHemisphere());
    }
}
