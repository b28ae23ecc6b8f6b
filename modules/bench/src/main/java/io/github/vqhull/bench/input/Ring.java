package io.github.vqhull.bench.input;

import io.github.vqhull.Hull;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;

/** A view of the vertices that someone claims are a hull. Where indices are unknown, they are -1. */
public record Ring(long size, LongToDoubleFunction xs, LongToDoubleFunction ys, LongUnaryOperator indices) {
    public static Ring of(Hull hull) {
        return new Ring(hull.size(), hull::x, hull::y, hull::index);
    }

    public static Ring of(Columns points, long[] indices) {
        return new Ring(
                indices.length,
                i -> points.x(indices[(int) i]),
                i -> points.y(indices[(int) i]),
                i -> indices[(int) i]);
    }

    /** What a hull computed in place leaves behind. */
    public static Ring atFrontOf(Columns points, long size) {
        return new Ring(size, points::x, points::y, i -> -1);
    }

    double x(long i) {
        return xs.applyAsDouble(i);
    }

    double y(long i) {
        return ys.applyAsDouble(i);
    }

    long index(long i) {
        return indices.applyAsLong(i);
    }
}
