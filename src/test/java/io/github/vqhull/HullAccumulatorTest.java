package io.github.vqhull;

import static io.github.vqhull.NonFiniteTest.assertRefusedAt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Any way of cutting an input gives the one-shot answer. */
@Tag("contract")
class HullAccumulatorTest {
    @ParameterizedTest
    @EnumSource
    void anyMixOfPointsBatchesAndMergesGivesTheOneShotAnswer(Family family) {
        Cloud cloud = family.cloud(family.isExtreme() ? 1000 : 40_000);
        SplittableRandom random = new SplittableRandom(1);
        for (VqHull engine : Engines.on(2)) {
            HullAccumulator running = accumulate(engine, cloud.points(), random);
            assertThat(running.count()).isEqualTo(cloud.size());
            cloud.check(running.hull(), engine);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"DISK", "CIRCLE", "SPIRAL", "REPEATED_VERTICES"})
    void largeBatchesGiveTheOneShotAnswer(Family family) {
        Cloud cloud = family.cloud(300_007);
        for (VqHull engine : Engines.on(1, 3)) {
            HullAccumulator running = engine.accumulator();
            for (int from = 0; from < cloud.size(); from += 65_536) {
                running.add(cloud.points().slice(from, Math.min(from + 65_536, cloud.size())));
            }
            cloud.check(running.hull(), engine);
        }
    }

    /** A stream takes a run of single points as a batch, unless points of other kinds or gaps lie within it. */
    @ParameterizedTest
    @CsvSource({"TRIANGULAR_GRID, 120000", "PARABOLA, 30000"})
    void aLongInputOfSinglePointsMayBeInterrupted(Family family, int size) {
        Cloud cloud = family.cloud(size).with(size - 20_000, Double.NaN, 0);
        for (VqHull engine : Engines.skipping(1)) {
            HullAccumulator running = engine.accumulator();
            while (running.count() < cloud.size()) {
                int i = (int) running.count();
                if (i == size - 13_000) {
                    running.add(cloud.points().slice(i, i + 100));
                } else if (i == size - 6000) {
                    running.merge(engine.accumulator().add(cloud.points().slice(i, i + 100)));
                } else {
                    running.add(cloud.x[i], cloud.y[i]);
                }
            }
            cloud.check(running.hull(), engine);
        }
    }

    @ParameterizedTest
    @MethodSource("io.github.vqhull.Engines#serial")
    void theHullMayBeAskedForAfterEveryPoint(VqHull engine) {
        Cloud cloud = Family.GRID.cloud(300);
        HullAccumulator running = engine.accumulator();
        for (int i = 0; i < cloud.size(); i++) {
            cloud.slice(0, i + 1).check(running.add(cloud.x[i], cloud.y[i]).hull(), engine);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"GRID", "CIRCLE", "PARABOLA"})
    void aCollectorCountsInEncounterOrderInParallelToo(Family family) {
        Cloud cloud = family.cloud(70_000);
        for (VqHull engine : Engines.serial()) {
            var collector = engine.<Integer>collector(i -> cloud.x[i], i -> cloud.y[i]);
            cloud.check(IntStream.range(0, cloud.size()).boxed().collect(collector), engine);
            cloud.check(IntStream.range(0, cloud.size()).parallel().boxed().collect(collector), engine);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 50, 5000})
    void aHullIsNotChangedByLaterPointsOrByReusingTheBatch(int size) {
        Cloud cloud = Family.SPIRAL.cloud(2 * size);
        for (VqHull engine : Engines.serial()) {
            Cloud batch = cloud.slice(0, size);
            HullAccumulator running = engine.accumulator().add(batch.points());
            System.arraycopy(cloud.x, size, batch.x, 0, size);
            System.arraycopy(cloud.y, size, batch.y, 0, size);
            Hull early = running.hull();
            cloud.check(running.add(batch.points()).hull(), engine);
            cloud.slice(0, size).check(early, engine);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 5000, 300_000})
    void aRefusedBatchOrPointLeavesNoTrace(int size) {
        Cloud cloud = Family.DISK.cloud(10_000);
        Points refused = Family.CIRCLE
                .cloud(size)
                .map(value -> 5 * value)
                .with(size - 2, Double.NaN, 0)
                .points();
        for (VqHull engine : Engines.on(1, 3)) {
            HullAccumulator running = engine.accumulator().add(cloud.points().slice(0, 100));
            assertRefusedAt(100 + size - 2, () -> running.add(refused));
            assertRefusedAt(100, () -> running.add(9, Double.POSITIVE_INFINITY));
            running.add(cloud.points().slice(100, 5000));
            assertRefusedAt(5000 + size - 2, () -> running.add(refused));
            cloud.check(running.add(cloud.points().slice(5000, 10_000)).hull(), engine);
        }
    }

    @Test
    void skippedPointsAreCounted() {
        Cloud cloud = Family.DISK.cloud(40_000).map(value -> value > 0.5 ? Double.NaN : value);
        for (VqHull engine : Engines.skipping(1)) {
            cloud.check(
                    accumulate(engine, cloud.points(), new SplittableRandom(2)).hull(), engine);
            assertThat(engine.accumulator().add(Double.NaN, 0).add(1, 1).hull().indices())
                    .containsExactly(1);
        }
    }

    @ParameterizedTest
    @MethodSource("io.github.vqhull.Engines#serial")
    void mergingWithItselfDoublesTheCountAndKeepsTheFirstIndices(VqHull engine) {
        for (int size : new int[] {0, 3, 20_000}) {
            Cloud cloud = Family.CIRCLE.cloud(size);
            HullAccumulator running = engine.accumulator().add(cloud.points());
            cloud.check(running.merge(running).hull(), engine);
            assertThat(running.count()).isEqualTo(2L * size);
        }
    }

    @ParameterizedTest
    @MethodSource("io.github.vqhull.Engines#serial")
    void indicesGoPastTheRangeOfAnInt(VqHull engine) {
        HullAccumulator running = engine.accumulator().add(0, 0);
        for (int i = 0; i < 40; i++) {
            running.merge(running);
        }
        Cloud disk = Family.DISK.cloud(5000);
        disk.check(running.add(disk.points()).hull(), 1L << 40, engine);
    }

    /** Feeds the points in pieces of every scale, each in a way chosen at random. */
    private static HullAccumulator accumulate(VqHull engine, Points points, SplittableRandom random) {
        HullAccumulator running = engine.accumulator();
        while (running.count() < points.size()) {
            long from = running.count();
            Points piece = points.slice(from, Math.min(from + random.nextInt(1 << random.nextInt(15)), points.size()));
            switch (random.nextInt(4)) {
                case 0 -> {
                    for (long i = 0; i < piece.size(); i++) {
                        running.add(piece.x(i), piece.y(i));
                    }
                }
                case 1 -> running.merge(engine.accumulator().add(piece));
                default -> running.add(piece);
            }
        }
        return running;
    }
}
