package io.github.vqhull;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** A bad argument gets an exception that names it. The checks come before the backend, so one backend shows them. */
class ArgumentsTest {
    private final VqHull engine = VqHull.builder().backend(Backend.SCALAR).build();
    private final MemorySegment tenDoubles = MemorySegment.ofArray(new double[10]);

    @Test
    void unequalLengthsAreRefused() {
        String message = "x has 2 values and y has 3";
        refused(message, () -> Hull.of(new double[2], new double[3]));
        refused(message, () -> Points.of(new float[2], new float[3]));
        refused(message, () -> Points.of(new int[2], new int[3]));
        refused(message, () -> Hull.of(tenDoubles.asSlice(0, 16), tenDoubles.asSlice(16, 24)));
        refused(message, () -> engine.hullInPlace(tenDoubles.asSlice(0, 16), tenDoubles.asSlice(16, 24)));
    }

    @Test
    void partsOfValuesAndOfPairsAreRefused() {
        refused("x has a size of 12 bytes", () -> Points.of(tenDoubles.asSlice(0, 12), tenDoubles.asSlice(0, 12)));
        refused("xy has a size of 79 bytes", () -> Points.interleaved(tenDoubles.asSlice(1)));
        refused("xy has the odd length 9", () -> Points.interleaved(tenDoubles.asSlice(8)));
        refused("xy has the odd length 3", () -> Points.interleaved(new double[3]));
        refused("xy has the odd length 3", () -> Points.interleaved(new float[3]));
        refused("xy has the odd length 1", () -> Points.interleaved(new int[1]));
    }

    @Test
    void stridedPointsMustLieWithinTheSegment() {
        assertThat(strided(0, 8, 16, 5).size()).isEqualTo(5);
        assertThat(strided(0, 800, 16, 0).size()).isZero();
        refused("yOffset 9, stride 16 and count 5 reach past", () -> strided(0, 9, 16, 5));
        refused("xOffset 73", () -> strided(73, 0, 16, 1));
        refused("count 6", () -> strided(0, 8, 16, 6));
        refused("xOffset is -8", () -> strided(-8, 8, 16, 1));
        refused("yOffset is -1", () -> strided(0, -1, 16, 1));
        refused("count is -1", () -> strided(0, 8, 16, -1));
        refused("stride is 0", () -> strided(0, 8, 0, 2));
        refused("stride is -16", () -> strided(64, 72, -16, 2));
        refused("stride is 2, but counts bytes", () -> strided(0, 1, 2, 2));
    }

    @Test
    void stridesAndOffsetsThatOverflowAreRefused() {
        refused("stride " + (1L << 62), () -> strided(0, 8, 1L << 62, 5));
        refused("count " + ((1L << 60) + 1), () -> strided(0, 8, 16, (1L << 60) + 1));
        refused("yOffset " + Long.MAX_VALUE, () -> strided(0, Long.MAX_VALUE, 16, 1));
    }

    @Test
    void otherTypesAndAForeignByteOrderAreRefused() {
        ByteOrder foreign =
                ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        refused(
                "layout has the byte order",
                () -> Points.strided(tenDoubles, JAVA_FLOAT.withOrder(foreign), 0, 4, 8, 1));
        refused("layout describes a long", () -> Points.strided(tenDoubles, JAVA_LONG, 0, 8, 16, 1));
    }

    @Test
    void badOffsetsAreRefused() {
        Points five = Points.interleaved(tenDoubles);
        refused("offsets is empty", () -> engine.hulls(five, new long[0]));
        refused("offsets[0] is -1", () -> engine.hulls(five, new long[] {-1, 2}));
        refused("offsets[2] is 2 after 3", () -> engine.hulls(five, new long[] {0, 3, 2, 5}));
        refused("offsets[1] is 6, but there are only 5", () -> engine.hulls(five, new long[] {0, 6}));
    }

    @Test
    void inPlaceRefusesReadOnlyAndOverlappingTargetsUntouched() {
        double[] values = {3, 1, 4, 1, 5, 9};
        try (Arena arena = Arena.ofConfined()) {
            for (MemorySegment all :
                    List.of(MemorySegment.ofArray(values.clone()), arena.allocateFrom(JAVA_DOUBLE, values))) {
                MemorySegment x = all.asSlice(0, 24);
                MemorySegment y = all.asSlice(24);
                refused("x is read-only", () -> engine.hullInPlace(x.asReadOnly(), y));
                refused("y is read-only", () -> engine.hullInPlace(x, y.asReadOnly()));
                refused("overlap", () -> engine.hullInPlace(x, x));
                refused("overlap", () -> engine.hullInPlace(x, all.asSlice(23, 24)));
                refused("overlap", () -> engine.hullInPlace(y, all.asSlice(1, 24)));
                assertThat(all.toArray(JAVA_DOUBLE)).containsExactly(values);
                assertThat(engine.hullInPlace(x, y)).isEqualTo(3);
            }
        }
    }

    @Test
    void aClosedArenaIsRefusedByEveryCall() {
        List<ThrowingCallable> calls;
        try (Arena arena = Arena.ofShared()) {
            calls = everyCall(arena.allocate(JAVA_DOUBLE, 10));
        }
        for (ThrowingCallable call : calls) {
            assertThatIllegalStateException().isThrownBy(call).withMessageContaining("holds y is already closed");
        }
    }

    @Test
    void anotherThreadsArenaIsRefusedByEveryCall() {
        try (Arena arena = Arena.ofConfined()) {
            for (ThrowingCallable call : everyCall(arena.allocate(JAVA_DOUBLE, 10))) {
                assertThat(CompletableFuture.supplyAsync(() -> catchThrowable(call), Thread::startVirtualThread)
                                .join())
                        .isInstanceOf(WrongThreadException.class)
                        .hasMessageContaining("holds y is confined to another thread");
            }
        }
    }

    @Test
    void nullsAreRefusedByName() {
        refusedNull("x", () -> Hull.of(null, new double[0]));
        refusedNull("y", () -> engine.hullInPlace(tenDoubles, null));
        refusedNull("xy", () -> Points.interleaved((int[]) null));
        refusedNull("layout", () -> Points.strided(tenDoubles, null, 0, 0, 8, 0));
        refusedNull("points", () -> engine.hull(null));
        refusedNull("offsets", () -> engine.hulls(Points.interleaved(tenDoubles), (long[]) null));
        refusedNull("other", () -> engine.accumulator().merge(null));
        refusedNull("backend", () -> VqHull.builder().backend(null));
        refusedNull("algorithm", () -> VqHull.builder().algorithm(null));
    }

    @Test
    void threadsMustBePositive() {
        refused("threads is 0", () -> VqHull.builder().threads(0));
    }

    @Test
    void aViewCannotReachPastItsOwnPoints() {
        Points middle = Points.interleaved(new int[] {1, 2, 3, 4, 5, 6}).slice(1, 2);
        assertThat(List.of(middle.x(0), middle.y(0))).containsExactly(3.0, 4.0);
        assertThat(middle.slice(1, 1).size()).isZero();
        for (ThrowingCallable call :
                List.<ThrowingCallable>of(() -> middle.x(1), () -> middle.y(-1), () -> middle.slice(0, 2))) {
            assertThatExceptionOfType(IndexOutOfBoundsException.class).isThrownBy(call);
        }
    }

    private List<ThrowingCallable> everyCall(MemorySegment y) {
        Points points = Points.of(tenDoubles, y);
        return List.of(
                () -> engine.hull(points),
                () -> engine.hullInPlace(tenDoubles, y),
                () -> engine.hulls(points, new long[] {0, 10}),
                () -> engine.accumulator().add(points));
    }

    private Points strided(long xOffset, long yOffset, long stride, long count) {
        return Points.strided(tenDoubles, JAVA_DOUBLE, xOffset, yOffset, stride, count);
    }

    private static void refused(String cause, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
    }

    private static void refusedNull(String name, ThrowingCallable call) {
        assertThatNullPointerException().isThrownBy(call).withMessage(name);
    }
}
