package io.github.vqhull.bench.measure;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import com.sun.management.ThreadMXBean;
import io.github.vqhull.bench.input.Team;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.time.Duration;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The two yardsticks: reading native memory once, and STREAM's Scale in place. */
@SuppressWarnings("restricted")
public final class MemoryPass {
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final int VECTOR_BYTES = LONGS.vectorByteSize();
    private static final ByteOrder ORDER = ByteOrder.nativeOrder();
    /** Short calls get the loop compiled as a whole method, and soon. */
    private static final int CALL_BYTES = 1 << 16;
    /** Threads get whole cache lines. */
    private static final int LINE_BYTES = 64;

    private static final Duration WARM_UP_LIMIT = Duration.ofMinutes(1);

    /** One constant segment for all memory, so that the loops see one class and check no arena. */
    private static final MemorySegment MEMORY = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

    private MemoryPass() {}

    /** Reads two native segments of one size side by side. Returns the exclusive or of all their bytes. */
    public static byte read(MemorySegment x, MemorySegment y, int threads) {
        long folded = inCalls(x, y, threads, MemoryPass::read);
        for (int shift = Integer.SIZE; shift >= Byte.SIZE; shift /= 2) {
            folded ^= folded >>> shift;
        }
        return (byte) folded;
    }

    /** Multiplies the doubles of two native segments of one size by a factor. */
    public static void scale(MemorySegment x, MemorySegment y, double factor, int threads) {
        inCalls(x, y, threads, (xAddress, yAddress, bytes) -> {
            scale(xAddress, bytes, factor);
            scale(yAddress, bytes, factor);
            return 0;
        });
    }

    /**
     * Runs both passes until the compiler has put their vectors in registers, which shows in their no longer
     * allocating. A yardstick that was still slow would flatter every ratio. Throws if that never happens.
     */
    public static void warmUp() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long start = System.nanoTime();
        try (Arena arena = Arena.ofConfined()) {
            // The odd length takes every branch, so that none can undo the compilation later.
            MemorySegment zeros = arena.allocate(CALL_BYTES + 5L * Double.BYTES, LINE_BYTES);
            while (System.nanoTime() - start < WARM_UP_LIMIT.toNanos()) {
                long before = threads.getCurrentThreadAllocatedBytes();
                read(zeros, zeros, 1);
                scale(zeros, zeros, 1, 1);
                if (threads.getCurrentThreadAllocatedBytes() - before < CALL_BYTES / 8) {
                    return;
                }
            }
        }
        throw new IllegalStateException("This JVM does not compile the Vector API well enough to time a read.");
    }

    @FunctionalInterface
    private interface Call {
        long run(long xAddress, long yAddress, int bytes);
    }

    private static long inCalls(MemorySegment x, MemorySegment y, int threads, Call call) {
        if (!x.isNative() || !y.isNative() || x.byteSize() != y.byteSize()) {
            throw new IllegalArgumentException("x and y must be native and of one size");
        }
        Team.Share<Long> share = (fromLine, toLine) -> {
            long end = Math.min(toLine * LINE_BYTES, x.byteSize());
            long folded = 0;
            for (long at = fromLine * LINE_BYTES; at < end; at += CALL_BYTES) {
                folded ^= call.run(x.address() + at, y.address() + at, (int) Math.min(CALL_BYTES, end - at));
            }
            return folded;
        };
        return Team.map(Math.ceilDiv(x.byteSize(), LINE_BYTES), threads, share).stream()
                .reduce(0L, (a, b) -> a ^ b);
    }

    private static long read(long x, long y, int bytes) {
        LongVector a = LongVector.zero(LONGS);
        LongVector b = a;
        LongVector c = a;
        LongVector d = a;
        int at = 0;
        for (; at <= bytes - 2 * VECTOR_BYTES; at += 2 * VECTOR_BYTES) {
            a = a.lanewise(VectorOperators.XOR, load(x + at));
            b = b.lanewise(VectorOperators.XOR, load(y + at));
            c = c.lanewise(VectorOperators.XOR, load(x + at + VECTOR_BYTES));
            d = d.lanewise(VectorOperators.XOR, load(y + at + VECTOR_BYTES));
        }
        long folded = a.lanewise(VectorOperators.XOR, b)
                .lanewise(VectorOperators.XOR, c.lanewise(VectorOperators.XOR, d))
                .reduceLanes(VectorOperators.XOR);
        for (; at < bytes; at++) {
            folded ^= Byte.toUnsignedLong((byte) (MEMORY.get(JAVA_BYTE, x + at) ^ MEMORY.get(JAVA_BYTE, y + at)));
        }
        return folded;
    }

    private static LongVector load(long address) {
        return LongVector.fromMemorySegment(LONGS, MEMORY, address, ORDER);
    }

    private static void scale(long address, int bytes, double factor) {
        int at = 0;
        for (; at <= bytes - VECTOR_BYTES; at += VECTOR_BYTES) {
            DoubleVector.fromMemorySegment(DOUBLES, MEMORY, address + at, ORDER)
                    .mul(factor)
                    .intoMemorySegment(MEMORY, address + at, ORDER);
        }
        for (; at < bytes; at += Double.BYTES) {
            MEMORY.set(JAVA_DOUBLE, address + at, factor * MEMORY.get(JAVA_DOUBLE, address + at));
        }
    }
}
