package io.github.vqhull.jvm;

import java.util.concurrent.ThreadLocalRandom;

/**
 * Quickhull's recursion on one thread. A chain that outgrows its allowance is split at a sampled median instead of its
 * farthest point, and far past it is sorted. Since allowances shrink geometrically, the depth is O(log n).
 */
final class Recursion {
    private static final int MEDIAN_SAMPLE = 15;
    private static final double HOPELESS = 16;
    private static final double LOPSIDED_SHARE = 0.9;

    private final Extraction extraction;
    private final Leaf leaf;
    private final boolean quickhullOnly;
    private final Block sample = new Block(MEDIAN_SAMPLE);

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

    private void solve(Columns points, Chain chain, ChainStack stack, boolean mayBisect) {
        if (isLeaf(chain)) {
            leaf.solve(points, chain.from(), chain.to(), chain.direction(), stack);
        } else if (mayBisect && chain.dense()) {
            bisect(points, chain.from(), chain.to(), chain.direction(), stack);
        } else if (isHopeless(chain)) {
            PointSort.byHeap(points, chain.from() + 1, chain.to(), chain.direction());
            stack.pushAll(points, chain.from(), chain.to());
        } else {
            Chain.Pair parts = split(points, chain);
            solve(points, parts.first(), stack, mayBisect);
            solve(points, parts.second(), stack, mayBisect);
        }
    }

    /** Halves a range by x until it fits a leaf. A part that keeps nearly all goes to Quickhull, which splits any. */
    private void bisect(Columns points, long from, long to, int direction, ChainStack stack) {
        if (to - from <= RadixSort.MAX_POINTS) {
            leaf.solve(points, from, to, direction, stack);
            return;
        }
        sortSample(points, from, to);
        long[] bounds = {from, extraction.partition(points, from, to, sample.x[MEDIAN_SAMPLE / 2], direction), to};
        for (int part = 0; part < 2; part++) {
            if (bounds[part + 1] - bounds[part] <= LOPSIDED_SHARE * (to - from)) {
                bisect(points, bounds[part], bounds[part + 1], direction, stack);
            } else {
                solve(points, Chain.of(points, bounds[part], bounds[part + 1], direction), stack, false);
            }
        }
    }

    /** Takes one step on a chain with at least one candidate. */
    Chain.Pair split(Columns points, Chain chain) {
        if (hasGoodPivot(chain)) {
            return extraction.split(points, chain, chain.pivotX(), chain.pivotY());
        }
        sortSample(points, chain.from() + 1, chain.to());
        return extraction.split(points, chain, sample.x[MEDIAN_SAMPLE / 2], sample.y[MEDIAN_SAMPLE / 2]);
    }

    private void sortSample(Columns points, long from, long to) {
        for (int i = 0; i < MEDIAN_SAMPLE; i++) {
            sample.set(i, points, ThreadLocalRandom.current().nextLong(from, to));
        }
        PointSort.byInsertion(sample, 0, MEDIAN_SAMPLE, 1);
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
