package io.github.vqhull.jvm.quickhull;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.jvm.loops.Loops;
import org.jspecify.annotations.Nullable;

/**
 * The end of the recursion: sorts a subproblem in the cache, peels off what is certainly concave, and scans the rest.
 */
final class Leaf {
    // Peeling goes on while a pass drops at least one point in this many.
    private static final int PEEL_YIELD = 32;

    private final Loops loops;
    private PointBuffer block = new PointBuffer(RadixSort.FEW_POINTS);
    private PointBuffer spare = block;
    private @Nullable RadixSort radix;

    Leaf(Loops loops) {
        this.loops = loops;
    }

    /** Pushes the vertices among at most {@link RadixSort#MAX_POINTS} points that follow all on the chain. */
    void solve(PointSpan points, long from, long to, int direction, MonotoneChain chain) {
        int count = (int) (to - from);
        if (count <= RadixSort.FEW_POINTS) {
            points.read(from, count, block);
            PointSort.byInsertion(block, 0, count, direction);
            chain.pushAll(block, 0, count);
            return;
        }
        if (radix == null || block.capacity() < count) {
            int capacity = Math.min(2 * count, RadixSort.MAX_POINTS);
            PointBuffer newBlock = new PointBuffer(capacity);
            PointBuffer newSpare = new PointBuffer(capacity);
            radix = new RadixSort(newSpare);
            block = newBlock;
            spare = newSpare;
        }
        points.read(from, count, block);
        radix.sort(block, count, direction);

        PointBuffer current = block;
        PointBuffer other = spare;
        int before;
        do {
            before = count;
            count = loops.peel(current, count, other);
            PointBuffer peeled = other;
            other = current;
            current = peeled;
        } while (before - count > before / PEEL_YIELD);

        MonotoneChain local = new MonotoneChain(current, 0);
        local.pushAll(current, 0, count);
        chain.pushConvex(current, 0, local.end());
    }
}
