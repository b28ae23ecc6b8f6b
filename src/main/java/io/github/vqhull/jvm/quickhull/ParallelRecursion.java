package io.github.vqhull.jvm.quickhull;

import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.kernel.Tasks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits level by level until the subproblems are small, solves each where it lies, and joins them. */
final class ParallelRecursion {
    // Enough that threads end close together although subproblems differ in cost.
    private static final int SUBPROBLEMS_PER_THREAD = 16;
    // A subproblem of this many points is not worth dividing among threads.
    private static final long SMALL_POINTS = 1 << 14;
    // With this many times a thread's share of its level, a subproblem is split by all threads together.
    private static final double OUTSIZE = 1.25;

    private final PointSpan points;
    private final List<Recursion> workers;
    private final List<Extraction> team = new ArrayList<>();

    /** There is a worker for each thread. */
    ParallelRecursion(PointSpan points, List<Recursion> workers) {
        this.points = points;
        this.workers = workers;
        for (Recursion worker : workers) {
            team.add(worker.extraction());
        }
    }

    /** Pushes the vertices of the first {@code size} points, and leaves it to the caller to close the lower hull. */
    void solve(long size, Extremes ends, MonotoneChain chain) {
        Subproblem.Pair halves = team.get(0).halve(points, size, ends, team);
        List<Subproblem> level = List.of(halves.first(), halves.second());
        long small = Math.max(size(level) / workers.size() / SUBPROBLEMS_PER_THREAD, SMALL_POINTS);
        while (level.stream().anyMatch(problem -> shouldSplit(problem, small))) {
            level = splitLevel(level, small);
        }

        List<Subproblem> problems = level;
        long[] partEnds = new long[problems.size()];
        Tasks.run(problems.size(), threadsFor(size(level)), (task, worker) -> {
            MonotoneChain part = new MonotoneChain(points, problems.get(task).from());
            workers.get(worker).solve(points, problems.get(task), part);
            partEnds[task] = part.end();
        });
        for (int i = 0; i < partEnds.length; i++) {
            long from = problems.get(i).from();
            if (from == halves.second().from()) {
                chain.closeAt(halves.first().qx(), halves.first().qy());
            }
            chain.pushConvex(points, from, partEnds[i]);
        }
    }

    private List<Subproblem> splitLevel(List<Subproblem> level, long small) {
        Subproblem.@Nullable Pair[] parts = new Subproblem.Pair[level.size()];
        double outsize = OUTSIZE * size(level) / workers.size();
        for (int i = 0; i < parts.length; i++) {
            if (level.get(i).size() > outsize
                    && Extraction.keepsBusy(team, level.get(i))
                    && shouldSplit(level.get(i), small)) {
                parts[i] = workers.get(0).split(points, level.get(i), team);
            }
        }
        Tasks.run(level.size(), workers.size(), (task, worker) -> {
            if (parts[task] == null && shouldSplit(level.get(task), small)) {
                parts[task] = workers.get(worker).split(points, level.get(task), List.of());
            }
        });
        List<Subproblem> next = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            Subproblem.Pair pair = parts[i];
            next.addAll(pair == null ? List.of(level.get(i)) : List.of(pair.first(), pair.second()));
        }
        return next;
    }

    private int threadsFor(long size) {
        return size > SMALL_POINTS ? workers.size() : 1;
    }

    private static boolean shouldSplit(Subproblem problem, long small) {
        return problem.size() > small && !Recursion.isHopeless(problem);
    }

    private static long size(List<Subproblem> level) {
        return level.stream().mapToLong(Subproblem::size).sum();
    }
}
