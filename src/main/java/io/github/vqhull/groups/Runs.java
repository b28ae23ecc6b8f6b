package io.github.vqhull.groups;

import io.github.vqhull.kernel.Kernel;
import java.util.Arrays;

/**
 * Groups cut into runs, each of which is a batch for the backend or a single larger group. The runs rise and lie within
 * the points, whatever another thread does to the offsets.
 */
final class Runs {
    private final Offsets offsets;
    private final long limit;
    private final int[] starts;
    private final long[] firstPoints;

    private Runs(Offsets offsets, long limit, int[] starts, long[] firstPoints) {
        this.offsets = offsets;
        this.limit = limit;
        this.starts = starts;
        this.firstPoints = firstPoints;
    }

    /** Cuts groups that must lie within {@code limit} points. Only the offsets between runs are checked. */
    static Runs cut(Offsets offsets, long limit) {
        int groups = offsets.length() - 1;
        int[] starts = new int[2];
        long[] firstPoints = {groups < 0 ? -1 : offsets.get(0), 0};
        if (firstPoints[0] < 0 || firstPoints[0] > limit) {
            throw refusal(offsets, limit);
        }
        int runs = 0;
        while (starts[runs] < groups) {
            int from = starts[runs];
            long first = firstPoints[runs];
            int to = endOfRun(offsets, from, from + Math.min(groups - from, Kernel.BATCH_POINTS), first);
            long end = offsets.get(to);
            if (end < first || end > limit || (to > from + 1 && end - first > Kernel.BATCH_POINTS)) {
                throw refusal(offsets, limit);
            }
            if (++runs == starts.length) {
                starts = Arrays.copyOf(starts, 2 * runs);
                firstPoints = Arrays.copyOf(firstPoints, 2 * runs);
            }
            starts[runs] = to;
            firstPoints[runs] = end;
        }
        return new Runs(offsets, limit, Arrays.copyOf(starts, runs + 1), firstPoints);
    }

    /** Finds by bisection the last group boundary up to {@code most} that a batch reaches, or else the first. */
    private static int endOfRun(Offsets offsets, int from, int most, long firstPoint) {
        int low = from + 1;
        int high = most;
        while (low < high) {
            int middle = high - (high - low) / 2;
            if (offsets.get(middle) - firstPoint <= Kernel.BATCH_POINTS) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private static IllegalArgumentException refusal(Offsets offsets, long limit) {
        offsets.check(limit);
        return new IllegalArgumentException("The offsets were changed during the call.");
    }

    int count() {
        return starts.length - 1;
    }

    /** Returns the first group of each run, and then the number of groups. */
    int[] starts() {
        return starts;
    }

    int groups(int run) {
        return starts[run + 1] - starts[run];
    }

    long firstPoint(int run) {
        return firstPoints[run];
    }

    long points(int run) {
        return firstPoints[run + 1] - firstPoints[run];
    }

    long points() {
        return firstPoints[count()] - firstPoints[0];
    }

    /** Copies a run's offsets to the front of {@code copy}, or refuses them if they decrease. */
    void copyChecked(int run, long[] copy) {
        int groups = groups(run);
        offsets.copy(starts[run], groups + 1, copy);
        copy[0] = firstPoints[run];
        copy[groups] = firstPoints[run + 1];
        long signs = 0; // a difference can overflow only if one of its offsets is negative
        for (int g = 1; g <= groups; g++) {
            signs |= copy[g] | (copy[g] - copy[g - 1]);
        }
        if (signs < 0) {
            throw refusal(offsets, limit);
        }
    }
}
