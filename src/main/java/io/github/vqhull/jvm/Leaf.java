package io.github.vqhull.jvm;

import org.jspecify.annotations.Nullable;

/** The end of the recursion: sorts a chain in the cache, peels off what is certainly concave, and scans the rest. */
final class Leaf {
    // Peeling goes on while a pass drops at least one point in this many.
    private static final int PEEL_YIELD = 32;

    private final Loops loops;
    private Block block = new Block(RadixSort.FEW_POINTS);
    private Block spare = block;
    private @Nullable RadixSort radix;

    Leaf(Loops loops) {
        this.loops = loops;
    }

    /** Pushes the vertices among at most {@link RadixSort#MAX_POINTS} points that follow all on the stack. */
    void solve(Columns points, long from, long to, int direction, ChainStack stack) {
        int count = (int) (to - from);
        if (count <= RadixSort.FEW_POINTS) {
            points.read(from, count, block);
            PointSort.byInsertion(block, 0, count, direction);
            stack.pushAll(block, 0, count);
            return;
        }
        if (radix == null || block.capacity() < count) {
            int capacity = Math.min(2 * count, RadixSort.MAX_POINTS);
            Block newBlock = new Block(capacity);
            Block newSpare = new Block(capacity);
            radix = new RadixSort(newSpare);
            block = newBlock;
            spare = newSpare;
        }
        points.read(from, count, block);
        radix.sort(block, count, direction);

        Block current = block;
        Block other = spare;
        int before;
        do {
            before = count;
            count = loops.peel(current, count, other);
            Block peeled = other;
            other = current;
            current = peeled;
        } while (before - count > before / PEEL_YIELD);

        ChainStack local = new ChainStack(current, 0);
        local.pushAll(current, 0, count);
        stack.pushConvex(current, 0, local.end());
    }
}
