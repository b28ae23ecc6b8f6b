package io.github.vqhull.groups;

import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.Kernel.Batch;
import io.github.vqhull.kernel.Vertices;
import java.util.Arrays;

/**
 * The groups whose labels differ only in their low bits: their hulls so far, and a log of the points that came since.
 * There are so few that the log can be sorted by label within the cache, and so many that no group needs an object.
 *
 * <p>Of equal points in a group, the one with the lower index comes first, counting the hulls before the log. Sorting
 * keeps that order and a backend prefers the lower position, so the right one stays.
 */
final class Partition {
    static final int LABEL_BITS = 10;
    static final int LABELS = 1 << LABEL_BITS;

    /** An entry of the log is the bits of x, the bits of y, and the index above the low bits of the label. */
    static final int WORDS = 3;

    private static final int MAX_ENTRIES = (Integer.MAX_VALUE - 8) / WORDS;
    private static final Batch NO_HULLS = new Batch(Vertices.NONE, new int[0]);

    private Batch hulls = NO_HULLS;
    private long[] log;
    private int length;

    Partition(int capacity) {
        log = new long[WORDS * capacity];
    }

    /** Returns the hulls, which leave out the log and may end before the partition's last label. */
    Batch hulls() {
        return hulls;
    }

    int logged() {
        return length / WORDS;
    }

    boolean isFull() {
        return length == log.length;
    }

    void add(int label, double x, double y, long index) {
        long[] words = log;
        int at = length;
        words[at] = Double.doubleToRawLongBits(x);
        words[at + 1] = Double.doubleToRawLongBits(y);
        words[at + 2] = index << LABEL_BITS | (label & (LABELS - 1));
        length = at + WORDS;
    }

    /** Makes the log hold more entries than it does, up to the limit. Returns false if it is there already. */
    boolean grow(long limit) {
        long capacity = Math.min(Math.min(limit, MAX_ENTRIES), Math.max(4, 2L * logged()));
        if (capacity <= logged()) {
            return false;
        }
        log = Arrays.copyOf(log, WORDS * (int) capacity);
        return true;
    }

    /** Takes the hulls of all its points in place of them. */
    void reduceTo(Batch reduced) {
        hulls = reduced;
        length = 0;
    }

    void releaseLog() {
        log = new long[0];
    }

    /** Adds the number of each group's points to {@code counts}. */
    void count(int[] counts) {
        int[] ends = hulls.ends();
        for (int group = 0, first = 0; group < ends.length; first = ends[group++]) {
            counts[group] += ends[group] - first;
        }
        long[] words = log;
        for (int at = 2, end = length; at < end; at += WORDS) {
            counts[(int) words[at] & (LABELS - 1)]++;
        }
    }

    /** Writes each point at its group's cursor, and advances that. */
    void scatter(int[] cursors, double[] xs, double[] ys, long[] indices) {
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
        long[] words = log;
        for (int at = 0, end = length; at < end; at += WORDS) {
            long tag = words[at + 2];
            int to = cursors[(int) tag & (LABELS - 1)]++;
            xs[to] = Double.longBitsToDouble(words[at]);
            ys[to] = Double.longBitsToDouble(words[at + 1]);
            indices[to] = tag >>> LABEL_BITS;
        }
    }

    void forEach(int firstLabel, LabelTable.Visitor visitor) {
        ArrayVertices vertices = hulls.vertices();
        int[] ends = hulls.ends();
        for (int group = 0, i = 0; group < ends.length; group++) {
            for (; i < ends[group]; i++) {
                visitor.visit(firstLabel + group, vertices.x(i), vertices.y(i), vertices.index(i));
            }
        }
        for (int at = 0; at < length; at += WORDS) {
            visitor.visit(
                    firstLabel + ((int) log[at + 2] & (LABELS - 1)),
                    Double.longBitsToDouble(log[at]),
                    Double.longBitsToDouble(log[at + 1]),
                    log[at + 2] >>> LABEL_BITS);
        }
    }
}
