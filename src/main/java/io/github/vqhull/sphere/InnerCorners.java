package io.github.vqhull.sphere;

import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Vertices;
import java.util.Arrays;

/**
 * Finds points whose planar hull, in degrees, lies within a row of boxes. The planar filter can then stand in for the
 * boxes, at the speed of its vector loops.
 *
 * <p>On each wall between two boxes, the lower of their ceilings is the top. A line through neighbouring tops stays in
 * the boxes. An edge of the tops' planar hull may rise above that line, and is then lowered by the most that it does.
 * The corners lie below all the edges, extended without end. The bottoms are treated alike.
 */
final class InnerCorners {
    static final ArraySource NONE = ArraySource.of(new double[0], new double[0], 0);

    private static final int MOST_WALLS = 256; // the kernel fits its filter to them in each call
    private static final double MARGIN = 0x1p-36; // in degrees, and far more than a hull's height is rounded by
    private static final Settings ONE_THREAD = new Settings(false, 1, false);

    private InnerCorners() {}

    /** Box k lies between the longitudes west + k width and the next, and has its floor and ceiling in ranges. */
    static ArraySource of(double west, double width, double[] ranges, Kernel kernel) {
        int first = 0;
        int boxes = 0;
        for (int box = 0, run = 0; box < ranges.length / 2; box++) {
            run = ranges[2 * box] < ranges[2 * box + 1] ? run + 1 : 0;
            if (run > boxes) {
                boxes = run;
                first = box + 1 - run;
            }
        }
        if (boxes < 2) {
            return NONE;
        }
        double[] tops = new double[boxes - 1];
        double[] depths = new double[tops.length];
        for (int wall = 0; wall < tops.length; wall++) {
            int before = 2 * (first + wall);
            int after = before + 2;
            tops[wall] = Math.min(ranges[before + 1], ranges[after + 1]);
            depths[wall] = -Math.max(ranges[before], ranges[after]);
        }
        int[] walls = new int[MOST_WALLS + 1];
        Arrays.setAll(walls, k -> k * (tops.length - 1) / MOST_WALLS);
        double[] top = concaveBelow(tops, walls, kernel);
        double[] depth = concaveBelow(depths, walls, kernel);
        double[] xs = new double[2 * walls.length];
        double[] ys = new double[xs.length];
        int size = 0;
        for (int k = 0; k < walls.length; k++) {
            if (top[k] > -depth[k]) {
                xs[size] = west + (first + walls[k] + 1) * width;
                ys[size++] = top[k];
                xs[size] = xs[size - 1];
                ys[size++] = -depth[k];
            }
        }
        return ArraySource.of(xs, ys, size);
    }

    /** Returns the values, at some walls, of a concave function that stays below evenly spaced heights. */
    private static double[] concaveBelow(double[] heights, int[] walls, Kernel kernel) {
        double[] places = new double[heights.length];
        Arrays.setAll(places, wall -> wall);
        Vertices hull = kernel.hull(ArraySource.of(places, heights, places.length), ONE_THREAD);
        double[] values = new double[walls.length];
        Arrays.setAll(values, k -> heights[walls[k]] - MARGIN);
        for (int i = 1; i < hull.size() && hull.index(i) > hull.index(i - 1); i++) {
            int from = (int) hull.index(i - 1);
            int to = (int) hull.index(i);
            double slope = (heights[to] - heights[from]) / (to - from);
            double dent = 0;
            for (int wall = from + 1; wall < to; wall++) {
                dent = Math.max(dent, heights[from] + slope * (wall - from) - heights[wall]);
            }
            for (int k = 0; k < walls.length && dent > 0; k++) {
                values[k] = Math.min(values[k], heights[from] + slope * (walls[k] - from) - dent - MARGIN);
            }
        }
        return values;
    }
}
