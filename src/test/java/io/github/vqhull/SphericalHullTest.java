package io.github.vqhull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SphericalHullTest {
    private static final int MANY = 200_000;

    private static SphericalHull hull(double... lonLat) {
        return VqHull.standard().sphericalHull(Points.interleaved(lonLat));
    }

    @Test
    void anOctantRunsClockwiseAndHasAnEighthOfTheArea() {
        SphericalHull hull = hull(90, 0, 30, 30, 0, 90, 0, 0, 45, 0, 90, 17);
        assertThat(hull.indices()).containsExactly(3, 2, 0);
        assertThat(hull.area()).isCloseTo(Math.PI / 2, within(1e-15));
        assertThat(hull.perimeter()).isCloseTo(1.5 * Math.PI, within(1e-15));
        assertThat(hull.contains(450, 33)).isTrue();
        assertThat(hull.contains(Math.nextUp(90.0), 33)).isFalse();
        assertThat(hull.contains(10, -1e-300)).isFalse();
        assertThat(hull.contains(180, 91)).isFalse();
        assertThat(hull.contains(Double.NaN, 10)).isFalse();
    }

    @Test
    void equalPointsUnderOtherLongitudesAreOneVertexAsFirstGiven() {
        assertThat(hull().size()).isZero();
        assertThat(hull().fitsHemisphere()).isTrue();
        assertThat(hull(180, 5, -180, 5, 540, 5).indices()).containsExactly(0);
        assertThat(hull(77, -90, 0, -90).indices()).containsExactly(0);
        SphericalHull huge = hull(0x1p70, 5, 304, 5); // 2^70 = 304 (mod 360)
        assertThat(huge.size()).isOne();
        assertThat(huge.x(0)).isEqualTo(0x1p70);
    }

    @Test
    void pointsOnOneArcGiveItsEndsEvenOverAPole() {
        SphericalHull hull = hull(0, 90, 190, 70, 10, 80, 10, 60, -170, 85);
        assertThat(hull.indices()).containsExactly(3, 1);
        assertThat(hull.area()).isZero();
        assertThat(hull.perimeter()).isCloseTo(Math.toRadians(100), within(1e-15));
    }

    @Test
    void theHemisphereMustBeOpen() {
        assertThat(hull(20, 30, -160, -30).fitsHemisphere()).isFalse();
        assertThat(hull(20, 30, -160, -29.999999999999).size()).isEqualTo(2);
        assertThat(hull(0, 1e-300, 120, 0, 240, 0).area()).isCloseTo(2 * Math.PI, within(1e-14));
        SphericalHull none = hull(0, 0, 120, 0, 240, 0, 5, 50);
        assertThat(none.fitsHemisphere()).isFalse();
        assertThat(none.size()).isZero();
        assertThat(none.area()).isNaN();
        assertThat(none.perimeter()).isNaN();
        assertThat(none.contains(5, 50)).isFalse();
        assertThat(none).isEqualTo(hull(0, 90, 0, -90)).isNotEqualTo(hull());
    }

    @Test
    void areasOfASquareMetreAndOfALuneKeepTheirDigits() {
        double side = 0x1p-17;
        assertThat(hull(5, 60, 5 + side, 60, 5, 60 + side, 5 + side, 60 + side).area())
                .isCloseTo(Math.pow(Math.toRadians(side), 2) / 2, withinPercentage(1e-4));
        assertThat(hull(0, 90, 0, -89.999999999999, 30, -89.999999999999).area())
                .isCloseTo(Math.PI / 3, within(1e-13));
    }

    @Test
    void everyPointOfAParallelIsAVertex() {
        double[] lon = IntStream.range(0, 20_000).mapToDouble(i -> i * 0.018).toArray();
        double[] lat = IntStream.range(0, 20_000).mapToDouble(_ -> -60).toArray();
        SphericalHull hull = VqHull.standard().sphericalHull(Points.of(lon, lat));
        assertThat(hull.indices()).hasSize(20_000).isSorted();
        assertThat(hull.area()).isCloseTo(2 * Math.PI * (1 - Math.sqrt(0.75)), within(1e-7));
    }

    @Test
    void everyEngineAndLayoutGivesOneAnswer() {
        int[] pairs = new SplittableRandom(1).ints(2 * MANY, -30, 31).toArray();
        double[] doubles = IntStream.of(pairs).asDoubleStream().toArray();
        SphericalHull expected = hull(doubles);
        assertThat(expected.size()).isEqualTo(4);
        try (Arena arena = Arena.ofConfined()) {
            Points confined = Points.interleaved(arena.allocateFrom(ValueLayout.JAVA_DOUBLE, doubles));
            for (VqHull engine : Engines.on(1, 3)) {
                assertThat(engine.sphericalHull(Points.interleaved(pairs))).isEqualTo(expected);
                assertThat(engine.sphericalHull(confined)).isEqualTo(expected);
            }
        }
    }

    @Test
    void theLowestBadPointIsNamedWithOrWithoutAHemisphere() {
        for (double spread : new double[] {20, 180}) {
            double[] lon =
                    new SplittableRandom(1).doubles(MANY, -spread, spread).toArray();
            double[] lat = new SplittableRandom(2).doubles(MANY, -20, 20).toArray();
            Points points = Points.of(lon, lat);
            SphericalHull expected = VqHull.standard().sphericalHull(points);
            VqHull skipping = VqHull.builder().threads(3).skipNonFinite(true).build();
            lon[70_000] = Double.POSITIVE_INFINITY;
            lat[140_000] = Double.NaN;
            assertThat(skipping.sphericalHull(points)).isEqualTo(expected);

            lat[100_000] = Math.nextUp(90.0);
            lat[199_000] = -120;
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> VqHull.builder().threads(3).build().sphericalHull(points))
                    .withMessageContaining("index 70000 is not finite");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> skipping.sphericalHull(points))
                    .withMessageContainingAll("index 100000", "swapped");
        }
    }
}
