package io.github.vqhull;

import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.measure.Rings;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Lays the vertices of many hulls end to end.
 *
 * @param reversed tells by a hull's number whether it goes counter-clockwise; null if none does
 * @param closed whether each hull's first vertex is repeated after its last
 */
record VertexColumns(Rings hulls, @Nullable IntPredicate reversed, boolean closed) {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8; // what every JVM can allocate

    /** Copies one value of each of {@code count} vertices, which follow each other by a step of 1 or -1. */
    @FunctionalInterface
    private interface Column {
        void copy(Vertices vertices, long from, int step, long indexBase, int to, int count);
    }

    static int arrayLength(long values) {
        if (values > LONGEST_ARRAY) {
            throw new IllegalStateException(values + " values do not fit in an array. Take fewer hulls at a time.");
        }
        return (int) values;
    }

    int[] offsets() {
        int[] offsets = new int[arrayLength(hulls.size() + 1L)];
        hulls.forEach((g, _, _, size, _) -> offsets[g + 1] = arrayLength(offsets[g] + stored(size)));
        return offsets;
    }

    double[] xs() {
        return coordinates(true);
    }

    double[] ys() {
        return coordinates(false);
    }

    long[] indices() {
        long[] indices = new long[total()];
        fill((vertices, from, step, indexBase, to, count) -> {
            for (int i = 0; i < count; i++) {
                indices[to + i] = indexBase + vertices.index(from + (long) step * i);
            }
        });
        return indices;
    }

    private double[] coordinates(boolean x) {
        double[] values = new double[total()];
        fill((vertices, from, step, _, to, count) -> {
            if (count > 1 && step == 1 && vertices instanceof ArrayVertices arrays) {
                System.arraycopy(x ? arrays.xs() : arrays.ys(), (int) from, values, to, count);
                return;
            }
            for (int i = 0; i < count; i++) {
                values[to + i] = x ? vertices.x(from + (long) step * i) : vertices.y(from + (long) step * i);
            }
        });
        return values;
    }

    private long stored(long size) {
        return closed && size > 0 ? size + 1 : size;
    }

    private int total() {
        long[] total = {0};
        forEachPiece((_, _, _, size, _) -> total[0] += stored(size));
        return arrayLength(total[0]);
    }

    private void fill(Column column) {
        int[] filled = {0};
        forEachPiece((g, vertices, first, size, indexBase) -> {
            int to = filled[0];
            if (size > 2 && reversed != null && reversed.test(g)) {
                column.copy(vertices, first, 1, indexBase, to, 1);
                column.copy(vertices, first + size - 1, -1, indexBase, to + 1, (int) size - 1);
            } else {
                column.copy(vertices, first, 1, indexBase, to, (int) size);
            }
            if (stored(size) > size) {
                column.copy(vertices, first, 1, indexBase, to + (int) size, 1);
            }
            filled[0] = to + (int) stored(size);
        });
    }

    /** Hulls that stay as they are need not be taken apart. */
    private void forEachPiece(Rings.Visitor visitor) {
        if (reversed == null && !closed) {
            hulls.forEachBatch(visitor);
        } else {
            hulls.forEach(visitor);
        }
    }
}
