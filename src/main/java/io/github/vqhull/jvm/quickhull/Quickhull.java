package io.github.vqhull.jvm.quickhull;

import io.github.vqhull.jvm.columns.Counts;
import io.github.vqhull.jvm.columns.PointList;
import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.kernel.Tasks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Replaces points by their hull, in place, ignoring those that are not finite. One caller uses it at a time. */
public final class Quickhull {
    // Less than this for a thread does not pay for waking it.
    private static final long THREAD_POINTS = 1 << 15;
    // Enough that threads end close together although subproblems differ in cost.
    private static final int SUBPROBLEMS_PER_THREAD = 8;
    // While at most one point in this many survives a filter, the plain loops find their hull.
    private static final int POINTS_PER_PLAIN_SURVIVOR = 256;

    private final Loops loops;
    private final boolean quickhullOnly;
    private final int maxThreads;
    private @Nullable Recursion own;
    private long ownCapacity;
    private @Nullable Quickhull plain;

    public Quickhull(Loops loops, boolean quickhullOnly, int maxThreads) {
        this.loops = loops;
        this.quickhullOnly = quickhullOnly;
        this.maxThreads = maxThreads;
    }

    /**
     * Returns the Quickhull for what a filter has kept of so many points. Where that is a small share, the vector loops
     * would save next to nothing, and are called too seldom to be compiled soon. Until then they are far slower.
     */
    public Quickhull forSurvivors(long survivors, long points) {
        if (survivors > points / POINTS_PER_PLAIN_SURVIVOR) {
            return this;
        }
        if (plain == null) {
            plain = new Quickhull(ScalarLoops.INSTANCE, quickhullOnly, maxThreads);
        }
        return plain;
    }

    /** Keeps only the vertices of a list, in the hull's order. */
    public void reduce(PointList list) {
        list.truncate(solve(list.points(), list.size()));
    }

    /** Moves the vertices of the first {@code size} points to the front, and returns their number. */
    public long solve(PointSpan points, long size) {
        return solve(points, size, extremes(points, size, null));
    }

    /** The pass that comes before the first write. */
    public Extremes extremes(PointSpan points, long size, @Nullable SignedZeros zeros) {
        return Extremes.of(loops, points, size, threads(size), zeros);
    }

    /** The rest of {@link #solve(PointSpan, long)}. */
    public long solve(PointSpan points, long size, Extremes ends) {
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
        Subproblem.Pair halves = recursion.halve(points, size, ends);
        MonotoneChain chain = new MonotoneChain(points, 0);
        int threads = threads(halves.first().size() + halves.second().size());
        if (threads > 1) {
            solveInParallel(points, halves, threads, chain);
        } else {
            recursion.solve(points, halves.first(), chain);
            chain.closeAt(q.x(), q.y());
            recursion.solve(points, halves.second(), chain);
        }
        chain.closeAt(p.x(), p.y());
        return chain.end();
    }

    /** Splits level by level until the subproblems are small, solves each where it lies, and joins them. */
    private void solveInParallel(PointSpan points, Subproblem.Pair halves, int threads, MonotoneChain chain) {
        Recursion[] workers = new Recursion[threads];
        long total = halves.first().size() + halves.second().size();
        for (int i = 0; i < threads; i++) {
            workers[i] = i == 0 ? recursion(total) : new Recursion(loops, quickhullOnly, total);
        }
        long small = Math.max(total / threads / SUBPROBLEMS_PER_THREAD, THREAD_POINTS / 2);
        List<Subproblem> level = List.of(halves.first(), halves.second());
        while (level.stream().anyMatch(problem -> shouldSplit(problem, small))) {
            level = splitLevel(points, level, small, workers);
        }

        List<Subproblem> problems = level;
        long[] ends = new long[problems.size()];
        Tasks.run(problems.size(), threads, (task, worker) -> {
            MonotoneChain part = new MonotoneChain(points, problems.get(task).from());
            workers[worker].solve(points, problems.get(task), part);
            ends[task] = part.end();
        });
        for (int i = 0; i < ends.length; i++) {
            long from = problems.get(i).from();
            if (from == halves.second().from()) {
                chain.closeAt(halves.first().qx(), halves.first().qy());
            }
            chain.pushConvex(points, from, ends[i]);
        }
    }

    private static List<Subproblem> splitLevel(
            PointSpan points, List<Subproblem> level, long small, Recursion[] workers) {
        Subproblem.@Nullable Pair[] parts = new Subproblem.Pair[level.size()];
        Tasks.run(level.size(), workers.length, (task, worker) -> {
            if (shouldSplit(level.get(task), small)) {
                parts[task] = workers[worker].split(points, level.get(task));
            }
        });
        List<Subproblem> next = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            Subproblem.Pair pair = parts[i];
            next.addAll(pair == null ? List.of(level.get(i)) : List.of(pair.first(), pair.second()));
        }
        return next;
    }

    private static boolean shouldSplit(Subproblem problem, long small) {
        return problem.size() > small && !Recursion.isHopeless(problem);
    }

    private int threads(long size) {
        return Counts.clamp(size / THREAD_POINTS, 1, maxThreads);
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
