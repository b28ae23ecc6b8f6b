package io.github.vqhull;

import static io.github.vqhull.NonFiniteTest.assertRefusedAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Any way of cutting, numbering and merging a labelled input gives the one-shot answer. */
@Tag("contract")
class GroupAccumulatorTest {
    @ParameterizedTest
    @EnumSource
    void anyMixOfPointsBatchesAndMergesGivesTheOneShotAnswer(Family family) {
        Cloud cloud = family.cloud(family.isExtreme() ? 1000 : 12_000);
        SplittableRandom random = new SplittableRandom(1);
        for (int groups : family.isExtreme() ? new int[] {3} : new int[] {3, 2100}) {
            Labelled input = inRuns(cloud, groups, random);
            for (VqHull engine : Engines.serial()) {
                input.check(accumulate(engine, input, random).hulls(), engine);
            }
        }
    }

    @Test
    void largeBatchesGiveTheOneShotAnswer() {
        Labelled input = Labelled.atRandom(Family.REPEATED_VERTICES.cloud(300_000), 40);
        for (VqHull engine : Engines.on(2)) {
            GroupAccumulator running = engine.accumulatorByLabel();
            addBatch(running, input, 0, 1000);
            addBatch(running, input, 1000, 290_000);
            addBatch(running, input, 290_000, 300_000);
            input.check(running.hulls(), engine);
        }
    }

    @Test
    void manySmallGroupsTakeTensOfBytesEach() {
        VqHull engine = Engines.serial().getFirst();
        int groups = 500_000;
        long before = liveBytes();
        GroupAccumulator running = engine.accumulatorByLabel();
        for (int i = 0; i < 8 * groups; i++) {
            running.add(i % groups, i, -i); // a line, so each group has 2 vertices
        }
        assertThat(running.hulls().getLast().indices()).containsExactly(groups - 1, 8L * groups - 1);
        assertThat(liveBytes() - before).isLessThan(80L * groups);
        assertThat(running.groups()).isEqualTo(groups);
    }

    @Test
    void skippedPointsAreCountedAndOpenTheirGroups() {
        SplittableRandom random = new SplittableRandom(2);
        Labelled input = inRuns(Family.DISK.cloud(20_000).map(value -> value > 0.5 ? Double.NaN : value), 5, random);
        for (VqHull engine : Engines.skipping(1)) {
            input.check(accumulate(engine, input, random).hulls(), engine);
            assertThat(engine.accumulatorByLabel().add(1, Double.NaN, 0).hulls())
                    .extracting(Hull::size)
                    .containsExactly(0L, 0L);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 5000, 300_000})
    void aRefusedCallLeavesNoTrace(int size) {
        Labelled input = Labelled.atRandom(Family.DISK.cloud(2000), 3);
        Cloud large = Family.DISK.cloud(size).map(value -> 5 * value);
        Points refused = large.with(size - 2, Double.NaN, 0).points();
        int[] labels = new int[size];
        labels[0] = 7;
        int[] badLabels = labels.clone();
        badLabels[size - 1] = -2;
        for (VqHull engine : Engines.on(2)) {
            GroupAccumulator running = engine.accumulatorByLabel();
            GroupAccumulator other = engine.accumulatorByLabel().add(0, 9, 9).add(1, 9, 9);
            addBatch(running, input, 0, 100);
            assertRefusedAt(100, () -> running.add(7, 9, Double.POSITIVE_INFINITY));
            assertRefusedAt(100 + size - 2, () -> running.add(7, refused));
            assertRefusedAt(100 + size - 2, () -> running.add(refused, labels));
            refused("labels[" + (size - 1) + "] is -2", () -> running.add(large.points(), badLabels));
            refused("the label at index 1", () -> running.add(refused.slice(0, 1), labels));
            refused("The label at index 100 is -2", () -> running.add(-2, 9, 9));
            refused("The label at index 100 is 2147483647", () -> running.add(Integer.MAX_VALUE, large.points()));
            refused("the group 1 is the first without a label", () -> running.merge(other, new int[] {7}));
            refused("labels[1] is -2", () -> running.merge(other, new int[] {7, -2}));
            addBatch(running, input, 100, 2000);
            input.check(running.hulls(), engine);
        }
    }

    @ParameterizedTest
    @MethodSource("io.github.vqhull.Engines#serial")
    void pointsThatAreLeftOutAreCountedButNotLookedAt(VqHull engine) {
        Points bad = Points.interleaved(new double[] {Double.NaN, 0, 0, Double.NaN});
        GroupAccumulator running = engine.accumulatorByLabel()
                .add(-1, Double.NaN, 0)
                .add(-1, bad)
                .add(bad, new int[] {-1, -1})
                .merge(engine.accumulatorByLabel().add(0, 1, 1), new int[] {-1});
        assertThat(running.hulls()).isEmpty();
        assertThat(running.add(0, 1, 1).hulls().getFirst().indices()).containsExactly(6);
    }

    @ParameterizedTest
    @MethodSource("io.github.vqhull.Engines#serial")
    void hullsAreNotChangedByLaterPoints(VqHull engine) {
        Labelled input = Labelled.atRandom(Family.SPIRAL.cloud(20_000), 4);
        GroupAccumulator running = engine.accumulatorByLabel();
        addBatch(running, input, 0, 9000);
        List<Hull> early = running.hulls();
        addBatch(running, input, 9000, 20_000);

        input.check(running.hulls(), engine);
        new Labelled(input.cloud.slice(0, 9000), 4, i -> input.labels[i]).check(early, engine);
        assertThat(early).isUnmodifiable();
    }

    @ParameterizedTest
    @MethodSource("io.github.vqhull.Engines#serial")
    void mergingWithItselfUnderSwappedLabelsIsLikeASecondCopy(VqHull engine) {
        Labelled once = Labelled.atRandom(Family.CIRCLE.cloud(3000), 2);
        Cloud twice = new Cloud("a circle twice", new double[6000], new double[6000]);
        Arrays.setAll(twice.x, i -> once.cloud.x[i % 3000]);
        Arrays.setAll(twice.y, i -> once.cloud.y[i % 3000]);
        GroupAccumulator running = engine.accumulatorByLabel().add(once.cloud.points(), once.labels);

        running.merge(running, new int[] {1, 0});
        new Labelled(
                        twice,
                        2,
                        i -> i < 3000 || once.labels[i % 3000] < 0 ? once.labels[i % 3000] : 1 - once.labels[i % 3000])
                .check(running.hulls(), engine);
    }

    @Test
    void indicesGoUpToTheLimitAndNoFurther() {
        VqHull engine = Engines.serial().getFirst();
        GroupAccumulator power = engine.accumulatorByLabel().add(-1, 0, 0);
        GroupAccumulator running = engine.accumulatorByLabel();
        for (int bit = 0; bit < 53; bit++) {
            running.merge(power);
            power.merge(power);
        }
        assertThat(running.add(1023, 1, 1).hulls().get(1023).indices()).containsExactly((1L << 53) - 1);
        assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> running.add(0, 1, 1));
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void refused(String message, Runnable call) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    }

    /** Labels the points in runs of every length, and gives the last point the highest label. */
    private static Labelled inRuns(Cloud cloud, int groups, SplittableRandom random) {
        int[] labels = new int[cloud.size()];
        for (int from = 0, to; from < labels.length; from = to) {
            to = Math.min(from + 1 + random.nextInt(1 << random.nextInt(random.nextInt(1, 10))), labels.length);
            Arrays.fill(labels, from, to, random.nextInt(-1, groups));
        }
        labels[labels.length - 1] = groups - 1;
        return new Labelled(cloud, groups, i -> labels[i]);
    }

    /** Feeds the points in pieces of every scale, each in a way chosen at random. */
    private static GroupAccumulator accumulate(VqHull engine, Labelled input, SplittableRandom random) {
        GroupAccumulator running = engine.accumulatorByLabel();
        for (int from = 0, to; from < input.labels.length; from = to) {
            to = Math.min(from + random.nextInt(1 << random.nextInt(13)), input.labels.length);
            switch (random.nextInt(6)) {
                case 0 -> {
                    for (int i = from; i < to; i++) {
                        running.add(input.labels[i], input.cloud.x[i], input.cloud.y[i]);
                    }
                }
                case 1 -> addRuns(running, input, from, to);
                case 2 -> running.merge(addBatch(engine.accumulatorByLabel(), input, from, to));
                case 3 -> mergeRenumbered(running, engine.accumulatorByLabel(), input, from, to, random);
                default -> addBatch(running, input, from, to);
            }
            assertThat(running.count()).isEqualTo(to);
            if (random.nextInt(20) == 0) {
                assertThat(running.hulls().size()).isEqualTo(running.groups());
            }
        }
        return running;
    }

    private static GroupAccumulator addBatch(GroupAccumulator running, Labelled input, int from, int to) {
        return running.add(input.cloud.points().slice(from, to), Arrays.copyOfRange(input.labels, from, to));
    }

    private static void addRuns(GroupAccumulator running, Labelled input, int from, int to) {
        int start = from;
        for (int i = from + 1; i <= to; i++) {
            if (i == to || input.labels[i] != input.labels[start]) {
                running.add(input.labels[start], input.cloud.points().slice(start, i));
                start = i;
            }
        }
    }

    /** Numbers the groups as they appear, as a parser would, with up to two numbers for each. */
    private static void mergeRenumbered(
            GroupAccumulator running,
            GroupAccumulator part,
            Labelled input,
            int from,
            int to,
            SplittableRandom random) {
        Map<Integer, Integer> numbers = new HashMap<>();
        List<Integer> labels = new ArrayList<>();
        for (int i = from; i < to; i++) {
            int number = numbers.computeIfAbsent(2 * input.labels[i] + random.nextInt(2), _ -> labels.size());
            if (number == labels.size()) {
                labels.add(input.labels[i]);
            }
            part.add(number, input.cloud.x[i], input.cloud.y[i]);
        }
        if (random.nextBoolean()) {
            assertThat(part.hulls().size()).isEqualTo(labels.size());
        }
        running.merge(part, labels.stream().mapToInt(Integer::intValue).toArray());
    }
}
