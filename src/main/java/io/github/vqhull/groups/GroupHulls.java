package io.github.vqhull.groups;

import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.measure.Ring;
import io.github.vqhull.measure.Rings;

/** The hulls of many groups, left in the batches that the backend returned, with no object for each group. */
public final class GroupHulls implements Rings {
    /** A block is 16 groups. Only where groups are large, and so worth the wait, does one span several batches. */
    private static final int BLOCK_BITS = 4;

    private final int[] starts;
    private final Vertices[] batches;
    private final int[][] ends;
    private final long[] indexBases;
    private final int size;
    /** The batch of each block's first group, which saves a search. */
    private final int[] firstBatches;

    /** Batch {@code b} holds the groups from {@code starts[b]} up to {@code starts[b + 1]}. */
    GroupHulls(int[] starts, Vertices[] batches, int[][] ends, long[] indexBases) {
        this.starts = starts;
        this.batches = batches;
        this.ends = ends;
        this.indexBases = indexBases;
        this.size = starts[batches.length];
        this.firstBatches = new int[((size - 1) >> BLOCK_BITS) + 1];
        for (int block = 0, b = 0; block < firstBatches.length; block++) {
            b = batchOf(block << BLOCK_BITS, b);
            firstBatches[block] = b;
        }
    }

    @Override
    public int size() {
        return size;
    }

    public Ring get(int group) {
        int b = batchOf(group, firstBatches[group >> BLOCK_BITS]);
        long first = group == starts[b] ? 0 : end(b, group - 1);
        return new Ring(batches[b], first, end(b, group) - first, indexBases[b]);
    }

    @Override
    public void forEach(Visitor visitor) {
        for (int b = 0; b < batches.length; b++) {
            long first = 0;
            for (int group = starts[b]; group < starts[b + 1]; group++) {
                long end = end(b, group);
                visitor.visit(group, batches[b], first, end - first, indexBases[b]);
                first = end;
            }
        }
    }

    @Override
    public void forEachBatch(Visitor visitor) {
        for (int b = 0; b < batches.length; b++) {
            visitor.visit(starts[b], batches[b], 0, batches[b].size(), indexBases[b]);
        }
    }

    private int batchOf(int group, int earliest) {
        int b = earliest;
        while (starts[b + 1] <= group) {
            b++;
        }
        return b;
    }

    /** A batch's last hull ends with its vertices, of which a single large hull may have more than an int can count. */
    private long end(int b, int group) {
        return group + 1 == starts[b + 1] ? batches[b].size() : ends[b][group - starts[b]];
    }
}
