package io.github.vqhull;

import static io.github.vqhull.NonFiniteTest.assertRefusedAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each group gets the hull that it would get alone. */
@Tag("contract")
class GroupsTest {
    @ParameterizedTest
    @EnumSource
    void smallGroupsOfEverySizeAreRight(Family family) {
        long[] offsets = offsets(0, LongStream.rangeClosed(0, family.isExtreme() ? 30 : 70));
        check(Engines.serial(), family.cloud((int) offsets[offsets.length - 1]), offsets);
    }

    @Test
    void hugeLargeAndTinyGroupsMayBeMixed() {
        SplittableRandom random = new SplittableRandom(1);
        long[] sizes = random.longs(8000, 0, 20).toArray();
        long[] large = {32_768, 32_769, 300_000, 0, 40_000, 32_767, 1000, 33_000};
        for (int i = 0; i < large.length; i++) {
            sizes[i * i * 100] = large[i];
        }
        long[] offsets = offsets(17, Arrays.stream(sizes));
        check(Engines.every(), Family.INTEGER_DISK.cloud((int) offsets[sizes.length] + 5), offsets);
    }

    @Test
    void moreEmptyGroupsThanOneBatchHoldsAreRight() {
        long[] offsets = offsets(0, LongStream.range(0, 100_000).map(g -> g % 40_000 == 39_999 ? 50 : 0));
        check(Engines.on(2), Family.DISK.cloud(100), offsets);
    }

    @Test
    void theLowestFaultOfAllGroupsIsNamedOrAllAreSkipped() {
        long[] offsets = offsets(10, LongStream.of(5, 200_000, 8, 40_000, 8, 1000));
        Cloud outside = Family.DISK.cloud(250_000).with(3, Double.NaN, 0).with(249_000, Double.NaN, 0);
        check(Engines.on(2), outside, offsets);

        Cloud cloud = outside;
        for (int fault : new int[] {240_500, 230_000, 200_016, 100_000, 12}) {
            cloud = cloud.with(fault, 0, Double.NaN);
            Points points = cloud.points();
            Engines.on(1, 3).forEach(engine -> assertRefusedAt(fault, () -> engine.hulls(points, offsets)));
        }
        check(Engines.skipping(2), cloud, offsets);
    }

    @ParameterizedTest
    @MethodSource("io.github.vqhull.Engines#serial")
    void theListIsUnmodifiableAndIndependentOfTheArguments(VqHull engine) {
        double[] xy = {0, 0, 1, 1, 5, 5};
        long[] offsets = {0, 2, 3};
        List<Hull> hulls = engine.hulls(Points.interleaved(xy), offsets);
        Arrays.fill(xy, 0);
        Arrays.fill(offsets, 0);

        assertThat(hulls).isInstanceOf(RandomAccess.class).isUnmodifiable().hasSize(2);
        assertThat(hulls.get(1).xs()).containsExactly(5);
        assertThat(hulls.indexOf(hulls.get(1))).isEqualTo(1);
        assertThatExceptionOfType(IndexOutOfBoundsException.class).isThrownBy(() -> hulls.get(2));
        assertThatExceptionOfType(IndexOutOfBoundsException.class)
                .isThrownBy(() -> hulls.get(0).x(2));
        assertThat(engine.hulls(Points.interleaved(xy), new long[] {1})).isEmpty();
    }

    private static long[] offsets(long first, LongStream sizes) {
        long[] offsets = LongStream.concat(LongStream.of(first), sizes).toArray();
        Arrays.parallelPrefix(offsets, Long::sum);
        return offsets;
    }

    private static void check(List<VqHull> engines, Cloud cloud, long[] offsets) {
        List<Cloud> groups = IntStream.range(1, offsets.length)
                .mapToObj(g -> cloud.slice((int) offsets[g - 1], (int) offsets[g]))
                .toList();
        try (Arena confined = Arena.ofConfined()) {
            for (Points points : List.of(cloud.points(), Layout.DOUBLE_SEGMENTS.store(cloud, confined))) {
                for (VqHull engine : engines) {
                    List<Hull> hulls = engine.hulls(points, offsets);
                    assertThat(hulls.size()).isEqualTo(groups.size());
                    for (int g = 0; g < groups.size(); g++) {
                        groups.get(g).check(hulls.get(g), offsets[g], engine);
                    }
                }
            }
        }
    }
}
