package io.github.vqhull.ffm;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.vqhull.kernel.HullStream;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.segments.SegmentSource;
import io.github.vqhull.segments.SegmentVertices;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each route that memory can take to the kernel and back. The geometry is tested through the public API. */
class NativeKernelTest {
    private static final Settings SETTINGS = new Settings(false, 2, false);
    private static final int LARGE = (int) NativeStream.LARGE_HULL;

    private final NativeKernel kernel = BuiltKernel.load();

    enum Memory {
        HEAP,
        NATIVE,
        UNALIGNED,
        MIXED,
        MAPPED,
        MAPPED_AND_HEAP;

        SegmentSource parabola(int count, Arena arena) {
            return Parabola.fill(
                    axis(count, arena), (this == MIXED || this == MAPPED_AND_HEAP ? HEAP : this).axis(count, arena));
        }

        private MemorySegment axis(int count, Arena arena) {
            if (this == MAPPED || this == MAPPED_AND_HEAP) {
                return mapped(8L * count + 8, arena).asSlice(0, 8L * count);
            }
            return this == HEAP
                    ? MemorySegment.ofArray(new double[count])
                    : arena.allocate(8L * count + 1, 8).asSlice(this == UNALIGNED ? 1 : 0, 8L * count);
        }

        private static MemorySegment mapped(long bytes, Arena arena) {
            try (FileChannel file =
                    FileChannel.open(Files.createTempFile("axis", ".bin"), READ, WRITE, DELETE_ON_CLOSE)) {
                return file.map(FileChannel.MapMode.READ_WRITE, 0, bytes, arena);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void onlyTheHeapGetsCriticalCallsAndNeverBesideAMappedFile(Memory memory) {
        try (Arena arena = Arena.ofConfined()) {
            assertThat(CriticalCalls.suit(memory.parabola(8, arena).slice(1, 7)))
                    .isEqualTo(memory == Memory.HEAP || memory == Memory.MIXED);
        }
    }

    @ParameterizedTest
    @EnumSource
    void hullsOfEverySizeOutliveTheirReadOnlyInput(Memory memory) {
        for (int count : new int[] {0, 1, 8, Kernel.BATCH_POINTS, Kernel.BATCH_POINTS + 1, LARGE}) {
            Vertices hull;
            try (Arena arena = Arena.ofConfined()) {
                SegmentSource p = memory.parabola(count, arena);
                hull = kernel.hull(
                        new SegmentSource(p.x().asReadOnly(), p.y().asReadOnly(), p.type(), p.stride(), count),
                        SETTINGS);
            }
            assertThat(hull instanceof SegmentVertices).isEqualTo(count == LARGE);
            assertIsParabola(hull, count);
        }
    }

    @ParameterizedTest
    @EnumSource
    void inPlaceMovesTheVerticesToTheFront(Memory memory) {
        try (Arena arena = Arena.ofConfined()) {
            SegmentSource points = memory.parabola(5, arena);
            points.y().setAtIndex(JAVA_DOUBLE_UNALIGNED, 1, -3); // now inside
            assertThat(kernel.hullInPlace(points.x(), points.y(), SETTINGS)).isEqualTo(4);
            assertThat(LongStream.range(0, 4).mapToDouble(points::x)).containsExactly(0.0, 2.0, 3.0, 4.0);
            assertThat(LongStream.range(0, 4).mapToDouble(points::y)).containsExactly(0.0, -4.0, -9.0, -16.0);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRefusedBatchLeavesAStreamAsItWas(Memory memory) {
        try (Arena arena = Arena.ofConfined()) {
            SegmentSource points = memory.parabola(LARGE, arena);
            points.y().setAtIndex(JAVA_DOUBLE_UNALIGNED, LARGE - 1, Double.NaN);
            HullStream stream = kernel.stream(SETTINGS);
            stream.add(points.slice(0, 10), 0);
            assertThatExceptionOfType(NonFinitePoint.class)
                    .isThrownBy(() -> stream.add(points.slice(10, LARGE), 10))
                    .satisfies(e -> assertThat(e.index()).isEqualTo(LARGE - 11));
            stream.add(points.slice(10, 20), 10);
            assertIsParabola(stream.hull(), 20);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NATIVE", "MIXED"})
    @SuppressWarnings("MustBeClosedChecker") // when it is closed is the point of the test
    void closingASharedArenaDuringACallAddsAllOrNothing(Memory memory) {
        Arena arena = Arena.ofShared();
        SegmentSource points = memory.parabola(LARGE, arena);
        HullStream stream = kernel.stream(SETTINGS);
        stream.add(points.slice(0, 10), 0);
        CompletableFuture<Boolean> added = CompletableFuture.supplyAsync(() -> {
            try {
                stream.add(points.slice(10, LARGE), 10);
                return true;
            } catch (IllegalStateException closed) {
                return false;
            }
        });
        // The pause makes it likely that the close comes in mid-call. Any moment must be safe.
        for (long start = System.nanoTime(); System.nanoTime() - start < 3_000_000; ) {
            Thread.onSpinWait();
        }
        while (arena.scope().isAlive()) {
            try {
                arena.close();
            } catch (IllegalStateException inUse) {
                Thread.onSpinWait();
            }
        }
        int expected = added.join() ? LARGE : 10;
        assertIsParabola(stream.hull(), expected);
        assertThatIllegalStateException().isThrownBy(() -> kernel.hull(points, SETTINGS));
    }

    @Test
    void aLargeRunningHullIsNotChangedByLaterPoints() {
        SegmentSource points = Parabola.onHeap(LARGE + 5);
        HullStream stream = kernel.stream(SETTINGS);
        stream.merge(kernel.hull(points.slice(0, 5), SETTINGS));
        stream.merge(kernel.hull(points.slice(0, LARGE), SETTINGS));
        Vertices earlier = stream.hull();
        stream.add(points.slice(LARGE, LARGE + 5), LARGE);
        assertIsParabola(stream.hull(), LARGE + 5);
        assertIsParabola(earlier, LARGE);
    }

    @ParameterizedTest
    @EnumSource
    void groupsCountInTheWholeInput(Memory memory) {
        SegmentSource points = memory.parabola(10, Arena.ofAuto());
        long[] offsets = {0, 2, 5, 5, 9, 10};
        Kernel.Batch batch = kernel.hulls(points, offsets, 1, 4, SETTINGS);
        assertThat(batch.ends()).containsExactly(3, 3, 7);
        assertThat(LongStream.range(0, batch.vertices().size()).map(batch.vertices()::index))
                .containsExactly(2L, 3L, 4L, 5L, 6L, 7L, 8L);

        points.y().setAtIndex(JAVA_DOUBLE_UNALIGNED, 6, Double.NaN);
        assertThatExceptionOfType(NonFinitePoint.class)
                .isThrownBy(() -> kernel.hulls(points, offsets, 1, 4, SETTINGS))
                .satisfies(e -> assertThat(e.index()).isEqualTo(6));
    }

    @Test
    void offsetsPastTheInputNeverReachTheKernel() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> kernel.hulls(Parabola.onHeap(10), new long[] {0, 11}, 0, 1, SETTINGS));
    }

    private static void assertIsParabola(Vertices hull, long count) {
        assertThat(hull.size()).isEqualTo(count);
        assertThat(LongStream.range(0, count)
                        .filter(i -> hull.index(i) != i || hull.x(i) != (double) i || hull.y(i) != (double) (-i * i))
                        .findFirst())
                .as("the first wrong vertex")
                .isEmpty();
    }
}
