package io.github.vqhull.ffm;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;

import io.github.vqhull.segments.SegmentSource;
import java.lang.foreign.MemorySegment;

/** The points (i, -i²). Each is a vertex, and they are already in the hull's order. */
final class Parabola {
    private Parabola() {}

    static SegmentSource fill(MemorySegment x, MemorySegment y) {
        long count = x.byteSize() / Double.BYTES;
        for (long i = 0; i < count; i++) {
            x.setAtIndex(JAVA_DOUBLE_UNALIGNED, i, (double) i);
            y.setAtIndex(JAVA_DOUBLE_UNALIGNED, i, (double) (-i * i));
        }
        return new SegmentSource(x, y, SegmentSource.Type.FLOAT64, Double.BYTES, count);
    }

    static SegmentSource onHeap(int count) {
        return fill(MemorySegment.ofArray(new double[count]), MemorySegment.ofArray(new double[count]));
    }
}
