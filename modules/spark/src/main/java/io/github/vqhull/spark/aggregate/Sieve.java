package io.github.vqhull.spark.aggregate;

import io.github.vqhull.Hull;
import io.github.vqhull.Points;
import java.util.Arrays;

/**
 * Stops points that lie in the hull of points it has already passed, so they cannot change the answer. It covers that
 * hull with a row of upright boxes. They are placed by rounded arithmetic, but used only after an exact check.
 */
public final class Sieve {
    private static final int BOXES = 256; // a power of two; 8 KiB in all, and about 1% of a disk is left uncovered
    private static final int SAMPLE_POINTS = 4096;
    private static final int KEPT_VERTICES = 512;
    private static final int MAX_PAUSE = 1 << 18; // so learning costs little even if every point passes
    private static final double MARGIN = 0x1p-12; // of a box's height, for the rounding of its corners

    /** The left, right, bottom and top of each box. One of NaN holds no point. */
    private final double[] boxes = new double[4 * BOXES];

    private final double[] sample = new double[2 * SAMPLE_POINTS];
    private int sampled;
    private int pause;
    private int nextPause = SAMPLE_POINTS;
    private double left;
    private double boxesPerUnit;

    public Sieve() {
        Arrays.fill(boxes, Double.NaN);
    }

    /** Returns false only for a point in the hull of those that passed before. NaN and infinity pass. */
    public boolean passes(double x, double y) {
        int box = 4 * ((int) ((x - left) * boxesPerUnit) & (BOXES - 1));
        if (x >= boxes[box] && x <= boxes[box + 1] && y >= boxes[box + 2] && y <= boxes[box + 3]) {
            return false;
        }
        if (pause > 0) {
            pause--;
        } else if (Double.isFinite(x) && Double.isFinite(y)) {
            remember(x, y);
            if (sampled == SAMPLE_POINTS) {
                learn();
            }
        }
        return true;
    }

    private void remember(double x, double y) {
        sample[2 * sampled] = x;
        sample[2 * sampled + 1] = y;
        sampled++;
    }

    private void learn() {
        Hull hull = TaskEngine.get().hull(Points.interleaved(sample));
        cover(hull);
        sampled = 0;
        for (long i = 0; i < hull.size(); i += 1 + hull.size() / KEPT_VERTICES) {
            remember(hull.x(i), hull.y(i));
        }
        pause = nextPause;
        nextPause = Math.min(2 * nextPause, MAX_PAUSE);
    }

    private void cover(Hull hull) {
        left = hull.x(0);
        boxesPerUnit = BOXES / (hull.bounds().maxX() - left);
        double[] tops = heights(hull);
        double[] bottoms = heights(hull.counterClockwise());
        for (int i = 0; i < BOXES; i++) {
            double top = Math.min(tops[i], tops[i + 1]);
            double bottom = Math.max(bottoms[i], bottoms[i + 1]);
            double margin = (top - bottom) * MARGIN;
            double[] box = {wall(i), wall(i + 1), bottom + margin, top - margin};
            if (!holds(hull, box)) {
                Arrays.fill(box, Double.NaN);
            }
            System.arraycopy(box, 0, boxes, 4 * i, 4);
        }
    }

    private double wall(int i) {
        return left + i / boxesPerUnit;
    }

    /** Returns about where each wall meets the chain that runs to the right from the first vertex. */
    private double[] heights(Hull ring) {
        double[] heights = new double[BOXES + 1];
        Arrays.fill(heights, Double.NaN);
        int i = 0;
        for (long v = 1; v < ring.size() && ring.x(v) >= ring.x(v - 1); v++) {
            double width = ring.x(v) - ring.x(v - 1);
            for (; width > 0 && i <= BOXES && wall(i) <= ring.x(v); i++) {
                heights[i] = ring.y(v - 1) + (wall(i) - ring.x(v - 1)) / width * (ring.y(v) - ring.y(v - 1));
            }
        }
        return heights;
    }

    private static boolean holds(Hull hull, double[] box) {
        return Arrays.stream(box).allMatch(Double::isFinite)
                && hull.contains(box[0], box[2])
                && hull.contains(box[0], box[3])
                && hull.contains(box[1], box[2])
                && hull.contains(box[1], box[3]);
    }
}
