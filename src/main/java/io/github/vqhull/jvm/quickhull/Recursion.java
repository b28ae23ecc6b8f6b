package io.github.vqhull.jvm.quickhull;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.jvm.loops.Loops;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Quickhull's recursion on one thread. A subproblem that outgrows its size limit is split at a sampled median instead
 * of its farthest point, and far past it is sorted. Since size limits shrink geometrically, the depth is O(log n).
 */
final class Recursion {
    private static final int MEDIAN_SAMPLE = 15;
    // This many times over its size limit, a subproblem is sorted.
    private static final double HOPELESS = 16;
    // A half with more than this share of the points shows that x does not tell them apart.
    private static final double LOPSIDED_SHARE = 0.9;

    private final Extraction extraction;
    private final Leaf leaf;
    private final boolean quickhullOnly;
    private final PointBuffer sample = new PointBuffer(MEDIAN_SAMPLE);

    /** Prepares for subproblems of at most that many points. */
    Recursion(Loops loops, boolean quickhullOnly, long points) {
        this.extraction = new Extraction(loops, points);
        this.leaf = new Leaf(loops);
        this.quickhullOnly = quickhullOnly;
    }

    Extraction extraction() {
        return extraction;
    }

    /**
     * Pushes the vertices of the subproblem, p included and q not. The chain ends at or before the subproblem's start.
     */
    void solve(PointSpan points, Subproblem problem, MonotoneChain chain) {
        solve(points, problem, chain, !quickhullOnly);
    }

    private void solve(PointSpan points, Subproblem problem, MonotoneChain chain, boolean mayBisect) {
        if (isLeaf(problem)) {
            leaf.solve(points, problem.from(), problem.to(), problem.direction(), chain);
        } else if (mayBisect && problem.dense()) {
            bisect(points, problem.from(), problem.to(), problem.direction(), chain);
        } else if (isHopeless(problem)) {
            PointSort.byHeap(points, problem.from() + 1, problem.to(), problem.direction());
            chain.pushAll(points, problem.from(), problem.to());
        } else {
            Subproblem.Pair parts = split(points, problem, List.of());
            solve(points, parts.first(), chain, mayBisect);
            solve(points, parts.second(), chain, mayBisect);
        }
    }

    /** Halves a range by x until it fits a leaf. A part that keeps nearly all goes to Quickhull, which splits any. */
    private void bisect(PointSpan points, long from, long to, int direction, MonotoneChain chain) {
        if (to - from <= RadixSort.MAX_POINTS) {
            leaf.solve(points, from, to, direction, chain);
            return;
        }
        sortSample(points, from, to);
        long[] bounds = {from, extraction.partition(points, from, to, sample.x[MEDIAN_SAMPLE / 2], direction), to};
        for (int part = 0; part < 2; part++) {
            if (bounds[part + 1] - bounds[part] <= LOPSIDED_SHARE * (to - from)) {
                bisect(points, bounds[part], bounds[part + 1], direction, chain);
            } else {
                solve(points, Subproblem.of(points, bounds[part], bounds[part + 1], direction), chain, false);
            }
        }
    }

    /** Takes one step on a subproblem with at least one candidate, alone or with a team. */
    Subproblem.Pair split(PointSpan points, Subproblem problem, List<Extraction> team) {
        if (hasGoodPivot(problem)) {
            return extraction.split(points, problem, problem.pivotX(), problem.pivotY(), team);
        }
        sortSample(points, problem.from() + 1, problem.to());
        return extraction.split(points, problem, sample.x[MEDIAN_SAMPLE / 2], sample.y[MEDIAN_SAMPLE / 2], team);
    }

    private void sortSample(PointSpan points, long from, long to) {
        // The range is the seed, so a run can be replayed whichever thread takes which range. An input built against
        // these draws only reaches the size limit, and with it heapsort.
        SplittableRandom random = new SplittableRandom(Long.rotateLeft(from, Integer.SIZE) ^ to);
        for (int i = 0; i < MEDIAN_SAMPLE; i++) {
            sample.set(i, points, random.nextLong(from, to));
        }
        PointSort.byInsertion(sample, 0, MEDIAN_SAMPLE, 1);
    }

    static boolean isHopeless(Subproblem problem) {
        return problem.size() > HOPELESS * problem.sizeLimit();
    }

    private boolean isLeaf(Subproblem problem) {
        return problem.size() <= RadixSort.FEW_POINTS
                || (!quickhullOnly
                        && problem.size() <= RadixSort.MAX_POINTS
                        && (problem.dense() || !hasGoodPivot(problem)));
    }

    private static boolean hasGoodPivot(Subproblem problem) {
        return !Double.isNaN(problem.pivotX()) && problem.size() <= problem.sizeLimit();
    }
}
