package io.github.vqhull.jvm;

import io.github.vqhull.kernel.Tasks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Replaces points by their hull, in place, ignoring those that are not finite. One caller uses it at a time. */
final class Quickhull {
    // Less than this for a thread does not pay for waking it.
    private static final long THREAD_POINTS = 1 << 15;
    // Enough that threads end close together although chains differ in cost.
    private static final int CHAINS_PER_THREAD = 8;
    private static final int POINTS_PER_PLAIN_SURVIVOR = 256;

    private final Loops loops;
    private final boolean quickhullOnly;
    private final int maxThreads;
    private @Nullable Recursion own;
    private long ownCapacity;
    private @Nullable Quickhull plain;

    Quickhull(Loops loops, boolean quickhullOnly, int maxThreads) {
        this.loops = loops;
        this.quickhullOnly = quickhullOnly;
        this.maxThreads = maxThreads;
    }

    /**
     * Returns the Quickhull for what a filter has kept of so many points. Where that is a small share, the vector loops
     * would save next to nothing, and are called too seldom to be compiled soon. Until then they are far slower.
     */
    Quickhull forSurvivors(long survivors, long points) {
        if (survivors > points / POINTS_PER_PLAIN_SURVIVOR) {
            return this;
        }
        if (plain == null) {
            plain = new Quickhull(ScalarLoops.INSTANCE, quickhullOnly, maxThreads);
        }
        return plain;
    }

    /** Moves the vertices of the first {@code size} points to the front, and returns their number. */
    long solve(Columns points, long size) {
        return solve(points, size, survey(points, size, null));
    }

    /** The pass that comes before the first write. */
    Survey survey(Columns points, long size, @Nullable SignedZeros zeros) {
        return Survey.of(loops, points, size, threads(size), zeros);
    }

    /** The rest of {@link #solve(Columns, long)}. */
    long solve(Columns points, long size, Survey ends) {
        Extreme p = ends.least();
        Extreme q = ends.greatest();
        if (!p.exists()) {
            return 0;
        }
        if (p.isAt(q.x(), q.y())) {
            points.set(0, p.x(), p.y(), p.index());
            return 1;
        }
        Recursion recursion = recursion(size);
        Chain.Pair halves = recursion.halve(points, size, ends);
        ChainStack stack = new ChainStack(points, 0);
        int threads = threads(halves.first().size() + halves.second().size());
        if (threads > 1) {
            solveInParallel(points, halves, threads, stack);
        } else {
            recursion.solve(points, halves.first(), stack);
            stack.closeAt(q.x(), q.y());
            recursion.solve(points, halves.second(), stack);
        }
        stack.closeAt(p.x(), p.y());
        return stack.end();
    }

    /** Splits level by level until the chains are small, solves each where it lies, and joins them. */
    private void solveInParallel(Columns points, Chain.Pair halves, int threads, ChainStack stack) {
        Recursion[] workers = new Recursion[threads];
        long total = halves.first().size() + halves.second().size();
        for (int i = 0; i < threads; i++) {
            workers[i] = i == 0 ? recursion(total) : new Recursion(loops, quickhullOnly, total);
        }
        long small = Math.max(total / threads / CHAINS_PER_THREAD, THREAD_POINTS / 2);
        List<Chain> level = List.of(halves.first(), halves.second());
        while (level.stream().anyMatch(chain -> shouldSplit(chain, small))) {
            level = splitLevel(points, level, small, workers);
        }

        List<Chain> chains = level;
        long[] ends = new long[chains.size()];
        Tasks.run(chains.size(), threads, (task, worker) -> {
            ChainStack part = new ChainStack(points, chains.get(task).from());
            workers[worker].solve(points, chains.get(task), part);
            ends[task] = part.end();
        });
        for (int i = 0; i < ends.length; i++) {
            long from = chains.get(i).from();
            if (from == halves.second().from()) {
                stack.closeAt(halves.first().qx(), halves.first().qy());
            }
            stack.pushConvex(points, from, ends[i]);
        }
    }

    private static List<Chain> splitLevel(Columns points, List<Chain> level, long small, Recursion[] workers) {
        Chain.@Nullable Pair[] parts = new Chain.Pair[level.size()];
        Tasks.run(level.size(), workers.length, (task, worker) -> {
            if (shouldSplit(level.get(task), small)) {
                parts[task] = workers[worker].split(points, level.get(task));
            }
        });
        List<Chain> next = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            Chain.Pair pair = parts[i];
            next.addAll(pair == null ? List.of(level.get(i)) : List.of(pair.first(), pair.second()));
        }
        return next;
    }

    private static boolean shouldSplit(Chain chain, long small) {
        return chain.size() > small && !Recursion.isHopeless(chain);
    }

    private int threads(long size) {
        return Math.clamp(size / THREAD_POINTS, 1, maxThreads);
    }

    private Recursion recursion(long size) {
        if (own == null || size > ownCapacity) {
            long capacity = Math.max(size, 2 * ownCapacity);
            own = new Recursion(loops, quickhullOnly, capacity);
            ownCapacity = size > THREAD_POINTS ? Long.MAX_VALUE : capacity; // its buffers have their full size
        }
        return own;
    }
}
