package io.github.vqhull.groups;

import io.github.vqhull.kernel.Kernel.Batch;
import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.measure.Ring;
import java.util.Arrays;

/** The hulls of many groups, left in the batches that the backend returned, with no object for each group. */
public final class GroupHulls {
    private final int[] starts;
    private final Vertices[] batches;
    private final int[][] ends;
    private final long[] indexBases;

    /** Batch {@code b} holds the groups from {@code starts[b]} up to {@code starts[b + 1]}. */
    GroupHulls(int[] starts, Vertices[] batches, int[][] ends, long[] indexBases) {
        this.starts = starts;
        this.batches = batches;
        this.ends = ends;
        this.indexBases = indexBases;
    }

    public int size() {
        return starts[batches.length];
    }

    public Ring get(int group) {
        int found = Arrays.binarySearch(starts, group);
        int b = found >= 0 ? found : -found - 2;
        int within = group - starts[b];
        long first = within == 0 ? 0 : ends[b][within - 1];
        long end = group + 1 == starts[b + 1] ? batches[b].size() : ends[b][within];
        return new Ring(batches[b], first, end - first, indexBases[b]);
    }
}
