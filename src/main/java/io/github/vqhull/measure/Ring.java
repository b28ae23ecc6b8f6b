package io.github.vqhull.measure;

import io.github.vqhull.kernel.Vertices;

/**
 * One hull, clockwise from its least point, within what a backend returned.
 *
 * @param first where in {@code vertices} the hull starts
 * @param indexBase what to add to the backend's indices, when it was shown only a slice of the input
 */
public record Ring(Vertices vertices, long first, long size, long indexBase) {
    public static Ring of(Vertices vertices) {
        return new Ring(vertices, 0, vertices.size(), 0);
    }

    public double x(long i) {
        return vertices.x(first + i);
    }

    public double y(long i) {
        return vertices.y(first + i);
    }

    public long index(long i) {
        return indexBase + vertices.index(first + i);
    }

    /** Returns the vertex after {@code i}, which after the last is the first. */
    public long next(long i) {
        return i + 1 == size ? 0 : i + 1;
    }
}
