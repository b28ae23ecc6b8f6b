package io.github.vqhull.spark.task;

import io.github.vqhull.measure.Ring;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The {@linkplain Piece pieces} of a run of handles, in memory. It takes points until it is sealed. */
final class Generation {
    final long first;
    final PartialHulls hulls;

    private int size;
    private long[] links = {}; // two for each handle, as far as any has one
    private IntFunction<Ring> points = label -> PartialHull.NO_POINTS;

    Generation(long first, PartialHulls hulls) {
        this.first = first;
        this.hulls = hulls;
    }

    /** Returns the handle after the last. */
    long end() {
        return first + size;
    }

    /** Returns the handle of a new piece, which has no points yet. */
    long open(long left, long right) {
        if (left != HullTable.EMPTY) {
            if (links.length <= 2 * size) {
                links = Arrays.copyOf(links, 4 * size + 2);
            }
            links[2 * size] = left;
            links[2 * size + 1] = right;
        }
        hulls.extendTo(size + 1);
        return first + size++;
    }

    void seal() {
        points = hulls.finish();
    }

    /** Returns a piece, whose points are left out until the generation is sealed. */
    Piece get(long handle) {
        int label = (int) (handle - first);
        return 2 * label < links.length
                ? new Piece(points.apply(label), links[2 * label], links[2 * label + 1])
                : new Piece(points.apply(label), HullTable.EMPTY, HullTable.EMPTY);
    }

    long bytes() {
        return hulls.bytes() + (long) Long.BYTES * links.length;
    }
}
