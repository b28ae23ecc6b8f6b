package io.github.vqhull;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** The contract on generated inputs. */
@Tag("contract")
class HullPropertiesTest {
    private final List<VqHull> engines = Engines.serial();

    @Property(tries = 300, seed = "1")
    void everyFamilyGetsTheExactHull(@ForAll Family family, @ForAll @IntRange(max = 600) int size, @ForAll long seed) {
        engines.forEach(family.cloud(size, seed)::check);
    }

    @Property(tries = 300, seed = "2")
    void valuesAtTheEdgesOfTheRangeGetTheExactHull(@ForAll("edgeValues") Cloud cloud) {
        engines.forEach(cloud::check);
    }

    @Property(tries = 500, seed = "3")
    void pointsAFewUlpsOffALineGetTheExactHull(@ForAll("nudgedLine") Cloud cloud) {
        engines.forEach(cloud::check);
    }

    @Provide
    Arbitrary<Cloud> edgeValues() {
        Arbitrary<Double> size = Arbitraries.of(
                0.0,
                Double.MIN_VALUE,
                3 * Double.MIN_VALUE,
                Double.MIN_NORMAL,
                1e-162,
                1.0,
                Math.nextUp(1.0),
                1e154,
                Double.MAX_VALUE / 2,
                Math.nextDown(Double.MAX_VALUE),
                Double.MAX_VALUE);
        Arbitrary<Double> value =
                Combinators.combine(size, Arbitraries.of(1, -1)).as((v, sign) -> v * sign);
        return clouds(Combinators.combine(value, value).as(Hull.Point::new));
    }

    @Provide
    Arbitrary<Cloud> nudgedLine() {
        Arbitrary<Integer> ulps = Arbitraries.integers().between(-3, 3);
        return clouds(Combinators.combine(Arbitraries.of(0.5, 1.0 / 3, 12.0, 24.0, 1e6), ulps, ulps)
                .as((t, dx, dy) -> new Hull.Point(t + dx * Math.ulp(t), t + dy * Math.ulp(t))));
    }

    private static Arbitrary<Cloud> clouds(Arbitrary<Hull.Point> point) {
        return point.list()
                .ofMaxSize(50)
                .map(points -> new Cloud(
                        points.toString(),
                        points.stream().mapToDouble(Hull.Point::x).toArray(),
                        points.stream().mapToDouble(Hull.Point::y).toArray()));
    }
}
