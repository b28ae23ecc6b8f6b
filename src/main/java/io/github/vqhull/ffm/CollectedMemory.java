package io.github.vqhull.ffm;

import io.github.vqhull.segments.SegmentVertices;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A native stream that is destroyed when neither this object nor a segment from {@link #own} is reachable. The JDK's own
 * cleaner does that, so no thread is started.
 *
 * <p>The collector sees only a few small objects and feels no pressure. So, as the JDK does for direct buffers, the
 * bytes are counted, and a collection is asked for when they have grown by a sixteenth of the largest heap, or by a
 * quarter of the native memory in use if that is more. A container's limit leaves little room beside the heap.
 */
final class CollectedMemory {
    // A collection takes time in proportion to the heap, so the bytes between two must be in proportion to it too.
    private static final int HEAP_PER_GROWTH = 16;
    private static final long MIN_GROWTH = 32L << 20;
    private static final long ALLOWED_GROWTH =
            Math.max(MIN_GROWTH, Runtime.getRuntime().maxMemory() / HEAP_PER_GROWTH);

    // Memory that is really in use grows geometrically between collections, so they stay rare.
    private static final int IN_USE_PER_GROWTH = 4;

    private static final AtomicLong OUTSTANDING = new AtomicLong();

    /** The least that was outstanding since a collection was last asked for: an estimate of what is in use. */
    private static final AtomicLong IN_USE = new AtomicLong();

    private final Arena arena = Arena.ofAuto();
    private final AtomicLong minusBytes = new AtomicLong();

    /** Arranges for the native stream to be destroyed once. */
    CollectedMemory(MemorySegment stream) {
        MemorySegment _ = stream.reinterpret(arena, StreamCleanup.of(OUTSTANDING, minusBytes));
    }

    /** Records how many bytes the stream holds. It is not destroyed before this call has returned. */
    void resize(long newBytes) {
        try {
            long growth = newBytes + minusBytes.getAndSet(-newBytes);
            if (growth != 0) {
                count(growth);
            }
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    private static void count(long growth) {
        long outstanding = OUTSTANDING.addAndGet(growth);
        long inUse = IN_USE.accumulateAndGet(outstanding - growth, Math::min);
        long allowed = Math.max(ALLOWED_GROWTH, inUse / IN_USE_PER_GROWTH);
        if (outstanding - inUse > allowed && IN_USE.compareAndSet(inUse, outstanding)) {
            System.gc();
        }
    }

    /** Returns a view of the vertices that keeps this memory alive. */
    SegmentVertices own(SegmentVertices vertices) {
        return new SegmentVertices(
                vertices.xs().reinterpret(arena, null),
                vertices.ys().reinterpret(arena, null),
                vertices.indices().reinterpret(arena, null),
                vertices.size());
    }
}
