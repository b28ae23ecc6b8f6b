package io.github.vqhull.jvm.filter;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.loops.Box;
import java.util.Arrays;

/**
 * A table of vertical slabs, each with a range of heights above the polygon's chord that is strictly inside the
 * polygon all across the slab. It follows any shape closely, but costs a look-up for each point.
 */
final class Slabs {
    // A slab's range holds this far beyond its sides, in slab widths, which is far more than rounding moves a point.
    private static final double OVERLAP = 0x1p-20;
    // A height, of a vertex, of a point on an edge or of a point in range, errs by a few u of its terms. This is 128u.
    private static final double RELATIVE_MARGIN = 0x1p-46;
    // Adding this leaves the nearest integer in the low bits of a double.
    private static final double ROUNDER = 0x1.8p52;

    private final double originX;
    private final double originY;
    private final double slope;
    private final double scale;
    private final int count;
    /** The floor and ceiling of each slab, and then an empty range for every point beside the table. */
    private final double[] ranges;

    Slabs(InnerPolygon polygon, int count) {
        this.count = count;
        originX = polygon.x(0);
        originY = polygon.y(0);
        slope = polygon.slope();
        scale = (count + 4 * OVERLAP) / polygon.width();
        ranges = new double[2 * count + 2];
        Arrays.fill(ranges, Double.NaN);

        Box bounds = polygon.bounds();
        double largestTerms = (bounds.maxY() - bounds.minY()) + Math.abs(slope) * polygon.width();
        if (polygon.size() >= 3 && scale >= Double.MIN_NORMAL && Double.isFinite(scale + 4 * largestTerms)) {
            double margin = RELATIVE_MARGIN * largestTerms + Double.MIN_NORMAL;
            // A convex polygon is tightest at one of a slab's sides.
            double[] floorLeft = trace(polygon, -1, -OVERLAP);
            double[] floorRight = trace(polygon, -1, OVERLAP);
            double[] ceilingLeft = trace(polygon, 1, -OVERLAP);
            double[] ceilingRight = trace(polygon, 1, OVERLAP);
            for (int slab = 0; slab < count; slab++) {
                ranges[2 * slab] = Math.max(floorLeft[slab], floorRight[slab + 1]) + margin;
                ranges[2 * slab + 1] = Math.min(ceilingLeft[slab], ceilingRight[slab + 1]) - margin;
            }
        }
    }

    /** Of the listed points, keeps those in the list that are not certainly inside, and returns their number. */
    int outside(PointBuffer points, int[] positions, int listed) {
        int kept = 0;
        for (int k = 0; k < listed; k++) {
            int i = positions[k];
            if (!contains(points.x[i], points.y[i])) {
                positions[kept++] = i;
            }
        }
        return kept;
    }

    boolean contains(double x, double y) {
        long nearest = Double.doubleToRawLongBits(across(x) + ROUNDER) - Double.doubleToRawLongBits(ROUNDER);
        int slab = Long.compareUnsigned(nearest, count) < 0 ? (int) nearest : count;
        double height = height(x, y);
        return height > ranges[2 * slab] && height < ranges[2 * slab + 1];
    }

    /** The position in slab widths. Slab k reaches from k - 1/2 to k + 1/2, and the polygon a little beyond all. */
    private double across(double x) {
        return (x - originX) * scale - (0.5 + 2 * OVERLAP);
    }

    private double height(double x, double y) {
        return (y - originY) - slope * (x - originX);
    }

    /** Returns the heights of the upper hull (step 1) or the lower (step -1) at each side of a slab, plus a shift. */
    private double[] trace(InnerPolygon polygon, int step, double shift) {
        double[] heights = new double[count + 1];
        int vertex = step > 0 ? 0 : polygon.size();
        double t1 = across(polygon.x(vertex));
        double w1 = height(polygon.x(vertex), polygon.y(vertex));
        double t0 = t1;
        double w0 = w1;
        for (int side = 0; side <= count; side++) {
            double t = side - 0.5 + shift;
            while (t1 < t) {
                vertex += step;
                t0 = t1;
                w0 = w1;
                t1 = across(polygon.x(vertex));
                w1 = height(polygon.x(vertex), polygon.y(vertex));
            }
            heights[side] = w0 + (w1 - w0) * ((t - t0) / (t1 - t0));
        }
        return heights;
    }
}
