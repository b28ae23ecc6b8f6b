package io.github.vqhull.groups;

import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.ArrayVertices;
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

    /** Returns the hulls of the first {@code labels} groups of a partition, over tables that are in order. */
    Batch hulls(List<LabelTable> tables, int partition, int labels) {
        if (cursors.length < labels) {
            offsets = new long[labels + 1];
            cursors = new int[labels];
        }
        Arrays.fill(cursors, 0, labels, 0);
        long total = 0;
        for (LabelTable table : tables) {
            count(table.hullsIn(partition));
            table.logs().count(partition, cursors);
            total += table.hullsIn(partition).vertices().size() + table.logs().size(partition);
        }
        reserve(total);
        for (int group = 0; group < labels; group++) {
            offsets[group + 1] = offsets[group] + cursors[group];
            cursors[group] = (int) offsets[group];
        }
        for (LabelTable table : tables) {
            scatter(table.hullsIn(partition));
            table.logs().scatter(partition, cursors, xs, ys, indices);
        }
        Source sorted = ArraySource.of(xs, ys, (int) total);
        return Groups.batch(kernel, sorted, new Offsets.Longs(offsets, labels + 1), indices, settings);
    }

    private void count(Batch hulls) {
        int[] ends = hulls.ends();
        for (int group = 0, first = 0; group < ends.length; first = ends[group++]) {
            cursors[group] += ends[group] - first;
        }
    }

    private void scatter(Batch hulls) {
        ArrayVertices vertices = hulls.vertices();
        int[] ends = hulls.ends();
        for (int group = 0, i = 0; group < ends.length; group++) {
            int to = cursors[group];
            for (; i < ends[group]; i++, to++) {
                xs[to] = vertices.xs()[i];
                ys[to] = vertices.ys()[i];
                indices[to] = vertices.indices()[i];
            }
            cursors[group] = to;
        }
    }

    private void reserve(long points) {
        if (points <= indices.length) {
            return;
        }
        long capacity = points + points / 8; // the next partition is likely to be about as large
        if (capacity >= Integer.MAX_VALUE) {
            throw new OutOfMemoryError(
                    "The hulls of " + LabelTable.PARTITION_LABELS + " neighbouring labels would need an array of "
                            + points + " points. Use a HullAccumulator for hulls of that size.");
        }
        xs = new double[(int) capacity];
        ys = new double[(int) capacity];
        indices = new long[(int) capacity]; // last, so that it is never the longest if memory runs out
    }
}
