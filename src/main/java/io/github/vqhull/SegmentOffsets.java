package io.github.vqhull;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.util.Objects.requireNonNull;

import io.github.vqhull.groups.Offsets;
import io.github.vqhull.segments.SharedAccess;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.util.Optional;

/** Offsets in a segment of longs if {@code wide}, and else of ints. It must not outlive the call that made it. */
record SegmentOffsets(MemorySegment segment, boolean wide, int length, boolean isShared) implements Offsets {
    static Offsets of(MemorySegment offsets, ValueLayout layout) {
        requireNonNull(offsets, "offsets");
        boolean wide = requireNonNull(layout, "layout") instanceof ValueLayout.OfLong;
        if (!wide && !(layout instanceof ValueLayout.OfInt)) {
            throw new IllegalArgumentException(
                    "layout describes a " + layout.carrier().getSimpleName() + ", but must be JAVA_INT or JAVA_LONG.");
        }
        if (!layout.order().equals(ByteOrder.nativeOrder())) {
            throw new IllegalArgumentException("layout has the byte order " + layout.order()
                    + ", but offsets must be in this machine's, " + ByteOrder.nativeOrder() + ".");
        }
        long length = offsets.byteSize() / layout.byteSize();
        if (length * layout.byteSize() != offsets.byteSize()) {
            throw new IllegalArgumentException("offsets has a size of " + offsets.byteSize()
                    + " bytes, which is not a whole number of " + layout.carrier() + "s.");
        }
        if (length > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "offsets has " + length + " elements, but a list cannot hold that many hulls. Pass a slice.");
        }
        Optional<MemorySegment> shared = SharedAccess.of(offsets);
        return new SegmentOffsets(shared.orElse(offsets), wide, (int) length, shared.isPresent());
    }

    @Override
    public long get(int i) {
        return wide ? segment.getAtIndex(JAVA_LONG_UNALIGNED, i) : segment.getAtIndex(JAVA_INT_UNALIGNED, i);
    }

    @Override
    public void copy(int from, int count, long[] target) {
        if (wide) {
            MemorySegment.copy(segment, JAVA_LONG_UNALIGNED, (long) from * Long.BYTES, target, 0, count);
        } else {
            // A bulk copy is as fast for every kind of segment, where a loop is fast only for the kinds seen first.
            int[] narrow = new int[count];
            MemorySegment.copy(segment, JAVA_INT_UNALIGNED, (long) from * Integer.BYTES, narrow, 0, count);
            Offsets.of(narrow).copy(0, count, target);
        }
    }
}
