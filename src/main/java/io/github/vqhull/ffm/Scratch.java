package io.github.vqhull.ffm;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Native memory for the arguments and results of one small call. It is reused, because allocating and clearing it
 * would cost as much as the hulls. At most one for each processor is kept, of up to 40 bytes for each point of a batch.
 */
final class Scratch implements AutoCloseable {
    private static final int SLOTS =
            Integer.highestOneBit(2 * Runtime.getRuntime().availableProcessors() - 1);
    private static final int SLOT_SPACING = 32; // references, so that no two slots share a cache line
    private static final int LEAST_POINTS = 256;
    private static final AtomicReferenceArray<@Nullable Scratch> IDLE =
            new AtomicReferenceArray<>(SLOTS * SLOT_SPACING);

    final MemorySegment xs;
    final MemorySegment ys;
    final MemorySegment indices;
    final MemorySegment offsets;
    final MemorySegment ends;
    final MemorySegment size;
    private final int capacity;

    private Scratch(int capacity) {
        Arena arena = Arena.ofAuto();
        this.capacity = capacity;
        xs = arena.allocate(JAVA_LONG, capacity);
        ys = arena.allocate(JAVA_LONG, capacity);
        indices = arena.allocate(JAVA_LONG, capacity);
        offsets = arena.allocate(JAVA_LONG, capacity + 1L);
        ends = arena.allocate(JAVA_LONG, capacity);
        size = arena.allocate(JAVA_LONG);
    }

    /** Lends room for so many points and as many groups, until it is closed. */
    static Scratch borrow(int count) {
        Scratch scratch = null;
        for (int i = 0; i < SLOTS && scratch == null; i++) {
            scratch = IDLE.getAndSet(slot(i), null);
        }
        if (scratch == null || scratch.capacity < count) {
            scratch = new Scratch(Integer.highestOneBit(2 * Math.max(count, LEAST_POINTS) - 1));
        }
        return scratch;
    }

    /** Returns the number of vertices, or the index of the first non-finite point, that a call has reported. */
    long reported() {
        return size.get(JAVA_LONG, 0);
    }

    @Override
    public void close() {
        for (int i = 0; i < SLOTS; i++) {
            if (IDLE.getOpaque(slot(i)) == null) {
                IDLE.setRelease(slot(i), this); // If two threads meet here, one scratch is left to the collector.
                return;
            }
        }
    }

    /** Threads start their search at different slots. */
    private static int slot(int attempt) {
        return (((int) Thread.currentThread().threadId() + attempt) & (SLOTS - 1)) * SLOT_SPACING;
    }
}
