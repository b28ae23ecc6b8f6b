package io.github.vqhull.jvm.small;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.quickhull.Quickhull;
import io.github.vqhull.jvm.quickhull.RadixSort;
import org.jspecify.annotations.Nullable;

/**
 * Finds the hull of one group of finite points after another, and keeps its working memory between them. It filters a
 * group, sorts what is left and scans that. Quickhull takes over when too much is left to sort in the cache, or when it
 * alone is wanted and the group is larger than its leaves.
 */
final class SmallHull {
    // Below this many points, sorting them all costs less than filtering first.
    private static final int FILTER_POINTS = 20;

    // A large group's first points go through a pilot pass. If nearly all of them survive, as on a circle, the filter
    // would only add a third to the time.
    private static final int PILOT_GROUP = 4096;
    private static final int PILOT_POINTS = 128;
    private static final int PILOT_SURVIVORS = 120;

    private static final int[] NO_PATH = {};

    private final Loops loops;
    private final boolean quickhullOnly;
    private final double[] x;
    private final double[] y;
    private final long[] keys;

    // The rest is made when a group needs it, since a call for a single group should allocate little.
    private int[] path = NO_PATH;
    private PointBuffer survivors = PointBuffer.EMPTY;
    private @Nullable OctagonFilter filter;
    private @Nullable RadixSort radix;
    private @Nullable Quickhull quickhull;

    /** Prepares for groups that lie in a buffer. Its column of indices serves as working memory. */
    SmallHull(Loops loops, boolean quickhullOnly, PointBuffer points) {
        if (points.capacity() > Keys.POSITION + 1) {
            throw new IllegalArgumentException("A group of " + points.capacity() + " points is not small.");
        }
        this.loops = loops;
        this.quickhullOnly = quickhullOnly;
        x = points.x;
        y = points.y;
        keys = points.index;
    }

    /** Starts with the positions of the vertices that {@link #solve} found last. */
    int[] vertices() {
        return path;
    }

    /** Returns the number of vertices among the points of a range. */
    int solve(int from, int to) {
        if (from == to) {
            return 0;
        }
        boolean filtered = shouldFilter(from, to);
        int count = filtered ? filter().survivors(x, y, from, to, keys) : to - from;
        if (path.length <= 2 * count) {
            path = new int[Math.max(2 * count + 1, 2 * path.length)];
        }
        if (count > (quickhullOnly ? RadixSort.FEW_POINTS : SortingNetwork.MAX_SIZE)) {
            return solveMany(from, count, filtered);
        }
        for (int k = 0; k < count; k++) {
            int i = filtered ? (int) keys[k] : from + k;
            keys[k] = Keys.of(x[i] - x[from], y[i] - y[from], i);
        }
        SortingNetwork.sort(keys, count);
        int size = SortedHull.of(x, y, keys, count, path);
        return size == SortedHull.UNSORTED ? byExactSort(count) : size;
    }

    private int byExactSort(int count) {
        Keys.sortExactly(x, y, keys, count);
        return SortedHull.of(x, y, keys, count, path);
    }

    private boolean shouldFilter(int from, int to) {
        if (to - from < FILTER_POINTS || quickhullOnly) {
            return false;
        }
        return to - from < PILOT_GROUP || filter().survivors(x, y, from, from + PILOT_POINTS, keys) <= PILOT_SURVIVORS;
    }

    private OctagonFilter filter() {
        if (filter == null) {
            filter = new OctagonFilter();
        }
        return filter;
    }

    private int solveMany(int from, int count, boolean filtered) {
        if (count > survivors.capacity()) {
            survivors = new PointBuffer(Math.max(count, 2 * survivors.capacity()));
            radix = null;
        }
        for (int k = 0; k < count; k++) {
            int i = filtered ? (int) keys[k] : from + k;
            survivors.set(k, x[i], y[i], i);
        }
        return count <= RadixSort.MAX_POINTS && !quickhullOnly ? byRadixSort(count) : byQuickhull(count);
    }

    private int byRadixSort(int count) {
        if (radix == null) {
            radix = new RadixSort(new PointBuffer(Math.min(survivors.capacity(), RadixSort.MAX_POINTS)));
        }
        radix.sort(survivors, count, 1);
        long[] positions = survivors.index;
        for (int k = count - 1; k > 0; k--) {
            if (survivors.x[k] == survivors.x[k - 1] && survivors.y[k] == survivors.y[k - 1]) {
                positions[k - 1] = Math.min(positions[k - 1], positions[k]); // the sort is not stable
            }
        }
        return SortedHull.of(x, y, positions, count, path);
    }

    private int byQuickhull(int count) {
        if (quickhull == null) {
            quickhull = new Quickhull(loops, quickhullOnly, 1);
        }
        int size = (int) quickhull.solve(survivors, count);
        for (int k = 0; k < size; k++) {
            path[k] = (int) survivors.index[k];
        }
        return size;
    }
}
