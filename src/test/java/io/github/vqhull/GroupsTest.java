package io.github.vqhull;

import static io.github.vqhull.NonFiniteTest.assertRefusedAt;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Named;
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

    @ParameterizedTest
    @MethodSource("everyFormOfOffsets")
    void offsetsMayBeIntsOrLieInASegment(Form form) {
        long[] offsets = offsets(3, new SplittableRandom(1).longs(12_000, 0, 16));
        Cloud cloud = Family.GRID.cloud((int) offsets[12_000]);
        int[] labels = new int[cloud.size()];
        Arrays.fill(labels, -1);
        for (int g = 0; g < 12_000; g++) {
            Arrays.fill(labels, (int) offsets[g], (int) offsets[g + 1], g);
        }
        Labelled expected = new Labelled(cloud, 12_000, i -> labels[i]);
        for (VqHull engine : Engines.on(2)) {
            expected.check(form.hulls(engine, cloud.points(), offsets), engine);
        }
    }

    @ParameterizedTest
    @MethodSource("everyFormOfOffsets")
    void theFirstBadOffsetIsNamedWhereverItLiesAndBeforeAnyBadPoint(Form form) {
        Points points = Family.GRID.cloud(100_000).with(0, Double.NaN, 0).points();
        VqHull engine = Engines.on(3).getFirst();
        for (int position : new int[] {2, 4095, 4096, 4097, 6250, 12_499}) {
            for (long value : new long[] {8L * position - 9, Integer.MIN_VALUE, 8L * position + 9, Integer.MAX_VALUE}) {
                long[] offsets = offsets(0, LongStream.range(0, 12_500).map(_ -> 8));
                offsets[position] = value;
                int fault = value < 8L * position ? position : position + 1;
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> form.hulls(engine, points, offsets))
                        .withMessageContaining("offsets[" + fault + "] is " + offsets[fault] + " after");
            }
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> form.hulls(engine, points, new long[0]))
                .withMessageContaining("offsets is empty");
    }

    @Test
    void offsetsWhoseDifferencesOverflowAreRefused() {
        long[] offsets = {0, 1, Long.MIN_VALUE, -1, 2, 3, 4, 5, 6, 7};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Engines.serial().getFirst().hulls(Points.interleaved(new int[14]), offsets))
                .withMessageContaining("offsets[2]");
    }

    @Test
    void aSegmentThatHoldsNoOffsetsIsRefused() {
        VqHull engine = Engines.serial().getFirst();
        Points points = Points.interleaved(new int[2]);
        MemorySegment twelveBytes = MemorySegment.ofArray(new int[3]);
        ByteOrder foreign =
                ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        Map.of(JAVA_LONG, "whole number of longs", JAVA_FLOAT, "a float", JAVA_INT.withOrder(foreign), "byte order")
                .forEach((layout, message) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> engine.hulls(points, twelveBytes, layout))
                        .withMessageContaining(message));
        MemorySegment closed;
        try (Arena arena = Arena.ofConfined()) {
            closed = arena.allocate(JAVA_INT, 2);
        }
        assertThatIllegalStateException().isThrownBy(() -> engine.hulls(points, closed, JAVA_INT));
    }

    interface Form {
        List<Hull> hulls(VqHull engine, Points points, long[] offsets);
    }

    static List<Named<Form>> everyFormOfOffsets() {
        return List.of(
                Named.of("long[]", VqHull::hulls),
                Named.of("int[]", (engine, points, offsets) -> engine.hulls(points, narrow(offsets))),
                Named.of("ints", inSegment(JAVA_INT, offsets -> MemorySegment.ofArray(narrow(offsets)))),
                Named.of("longs", inSegment(JAVA_LONG, MemorySegment::ofArray)));
    }

    /** Passes the offsets read-only, unaligned and in a confined arena. */
    private static Form inSegment(ValueLayout layout, Function<long[], MemorySegment> encode) {
        return (engine, points, offsets) -> {
            MemorySegment bytes = encode.apply(offsets);
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment odd = arena.allocate(bytes.byteSize() + 1).asSlice(1);
                return engine.hulls(points, odd.copyFrom(bytes).asReadOnly(), layout);
            }
        };
    }

    private static int[] narrow(long[] offsets) {
        return Arrays.stream(offsets).mapToInt(Math::toIntExact).toArray();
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
