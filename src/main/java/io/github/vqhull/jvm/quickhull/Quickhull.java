package io.github.vqhull.jvm.quickhull;

import io.github.vqhull.jvm.columns.Counts;
import io.github.vqhull.jvm.columns.PointList;
import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.loops.ScalarLoops;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Replaces points by their hull, in place, ignoring those that are not finite. One caller uses it at a time. */
public final class Quickhull {
    // Less than this for a thread does not pay for waking it.
    private static final long THREAD_POINTS = 1 << 15;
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
        MonotoneChain chain = new MonotoneChain(points, 0);
        int threads = threads(size);
        if (threads > 1) {
            new ParallelRecursion(points, workers(size, threads)).solve(size, ends, chain);
        } else {
            Recursion recursion = recursion(size);
            Subproblem.Pair halves = recursion.extraction().halve(points, size, ends, List.of());
            recursion.solve(points, halves.first(), chain);
            chain.closeAt(q.x(), q.y());
            recursion.solve(points, halves.second(), chain);
        }
        chain.closeAt(p.x(), p.y());
        return chain.end();
    }

    private List<Recursion> workers(long size, int threads) {
        List<Recursion> workers = new ArrayList<>(List.of(recursion(size)));
        while (workers.size() < threads) {
            workers.add(new Recursion(loops, quickhullOnly, size));
        }
        return workers;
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
