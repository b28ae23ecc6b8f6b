package io.github.vqhull.jvm.small;

/** Deals groups of like size out to the lanes of a vector, and takes their hulls back. */
final class LaneQueue {
    private static final int MIN_POINTS = 3;
    // On a grid most groups have collinear points. The lanes are dropped for the rest of a batch when, after this many
    // groups, they have settled fewer than one in three.
    private static final int TRIAL_GROUPS = 32;
    private static final int GROUPS_PER_SETTLED = 3;

    private final Lanes lanes;
    private final int width;
    /** For each size, the groups that wait for a vector's worth of that size, and how many they are. */
    private final int[] waiting;

    private final int[] counts = new int[Lanes.MAX_POINTS + 1];
    private final int[] groups;
    private final Lanes.Tables tables;
    private int tried;
    private int settled;

    LaneQueue(Lanes lanes) {
        this.lanes = lanes;
        width = lanes.width();
        waiting = new int[counts.length * width];
        groups = new int[width];
        tables = new Lanes.Tables(width);
    }

    /** Solves those of a window's groups that it can, all of whose points must be finite. */
    void solve(Window window) {
        if (tried >= TRIAL_GROUPS && settled * GROUPS_PER_SETTLED < tried) {
            return;
        }
        for (int g = 0; g < window.groups; g++) {
            int points = window.end(g) - window.start(g);
            if (points >= MIN_POINTS && points <= Lanes.MAX_POINTS) {
                waiting[points * width + counts[points]] = g;
                if (++counts[points] == width) {
                    counts[points] = 0;
                    wrap(window, waiting, points * width, points);
                }
            }
        }
        // The rest share vectors with the next larger ones. The last few are left to the caller.
        int lane = 0;
        for (int points = MIN_POINTS; points <= Lanes.MAX_POINTS; points++) {
            for (int k = 0; k < counts[points]; k++) {
                groups[lane++] = waiting[points * width + k];
                if (lane == width) {
                    lane = 0;
                    wrap(window, groups, 0, points);
                }
            }
            counts[points] = 0;
        }
    }

    private void wrap(Window window, int[] list, int first, int rows) {
        if (!lanes.accepts(rows)) {
            return;
        }
        double[] x = tables.x;
        double[] y = tables.y;
        double[] pointX = window.points.x;
        double[] pointY = window.points.y;
        for (int lane = 0; lane < width; lane++) {
            int start = window.start(list[first + lane]);
            int count = window.end(list[first + lane]) - start;
            for (int row = 0; row < count; row++) {
                x[row * width + lane] = pointX[start + row];
                y[row * width + lane] = pointY[start + row];
            }
            for (int row = count; row < rows; row++) {
                x[row * width + lane] = Double.NaN;
                y[row * width + lane] = Double.NaN;
            }
        }
        lanes.wrap(tables, rows);
        for (int lane = 0; lane < width; lane++) {
            int group = list[first + lane];
            int start = window.start(group);
            // Copying every row costs less than the misprediction at the end of a loop over the vertices alone.
            for (int k = 0; k < window.end(group) - start; k++) {
                window.hulls[start + k] = start + toInt(tables.vertices[k * width + lane]);
            }
            window.sizes[group] = toInt(tables.sizes[lane]);
            settled += Math.min(window.sizes[group], 1);
        }
        tried += width;
    }

    /** Adding 2^52 leaves an integer in the low bits, and is cheaper than a cast. */
    private static int toInt(double value) {
        return (int) Double.doubleToRawLongBits(value + 0x1p52);
    }
}
