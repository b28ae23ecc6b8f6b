package io.github.vqhull.groups;

import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Kernel.Batch;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import java.util.Arrays;
import java.util.List;

/** Sorts a partition's points by label and computes their hulls. It keeps its arrays, and serves one thread. */
final class Reducer {
    private final Kernel kernel;
    private final Settings settings;
    private int[] cursors = {};
    private long[] offsets = {};
    private double[] xs = {};
    private double[] ys = {};
    private long[] indices = {};

    Reducer(Kernel kernel, Settings settings) {
        this.kernel = kernel;
        this.settings = settings;
    }

    /** Returns the hulls of the first {@code labels} groups of a partition that comes in pieces, earliest first. */
    Batch hulls(List<Partition> pieces, int labels) {
        if (cursors.length < labels) {
            offsets = new long[labels + 1];
            cursors = new int[labels];
        }
        Arrays.fill(cursors, 0, labels, 0);
        long total = 0;
        for (Partition piece : pieces) {
            piece.count(cursors);
            total += piece.hulls().vertices().size() + piece.logged();
        }
        reserve(total);
        for (int group = 0; group < labels; group++) {
            offsets[group + 1] = offsets[group] + cursors[group];
            cursors[group] = (int) offsets[group];
        }
        for (Partition piece : pieces) {
            piece.scatter(cursors, xs, ys, indices);
        }
        Source sorted = ArraySource.of(xs, ys, (int) total);
        return Groups.batch(kernel, sorted, new Offsets.Longs(offsets, labels + 1), indices, settings);
    }

    private void reserve(long points) {
        if (points <= indices.length) {
            return;
        }
        long capacity = points + points / 8; // the next partition is likely to be about as large
        if (capacity >= Integer.MAX_VALUE) {
            throw new OutOfMemoryError(
                    "The hulls of " + Partition.LABELS + " neighbouring labels would need an array of " + points
                            + " points. Use a HullAccumulator for hulls of that size.");
        }
        xs = new double[(int) capacity];
        ys = new double[(int) capacity];
        indices = new long[(int) capacity]; // last, so that it is never the longest if memory runs out
    }
}
