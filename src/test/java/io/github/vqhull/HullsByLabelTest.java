package io.github.vqhull;

import static io.github.vqhull.NonFiniteTest.assertRefusedAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import java.lang.foreign.Arena;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each label gets the hull that its points would get alone, with their indices in the input. */
@Tag("contract")
class HullsByLabelTest {
    @ParameterizedTest
    @EnumSource
    void fewLabelsAndManyAreRight(Family family) {
        Cloud cloud = family.cloud(family.isExtreme() ? 9000 : 20_000);
        for (int groups : family.isExtreme() ? new int[] {3} : new int[] {3, 2500}) {
            Engines.serial().forEach(Labelled.atRandom(cloud, groups)::check);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"REPEATED_VERTICES", "GRID", "CIRCLE"})
    void theLowestIndexWinsOnAnyThreadsAndAcrossReductions(Family family) {
        Cloud cloud = family.cloud(170_000);
        for (int groups : new int[] {2, 700, 7000}) {
            Engines.on(1, 3).forEach(Labelled.atRandom(cloud, groups)::check);
        }
    }

    @Test
    void labelsMayBeSortedCyclicSparseOrLopsided() {
        Cloud cloud = Family.TRIANGULAR_GRID.cloud(70_000);
        SplittableRandom random = new SplittableRandom(1);
        for (Labelled input : List.of(
                new Labelled(cloud, 10, i -> i / 7000),
                new Labelled(cloud, 7000, i -> 6999 - i / 10),
                new Labelled(cloud, 32, i -> i % 32),
                new Labelled(cloud, 30_000, _ -> 1023 * (random.nextInt(5) * random.nextInt(5)) + 1),
                new Labelled(cloud, 5000, _ -> random.nextInt(20) == 0 ? random.nextInt(5000) : 1024),
                new Labelled(cloud, 2, _ -> -1))) {
            Engines.on(2).forEach(input::check);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyLayoutIsRead(Layout layout) {
        Cloud cloud = Family.INTEGER_DISK.cloud(66_000).map(value -> value + 0.0);
        Labelled input = Labelled.atRandom(cloud, layout.name().contains("ARRAY") ? 5 : 1500);
        try (Arena confined = Arena.ofConfined()) {
            Points points = layout.store(cloud, confined);
            for (Backend backend : Engines.backends()) {
                VqHull engine = VqHull.builder().backend(backend).threads(2).build();
                input.check(engine.hullsByLabel(points, input.labels, input.groups), engine);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 1500})
    void indicesCountInASliceOfArrays(int groups) {
        Cloud whole = Family.DISK.cloud(20_000);
        Labelled input = Labelled.atRandom(whole.slice(77, 19_000), groups);
        Points slice = whole.points().slice(77, 19_000);
        input.check(Engines.serial().getFirst().hullsByLabel(slice, input.labels, groups), "a slice");
    }

    @ParameterizedTest
    @MethodSource("io.github.vqhull.Engines#serial")
    void noPointsAndNoGroupsAreAllowed(VqHull engine) {
        Points none = Points.interleaved(new double[0]);
        assertThat(engine.hullsByLabel(none, new int[0], 0)).isEmpty();
        assertThat(engine.hullsByLabel(none, new int[0], 2))
                .extracting(Hull::size)
                .containsExactly(0L, 0L);
        assertThat(engine.hullsByLabel(Points.interleaved(new int[2]), new int[] {-1}, 0))
                .isEmpty();
    }

    @Test
    void theHighestLabelOfAllIsAllowed() {
        int last = Integer.MAX_VALUE - 1;
        List<Hull> hulls = Engines.serial()
                .getFirst()
                .hullsByLabel(Points.interleaved(new int[] {1, 2, 3, 4}), new int[] {0, last}, last + 1);
        assertThat(hulls.get(last).indices()).containsExactly(1);
        assertThat(hulls.get(last - 1).size()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 3000})
    void theLowestPointAtFaultIsNamedOrAllAreSkipped(int groups) {
        Cloud cloud = Family.DISK.cloud(100_000).with(5, Double.NaN, Double.NEGATIVE_INFINITY);
        int[] labels = new Labelled(cloud, groups, i -> i == 5 ? -1 : i % groups).labels;
        Engines.on(3).forEach(new Labelled(cloud, groups, i -> labels[i])::check);
        for (int fault : new int[] {99_999, 50_001, 20_000, 6}) {
            cloud = fault % 2 == 0 ? cloud.with(fault, 0, Double.NaN) : cloud.with(fault, Double.POSITIVE_INFINITY, 0);
            Points points = cloud.points();
            Engines.on(1, 3)
                    .forEach(engine -> assertRefusedAt(fault, () -> engine.hullsByLabel(points, labels, groups)));
        }
        Engines.skipping(3).forEach(new Labelled(cloud, groups, i -> labels[i])::check);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 3000})
    void theFirstLabelOutOfRangeIsNamed(int groups) {
        Labelled input = Labelled.atRandom(Family.DISK.cloud(100_000), groups);
        int position = 100_000;
        for (int label : new int[] {groups, -2, Integer.MIN_VALUE, Integer.MIN_VALUE + 1, Integer.MAX_VALUE}) {
            position -= 19_999;
            input.labels[position] = label;
            for (VqHull engine : Engines.skipping(1, 3)) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> engine.hullsByLabel(input.cloud.points(), input.labels, groups))
                        .withMessage("labels[%d] is %d, but must be from 0 to %d, or -1.", position, label, groups - 1);
            }
        }
    }

    @Test
    void unequalLengthsAndNegativeGroupsAreRefused() {
        VqHull engine = Engines.serial().getFirst();
        Points three = Points.interleaved(new double[6]);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.hullsByLabel(three, new int[2], 1))
                .withMessageContaining("3 points but 2 labels: the point at index 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.hullsByLabel(three, new int[5], 1))
                .withMessageContaining("the label at index 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> engine.hullsByLabel(three, new int[3], -1))
                .withMessageContaining("groups is -1");
    }

    @Test
    void withFewLabelsThePointsAreNotCopied() {
        Cloud cloud = Family.DISK.cloud(4_000_000);
        int[] labels = new int[cloud.size()];
        Arrays.setAll(labels, i -> i % 4);
        VqHull engine = Engines.serial().getFirst();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

        long before = threads.getCurrentThreadAllocatedBytes();
        engine.hullsByLabel(cloud.points(), labels, 4);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8L * cloud.size());
    }
}
