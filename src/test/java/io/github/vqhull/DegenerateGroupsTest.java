package io.github.vqhull;

import static io.github.vqhull.NonFiniteTest.assertRefusedAt;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Backends solve small groups side by side, one in each lane of a vector. No group may disturb its neighbours. */
@Tag("contract")
class DegenerateGroupsTest {
    private static final int[] SIZES = IntStream.concat(
                    IntStream.rangeClosed(0, 34), IntStream.of(47, 48, 49, 63, 64, 65, 130))
            .toArray();

    // The most lanes that a backend has in flight, and a step that has no factor in common with any number of them.
    private static final int LANES = 32;
    private static final int STEP = 5;
    private static final int VARIANTS = 3;

    private static final List<VqHull> REFUSING = Engines.serial();
    private static final List<VqHull> SKIPPING = Engines.skipping(1);

    @ParameterizedTest
    @EnumSource
    void eachKindIsRightInEveryLaneAndAlone(Degeneracy kind) {
        for (int size : SIZES) {
            List<Cloud> awkward = variants(kind, size);
            List<Cloud> plain = variants(Degeneracy.NONE, size);
            Batch batch = Batch.of(IntStream.range(0, LANES * STEP)
                    .mapToObj(g -> (g % STEP == 0 ? awkward : plain).get(g % VARIANTS))
                    .toList());
            for (VqHull engine : kind.isFinite() ? REFUSING : SKIPPING) {
                batch.check(engine, batch.all().points());
                awkward.forEach(group -> group.check(engine.hull(group.points()), engine));
            }
        }
    }

    /** Each call has too few groups of one size to fill the lanes, so the two sizes must share a vector. */
    @ParameterizedTest
    @EnumSource
    void eachKindIsRightBesideEveryOtherSize(Degeneracy kind) {
        List<Cloud> plain = IntStream.of(SIZES)
                .mapToObj(size -> Degeneracy.NONE.group(size, 0))
                .toList();
        for (int size : SIZES) {
            Cloud awkward = kind.group(size, VARIANTS);
            for (Cloud neighbour : plain) {
                List<Cloud> groups = new ArrayList<>(Collections.nCopies(7, neighbour));
                groups.add((size + neighbour.size()) % 8, awkward);
                Batch batch = Batch.of(groups);
                for (VqHull engine : kind.isFinite() ? REFUSING : SKIPPING) {
                    batch.check(engine, batch.all().points());
                }
            }
        }
    }

    @Test
    void allKindsTogetherAreRightInEveryLayout() {
        checkLayouts(JAVA_DOUBLE, value -> value);
        checkLayouts(JAVA_FLOAT, value -> (float) value);
        checkLayouts(JAVA_INT, value -> (int) value);
    }

    /** A later group, which is smaller and so may be solved sooner, is not finite either. */
    @Test
    void theFirstNonFinitePointIsRefusedInEveryLaneAndRow() {
        double[] values = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        Cloud later = Degeneracy.NONE_FINITE.group(3, 0);
        for (int size : SIZES) {
            Cloud plain = Degeneracy.NONE.group(size, 0);
            for (int turn = 0; size > 0 && turn < Math.max(size, LANES); turn++) {
                int lane = turn % LANES;
                int row = turn % size;
                double bad = values[turn % values.length];
                List<Cloud> groups = new ArrayList<>(Collections.nCopies(LANES, plain));
                groups.set(lane, turn % 2 == 0 ? plain.with(row, bad, 0) : plain.with(row, 0, bad));
                groups.addAll(Collections.nCopies(LANES, later));
                Batch batch = Batch.of(groups);
                for (VqHull engine : REFUSING) {
                    assertRefusedAt(
                            lane * size + row, () -> engine.hulls(batch.all().points(), batch.offsets()));
                }
            }
        }
    }

    private static void checkLayouts(ValueLayout type, DoubleUnaryOperator rounding) {
        List<Cloud> groups = new ArrayList<>();
        for (Degeneracy kind : Degeneracy.values()) {
            IntStream.of(SIZES)
                    .forEach(size -> groups.add(kind.group(size, VARIANTS + 1).map(rounding)));
        }
        Collections.shuffle(groups, new Random(1));
        Batch any = Batch.of(groups);
        Batch finite = Batch.of(groups.stream()
                .filter(group -> Arrays.stream(group.x).allMatch(Double::isFinite)
                        && Arrays.stream(group.y).allMatch(Double::isFinite))
                .toList());
        for (Layout layout : Layout.of(type)) {
            try (Arena arena = Arena.ofConfined()) {
                Points anyPoints = layout.store(any.all(), arena);
                Points finitePoints = layout.store(finite.all(), arena);
                SKIPPING.forEach(engine -> any.check(engine, anyPoints));
                REFUSING.forEach(engine -> finite.check(engine, finitePoints));
            }
        }
    }

    private static List<Cloud> variants(Degeneracy kind, int size) {
        return IntStream.range(0, VARIANTS)
                .mapToObj(seed -> kind.group(size, seed))
                .toList();
    }

    /** Groups, and the same laid end to end. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Batch(List<Cloud> groups, Cloud all, long[] offsets) {
        static Batch of(List<Cloud> groups) {
            long[] offsets = new long[groups.size() + 1];
            int count = groups.stream().mapToInt(Cloud::size).sum();
            Cloud all = new Cloud("groups", new double[count], new double[count]);
            for (int g = 0; g < groups.size(); g++) {
                Cloud group = groups.get(g);
                System.arraycopy(group.x, 0, all.x, (int) offsets[g], group.size());
                System.arraycopy(group.y, 0, all.y, (int) offsets[g], group.size());
                offsets[g + 1] = offsets[g] + group.size();
            }
            return new Batch(groups, all, offsets);
        }

        void check(VqHull engine, Points points) {
            List<Hull> hulls = engine.hulls(points, offsets);
            assertThat(hulls.size()).isEqualTo(groups.size());
            for (int g = 0; g < groups.size(); g++) {
                groups.get(g).check(hulls.get(g), offsets[g], engine);
            }
        }
    }
}
