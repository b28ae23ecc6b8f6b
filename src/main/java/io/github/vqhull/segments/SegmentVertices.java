package io.github.vqhull.segments;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.Vertices;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * The first {@code size} elements of two segments of doubles and one of longs. A result has this form only if it is
 * large, and left in the native kernel's own memory.
 */
public record SegmentVertices(MemorySegment xs, MemorySegment ys, MemorySegment indices, long size)
        implements Vertices {
    /** Returns a view of the vertices. Only a large Java hull, which is in pages, has to be copied. */
    public static SegmentVertices of(Vertices vertices) {
        if (vertices instanceof ArrayVertices(double[] x, double[] y, long[] indices, int count)) {
            return new SegmentVertices(
                    MemorySegment.ofArray(x), MemorySegment.ofArray(y), MemorySegment.ofArray(indices), count);
        }
        return vertices instanceof SegmentVertices segments ? segments : copyOf(vertices);
    }

    private static SegmentVertices copyOf(Vertices vertices) {
        Arena arena = Arena.ofAuto();
        long size = vertices.size();
        SegmentVertices copy = new SegmentVertices(
                arena.allocate(JAVA_DOUBLE, size),
                arena.allocate(JAVA_DOUBLE, size),
                arena.allocate(JAVA_LONG, size),
                size);
        for (long i = 0; i < size; i++) {
            copy.xs.setAtIndex(JAVA_DOUBLE, i, vertices.x(i));
            copy.ys.setAtIndex(JAVA_DOUBLE, i, vertices.y(i));
            copy.indices.setAtIndex(JAVA_LONG, i, vertices.index(i));
        }
        return copy;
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
