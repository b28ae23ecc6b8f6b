package io.github.vqhull.kernel;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;

/**
 * The first {@code size} elements of two segments of doubles and one of longs. A result has this form only if it is
 * large: the native kernel's own memory, or more vertices than arrays can hold.
 */
public record SegmentVertices(MemorySegment xs, MemorySegment ys, MemorySegment indices, long size)
        implements Vertices {
    /** Returns a view of the vertices, without a copy. */
    public static SegmentVertices of(Vertices vertices) {
        if (vertices instanceof ArrayVertices(double[] x, double[] y, long[] indices, int count)) {
            return new SegmentVertices(
                    MemorySegment.ofArray(x), MemorySegment.ofArray(y), MemorySegment.ofArray(indices), count);
        }
        return (SegmentVertices) vertices;
    }

    @Override
    public double x(long i) {
        return xs.getAtIndex(JAVA_DOUBLE, i);
    }

    @Override
    public double y(long i) {
        return ys.getAtIndex(JAVA_DOUBLE, i);
    }

    @Override
    public long index(long i) {
        return indices.getAtIndex(JAVA_LONG, i);
    }
}
