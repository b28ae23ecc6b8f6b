package io.github.vqhull.kernel;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;

/**
 * Points with their indices: the first {@code size} elements of two segments of doubles and one of longs. The garbage
 * collector owns the segments, which are native only when large.
 */
public record Vertices(MemorySegment xs, MemorySegment ys, MemorySegment indices, long size) {
    public static final Vertices NONE = of(new double[0], new double[0], new long[0], 0);

    /** Wraps the arrays without a copy. */
    public static Vertices of(double[] x, double[] y, long[] indices, int size) {
        return new Vertices(MemorySegment.ofArray(x), MemorySegment.ofArray(y), MemorySegment.ofArray(indices), size);
    }

    public double x(long i) {
        return xs.getAtIndex(JAVA_DOUBLE, i);
    }

    public double y(long i) {
        return ys.getAtIndex(JAVA_DOUBLE, i);
    }

    public long index(long i) {
        return indices.getAtIndex(JAVA_LONG, i);
    }
}
