package io.github.vqhull.groups;

import io.github.vqhull.measure.Ring;
import java.util.function.IntFunction;

/**
 * For each label, a row of upright slabs that lie strictly within that label's hull. A point in one is no vertex,
 * whatever its index. The test has no branch, so labels may come in any order.
 *
 * <p>A label's frame maps a point to t, which counts slabs from the left, and v, its height over the chord from the
 * hull's leftmost to its rightmost vertex. In that frame k slabs miss at most about 2/k of any convex shape, however
 * thin or slanted.
 *
 * <p><b>Rounding.</b> Let M bound the terms of v over the hull. A computed t is off by under 2^-42, and a computed v by
 * under 2^-50 M, for the vertices, the places where the walls meet the edges, and a point that passes the test. A wall
 * is used only if it is 2^-5 or more from both ends of the hull, where no edge is steeper than 2^7 M. So all errors in
 * doubles come to less than 2^-33 M. Four roundings to float add at most 2^-22 of the greatest |v| in the slab. Each
 * slab is shrunk by twice the sum, and by the least normal float for underflow.
 */
public final class InnerSlabs {
    /** Holds no point of any label. */
    public static final InnerSlabs NONE = new InnerSlabs(0, 0, 0);

    /** With fewer points for a label, too many of them are vertices for a filter to pay. */
    public static final int LEAST_POINTS = 256;

    private static final int LEAST_SLABS = 8;
    private static final int MOST_SLABS = 256;
    private static final int MOST_LABELS = 1 << 22; // keeps the arrays within the range of an int

    private static final double WALL_CLEARANCE = 0x1p-5;
    private static final double INSET = 2 * WALL_CLEARANCE; // of the outer walls, in slabs
    private static final double DOUBLE_MARGIN = 0x1p-32;
    private static final double FLOAT_MARGIN = 0x1p-21;
    // Within these bounds nothing overflows, even as a float, and the scale is a normal number.
    private static final double WIDEST = 0x1p500;
    private static final double HIGHEST = 0x1p100;

    // A frame: t = (x - X0) * SCALE and v = (y - Y0) - (x - X0) * SLOPE. One of zeros maps every point to slab 0.
    private static final int X0 = 0;
    private static final int Y0 = 1;
    private static final int SCALE = 2;
    private static final int SLOPE = 3;
    private static final int FRAME = 4;

    // Row 0 is for the label -1, row r for the label r - 1, and the last row for every other label.
    private final double[] frames;
    private final int[] firstSlabs;
    // The middle and the half height of each slab. A row has an empty slab at each end for the points beyond it.
    private final float[] slabs;
    private final int lastSlab;

    private InnerSlabs(int labels, int polygons, int slabsEach) {
        frames = new double[FRAME * (labels + 2)];
        firstSlabs = new int[labels + 2];
        lastSlab = slabsEach + 1;
        slabs = new float[2 * (polygons + 1) * (lastSlab + 1)];
        // Rows without slabs share slab 0, which is empty. Slab 1 holds the whole plane.
        firstSlabs[0] = 1;
        slabs[3] = Float.POSITIVE_INFINITY;
    }

    /** Fits slabs into the hulls of the labels below {@code labels}, to filter about that many points. */
    public static InnerSlabs of(int labels, IntFunction<Ring> hulls, long points) {
        int covered = 0;
        int polygons = 0;
        // A table that is larger than the points could not repay its cost.
        for (int label = 0; label < Math.min(Math.min(labels, MOST_LABELS), points / LEAST_SLABS); label++) {
            if (hulls.apply(label).size() >= 3) {
                covered = label + 1;
                polygons++;
            }
        }
        int slabsEach = slabsFor(points / Math.max(polygons, 1));
        slabsEach = Math.min(slabsEach, LEAST_SLABS * MOST_LABELS / Math.max(polygons, 1));
        InnerSlabs filter = new InnerSlabs(covered, polygons, slabsEach);
        double[] tops = new double[slabsEach + 2];
        double[] bottoms = new double[slabsEach + 2];
        for (int label = 0, fitted = 0; label < covered; label++) {
            Ring hull = hulls.apply(label);
            if (hull.size() >= 3) {
                filter.fit(label + 1, ++fitted * (slabsEach + 2), hull, tops, bottoms);
            }
        }
        return filter;
    }

    /** Balances the points that the slabs miss against the time and the cache that slabs take. */
    public static int slabsFor(long points) {
        return (int) Math.max(LEAST_SLABS, Math.min(Math.sqrt((double) points) / 3, MOST_SLABS));
    }

    /** Whether a point is certainly no vertex. It is false for NaN, infinity and a label that has no slabs. */
    public boolean contains(int label, double x, double y) {
        return inside(label, x, y) != 0;
    }

    /**
     * Lists the positions of those of the first {@code count} points that are not {@linkplain #contains contained},
     * and returns their number. Point {@code i} has the label {@code labels[from + i]}.
     */
    int outside(double[] xs, double[] ys, int count, int[] labels, int from, int[] positions) {
        int listed = 0;
        for (int i = 0; i < count; i++) {
            positions[listed] = i;
            listed += 1 - inside(labels[from + i], xs[i], ys[i]);
        }
        return listed;
    }

    /** Returns 1 or 0. It compares bits, since the compiler would turn a comparison of floats into a branch. */
    private int inside(int label, double x, double y) {
        int row = (int) Math.min(Integer.toUnsignedLong(label + 1), firstSlabs.length - 1L);
        int frame = FRAME * row;
        int slab = 2 * (firstSlabs[row] + Math.max(0, Math.min((int) t(frame, x), lastSlab)));
        float distance = (float) v(frame, x, y) - slabs[slab];
        return ((Float.floatToRawIntBits(distance) & Integer.MAX_VALUE) - Float.floatToRawIntBits(slabs[slab + 1]))
                >>> (Integer.SIZE - 1);
    }

    private double t(int frame, double x) {
        return (x - frames[frame + X0]) * frames[frame + SCALE];
    }

    private double v(int frame, double x, double y) {
        return (y - frames[frame + Y0]) - (x - frames[frame + X0]) * frames[frame + SLOPE];
    }

    private void fit(int row, int firstSlab, Ring hull, double[] tops, double[] bottoms) {
        long right = 0;
        while (right + 1 < hull.size() && hull.x(right + 1) >= hull.x(right)) {
            right++;
        }
        double width = hull.x(right) - hull.x(0);
        if (!(width > 1 / WIDEST && width < WIDEST)) {
            return;
        }
        int frame = FRAME * row;
        double scale = (lastSlab - 1 + 2 * INSET) / width;
        double x0 = hull.x(0) - (1 - INSET) / scale;
        double slope = (hull.y(right) - hull.y(0)) / width;
        double y0 = hull.y(0) - (hull.x(0) - x0) * slope;
        double magnitude = 0;
        for (long i = 0; i < hull.size(); i++) {
            magnitude = Math.max(magnitude, Math.abs(hull.y(i) - y0) + Math.abs((hull.x(i) - x0) * slope));
        }
        if (!(magnitude < HIGHEST)) {
            return;
        }
        frames[frame + X0] = x0;
        frames[frame + Y0] = y0;
        frames[frame + SCALE] = scale;
        frames[frame + SLOPE] = slope;
        firstSlabs[row] = firstSlab;
        heights(frame, hull, right, 1, tops);
        heights(frame, hull, right, hull.size() - 1, bottoms);
        for (int slab = 1; slab < lastSlab; slab++) {
            double top = Math.min(tops[slab], tops[slab + 1]);
            double bottom = Math.max(bottoms[slab], bottoms[slab + 1]);
            double margin = DOUBLE_MARGIN * magnitude + FLOAT_MARGIN * (Math.abs(top) + Math.abs(bottom));
            double half = (top - bottom) / 2 - margin - Float.MIN_NORMAL;
            if (half > 0) {
                slabs[2 * (firstSlab + slab)] = (float) ((top + bottom) / 2);
                slabs[2 * (firstSlab + slab) + 1] = (float) half;
            }
        }
    }

    /** Finds where each wall meets the chain from vertex 0 to {@code right}, or NaN if it is too near an end. */
    private void heights(int frame, Ring hull, long right, long step, double[] heights) {
        double leftEnd = t(frame, hull.x(0));
        double rightEnd = t(frame, hull.x(right));
        long vertex = 0;
        double fromT = leftEnd;
        double fromV = v(frame, hull.x(0), hull.y(0));
        double toT = fromT;
        double toV = fromV;
        for (int wall = 1; wall <= lastSlab; wall++) {
            if (wall < leftEnd + WALL_CLEARANCE || wall > rightEnd - WALL_CLEARANCE) {
                heights[wall] = Double.NaN;
                continue;
            }
            while (toT < wall) {
                vertex += vertex + step < hull.size() ? step : step - hull.size();
                fromT = toT;
                fromV = toV;
                toT = t(frame, hull.x(vertex));
                toV = v(frame, hull.x(vertex), hull.y(vertex));
            }
            heights[wall] = fromV + (wall - fromT) / (toT - fromT) * (toV - fromV);
        }
    }
}
