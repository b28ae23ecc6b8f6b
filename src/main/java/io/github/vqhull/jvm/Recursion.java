package io.github.vqhull.jvm;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Quickhull's recursion on one thread. A chain that outgrows its allowance is split at a sampled median instead of its
 * farthest point, and far past it is sorted. Since allowances shrink geometrically, the depth is O(log n).
 */
final class Recursion {
    private static final int MEDIAN_SAMPLE = 15;
    private static final double HOPELESS = 16;

    private final Extraction extraction;
    private final Leaf leaf;
    private final boolean quickhullOnly;
    private final Block sample = new Block(MEDIAN_SAMPLE);
    private @Nullable Distribution distribution;

    /** Prepares for chains of at most that many points. */
    Recursion(Loops loops, boolean quickhullOnly, long points) {
        this.extraction = new Extraction(loops, points);
        this.leaf = new Leaf(loops);
        this.quickhullOnly = quickhullOnly;
    }

    Chain.Pair halve(Columns points, long size, Survey ends) {
        return extraction.halve(points, size, ends);
    }

    /** Pushes the vertices of the chain, p included and q not. The stack ends at or before the chain's start. */
    void solve(Columns points, Chain chain, ChainStack stack) {
        solve(points, chain, stack, !quickhullOnly);
    }

    private void solve(Columns points, Chain chain, ChainStack stack, boolean mayDistribute) {
        if (isLeaf(chain)) {
            leaf.solve(points, chain.from(), chain.to(), chain.direction(), stack);
        } else if (mayDistribute && chain.dense() && chain.size() <= Distribution.MAX_POINTS) {
            distribute(points, chain.from(), chain.to(), points.x(chain.from()), chain.qx(), chain.direction(), stack);
        } else if (isHopeless(chain)) {
            PointSort.byHeap(points, chain.from() + 1, chain.to(), chain.direction());
            stack.pushAll(points, chain.from(), chain.to());
        } else {
            Chain.Pair parts = split(points, chain);
            solve(points, parts.first(), stack, mayDistribute);
            solve(points, parts.second(), stack, mayDistribute);
        }
    }

    /** Solves bucket by bucket. One that got most of the points goes back to Quickhull, which splits any input. */
    private void distribute(
            Columns points, long from, long to, double firstX, double lastX, int direction, ChainStack stack) {
        if (distribution == null) {
            distribution = new Distribution();
        }
        long[] starts = distribution.distribute(points, from, to, firstX, lastX);
        double width = (lastX - firstX) / (starts.length - 1);
        for (int i = 0; i + 1 < starts.length; i++) {
            long size = starts[i + 1] - starts[i];
            if (size <= RadixSort.MAX_POINTS) {
                leaf.solve(points, starts[i], starts[i + 1], direction, stack);
            } else if (size <= (to - from) / 2) {
                double bucketX = firstX + i * width;
                distribute(points, starts[i], starts[i + 1], bucketX, bucketX + width, direction, stack);
            } else {
                solve(points, Chain.of(points, starts[i], starts[i + 1], direction), stack, false);
            }
        }
    }

    /** Takes one step on a chain with at least one candidate. */
    Chain.Pair split(Columns points, Chain chain) {
        if (hasGoodPivot(chain)) {
            return extraction.split(points, chain, chain.pivotX(), chain.pivotY());
        }
        for (int i = 0; i < MEDIAN_SAMPLE; i++) {
            sample.set(i, points, ThreadLocalRandom.current().nextLong(chain.from() + 1, chain.to()));
        }
        PointSort.byInsertion(sample, 0, MEDIAN_SAMPLE, 1);
        return extraction.split(points, chain, sample.x[MEDIAN_SAMPLE / 2], sample.y[MEDIAN_SAMPLE / 2]);
    }

    static boolean isHopeless(Chain chain) {
        return chain.size() > HOPELESS * chain.allowance();
    }

    private boolean isLeaf(Chain chain) {
        return chain.size() <= RadixSort.FEW_POINTS
                || (!quickhullOnly && chain.size() <= RadixSort.MAX_POINTS && (chain.dense() || !hasGoodPivot(chain)));
    }

    private static boolean hasGoodPivot(Chain chain) {
        return !Double.isNaN(chain.pivotX()) && chain.size() <= chain.allowance();
    }
}
