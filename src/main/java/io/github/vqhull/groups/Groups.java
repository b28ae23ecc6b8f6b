package io.github.vqhull.groups;

import io.github.vqhull.kernel.SharedAccess;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Kernel.Batch;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Tasks;
import io.github.vqhull.kernel.Vertices;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Computes the hulls of many groups. The groups are cut into runs: as many small groups as one call of the backend
 * takes, or a single large one. Runs are computed side by side, except those so large that they would leave the other
 * threads idle, which get all the threads in turn.
 */
public final class Groups {
    private static final long NO_FAULT = Long.MAX_VALUE;

    private final Kernel kernel;
    private final Settings settings;
    private final long[] offsets;
    private final int[] starts;
    private final Vertices[] batches;
    private final int[][] ends;
    private final long[] indexBases;
    private final AtomicLong lowestFault = new AtomicLong(NO_FAULT);

    private Groups(Kernel kernel, Settings settings, long[] offsets) {
        this.kernel = kernel;
        this.settings = settings;
        this.offsets = offsets;
        this.starts = cutIntoRuns(offsets);
        this.batches = new Vertices[starts.length - 1];
        this.ends = new int[batches.length][];
        this.indexBases = new long[batches.length];
    }

    /** Returns the hulls, or throws {@link NonFinitePoint} with the lowest index at fault in any group. */
    public static GroupHulls hulls(Kernel kernel, Source points, long[] offsets, Settings settings) {
        // The copy is what gets checked, so that no other thread can move a group out of bounds afterwards.
        return new Groups(kernel, settings, checked(offsets.clone(), points.count())).compute(points);
    }

    private static long[] checked(long[] offsets, long points) {
        if (offsets.length == 0) {
            throw new IllegalArgumentException("offsets is empty, but needs one more element than there are groups.");
        }
        if (offsets[0] < 0) {
            throw new IllegalArgumentException("offsets[0] is " + offsets[0] + ", but must not be negative.");
        }
        int last = offsets.length - 1;
        for (int g = 1; g <= last; g++) {
            if (offsets[g] < offsets[g - 1]) {
                throw new IllegalArgumentException("offsets must not decrease, but offsets[" + g + "] is " + offsets[g]
                        + " after " + offsets[g - 1] + ".");
            }
        }
        if (offsets[last] > points) {
            throw new IllegalArgumentException(
                    "offsets[" + last + "] is " + offsets[last] + ", but there are only " + points + " points.");
        }
        return offsets;
    }

    /** Returns the first group of each run, and then the number of groups. */
    private static int[] cutIntoRuns(long[] offsets) {
        int groups = offsets.length - 1;
        int[] starts = new int[2];
        int runs = 0;
        int from = 0;
        while (from < groups) {
            int to = from + 1;
            while (to < groups
                    && to - from < Kernel.BATCH_POINTS
                    && offsets[to + 1] - offsets[from] <= Kernel.BATCH_POINTS) {
                to++;
            }
            if (++runs == starts.length) {
                starts = Arrays.copyOf(starts, 2 * runs);
            }
            starts[runs] = to;
            from = to;
        }
        return Arrays.copyOf(starts, runs + 1);
    }

    private GroupHulls compute(Source points) {
        int threads = settings.threads();
        // A run of up to a quarter of a thread's share cannot delay the end by much.
        long huge = Math.max(Kernel.BATCH_POINTS, (offsets[offsets.length - 1] - offsets[0]) / threads / 4);
        Settings oneThread = new Settings(settings.quickhullOnly(), 1, settings.skipNonFinite());
        Optional<Source> shared = SharedAccess.of(points);
        Tasks.run(batches.length, shared.isPresent() ? threads : 1, (run, _) -> {
            if (pointsIn(run) <= huge) {
                computeRun(run, shared.orElse(points), oneThread);
            }
        });
        for (int run = 0; run < batches.length; run++) {
            if (pointsIn(run) > huge) {
                computeRun(run, points, settings);
            }
        }
        if (lowestFault.get() != NO_FAULT) {
            throw new NonFinitePoint(lowestFault.get());
        }
        return new GroupHulls(starts, batches, ends, indexBases);
    }

    private long pointsIn(int run) {
        return offsets[starts[run + 1]] - offsets[starts[run]];
    }

    private void computeRun(int run, Source points, Settings runSettings) {
        long first = offsets[starts[run]];
        if (first > lowestFault.get()) {
            return;
        }
        try {
            if (pointsIn(run) <= Kernel.BATCH_POINTS) {
                Batch batch = kernel.hulls(points, offsets, starts[run], starts[run + 1], runSettings);
                batches[run] = batch.vertices();
                ends[run] = batch.ends();
            } else {
                indexBases[run] = first;
                batches[run] = kernel.hull(points.slice(first, first + pointsIn(run)), runSettings);
            }
        } catch (NonFinitePoint fault) {
            lowestFault.accumulateAndGet(indexBases[run] + fault.index(), Math::min);
        }
    }
}
