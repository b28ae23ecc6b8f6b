package io.github.vqhull.groups;

import io.github.vqhull.measure.Ring;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * For each label, a row of upright slabs that lie strictly within that label's hull. A point in one is no vertex,
 * whatever its index.
 *
 * <p>A label's frame maps a point to t, which counts slabs from the left, and v, its height over the chord from the
 * hull's leftmost to its rightmost vertex. In that frame k slabs miss at most about 2/k of any convex shape, however
 * thin or slanted.
 *
 * <p>Many labels' slabs outgrow the cache, so a batch first meets one upright box for each label. Its corners lie in
 * slabs, so all of it is strictly within the hull. Where the boxes miss many points, as in a disk, their test would be a
 * random branch, and is left out.
 *
 * <p><b>Rounding.</b> Let M bound the terms of v over the hull. A computed t is off by under 2^-42, and a computed v by
 * under 2^-50 M, for the vertices, the places where the walls meet the edges, and a point that passes the test. A wall
 * is used only if it is 2^-5 or more from both ends of the hull, where no edge is steeper than 2^7 M. So all errors come
 * to less than 2^-33 M. Each slab is shrunk by twice that, and by the least normal double for underflow.
 */
public final class InnerSlabs {
    /** With fewer points for a label, too many of them are vertices for a filter to pay. */
    public static final int LEAST_POINTS = 256;

    private static final int LEAST_SLABS = 8;
    private static final int MOST_SLABS = 256;
    private static final int MOST_LABELS = 1 << 22; // keeps the arrays within the range of an int

    private static final double WALL_CLEARANCE = 0x1p-5;
    private static final double INSET = 2 * WALL_CLEARANCE; // of the outer walls, in slabs
    private static final double MARGIN = 0x1p-32;
    // Within this bound and its reciprocal nothing overflows, and the scale is a normal number.
    private static final double LARGEST = 0x1p900;

    private static final int BOX_STEPS = 8; // of the bisection for a box's size

    private static final int BOX_MISS_SHARE = 8; // boxes that miss more than one point in so many do not pay
    private static final int BLOCKS_WITHOUT_BOXES = 64; // before they get another try

    private static final int EMPTY_SLAB = 0;
    private static final int WHOLE_PLANE = 2;
    private static final Frame NO_SLABS = new Frame(0, 0, 0, 0, EMPTY_SLAB);
    private static final Frame LEFT_OUT = new Frame(0, 0, 0, 0, WHOLE_PLANE);

    /** Holds no point of any label. */
    public static final InnerSlabs NONE = new InnerSlabs(0, 0, 0);

    /** Slab s lies between the walls at t = s and t = s + 1. Slab 0 is empty, since t from -1 up rounds to it. */
    private record Frame(double x0, double y0, double scale, double slope, int firstSlab) {
        double t(double x) {
            return (x - x0) * scale;
        }

        double v(double x, double y) {
            return (y - y0) - (x - x0) * slope;
        }
    }

    /** One thread's room for filtering a block. */
    static final class Scratch {
        final int[] positions;
        private final int[] slabs;
        private final double[] heights;
        private int blocksWithoutBoxes;

        Scratch(int points) {
            positions = new int[points];
            slabs = new int[points];
            heights = new double[points];
        }
    }

    private final Frame[] frames; // from the label -1 on
    private final double[] slabs; // the middle and the half height of each
    private final double[] boxes; // each label's least and greatest x, and then y; zeros hold nothing
    private final int lastWall;

    private InnerSlabs(int labels, int polygons, int slabsEach) {
        lastWall = slabsEach + 1;
        frames = new Frame[labels + 1];
        Arrays.fill(frames, NO_SLABS);
        frames[0] = LEFT_OUT;
        boxes = new double[4 * labels];
        slabs = new double[WHOLE_PLANE + 2 + 2 * polygons * lastWall];
        slabs[WHOLE_PLANE + 1] = Double.POSITIVE_INFINITY;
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
                filter.fit(label, WHOLE_PLANE + 2 + 2 * fitted++ * filter.lastWall, hull, tops, bottoms);
                filter.fitBox(label, hull);
            }
        }
        return filter;
    }

    /** Balances the points that the slabs miss against the time and the cache that slabs take. */
    private static int slabsFor(long points) {
        return (int) Math.max(LEAST_SLABS, Math.min(Math.sqrt((double) points) / 3, MOST_SLABS));
    }

    /** Whether a point is certainly no vertex. It is false for NaN, infinity and a label that has no slabs. */
    public boolean contains(int label, double x, double y) {
        Frame frame = frameOf(label);
        return holds(slabOf(frame, x), frame.v(x, y));
    }

    /**
     * Lists those of {@code count} points that are not {@linkplain #contains contained}, and returns their number.
     * Point {@code i} has its coordinates at {@code first + i} and its label at {@code firstLabel + i}.
     */
    int outside(double[] xs, double[] ys, int first, int[] labels, int firstLabel, int count, Scratch scratch) {
        int[] positions = scratch.positions;
        boolean boxing = scratch.blocksWithoutBoxes == 0;
        int unboxed = count;
        if (boxing) {
            unboxed = outsideBoxes(xs, ys, first, labels, firstLabel, count, positions);
            scratch.blocksWithoutBoxes = unboxed > count / BOX_MISS_SHARE ? BLOCKS_WITHOUT_BOXES : 0;
        } else {
            scratch.blocksWithoutBoxes--;
        }
        // The processor overlaps many more points in two short loops than in one long one.
        int[] found = scratch.slabs;
        double[] heights = scratch.heights;
        for (int k = 0; k < unboxed; k++) {
            int i = boxing ? positions[k] : k;
            Frame frame = frameOf(labels[firstLabel + i]);
            double x = xs[first + i];
            heights[k] = frame.v(x, ys[first + i]);
            found[k] = slabOf(frame, x);
        }
        int listed = 0;
        for (int k = 0; k < unboxed; k++) {
            if (!holds(found[k], heights[k])) {
                positions[listed++] = boxing ? positions[k] : k;
            }
        }
        return listed;
    }

    private int outsideBoxes(
            double[] xs, double[] ys, int first, int[] labels, int firstLabel, int count, int[] positions) {
        int boxed = boxes.length / 4;
        int listed = 0;
        for (int i = 0; i < count; i++) {
            int label = labels[firstLabel + i];
            positions[listed] = i;
            if (Integer.compareUnsigned(label, boxed) >= 0) {
                listed++;
                continue;
            }
            double x = xs[first + i];
            double y = ys[first + i];
            int at = 4 * label;
            boolean within = x > boxes[at] && x < boxes[at + 1] && y > boxes[at + 2] && y < boxes[at + 3];
            listed += within ? 0 : 1;
        }
        return listed;
    }

    /** Shrinks the hull's bounds about their middle until the corners are in slabs. */
    private void fitBox(int label, Ring hull) {
        double left = hull.x(0);
        double right = left;
        double bottom = hull.y(0);
        double top = bottom;
        for (long i = 1; i < hull.size(); i++) {
            right = Math.max(right, hull.x(i));
            bottom = Math.min(bottom, hull.y(i));
            top = Math.max(top, hull.y(i));
        }
        double inset = 0.25;
        for (int step = 0; step < BOX_STEPS; step++) {
            double x0 = left + inset * (right - left);
            double x1 = right - inset * (right - left);
            double y0 = bottom + inset * (top - bottom);
            double y1 = top - inset * (top - bottom);
            boolean fits = contains(label, x0, y0)
                    && contains(label, x0, y1)
                    && contains(label, x1, y0)
                    && contains(label, x1, y1);
            if (fits) {
                boxes[4 * label] = x0;
                boxes[4 * label + 1] = x1;
                boxes[4 * label + 2] = y0;
                boxes[4 * label + 3] = y1;
            }
            inset += (fits ? -0.125 : 0.125) / (1 << step);
        }
    }

    private Frame frameOf(int label) {
        int row = label + 1;
        return row >= 0 && row < frames.length ? frames[row] : NO_SLABS;
    }

    private int slabOf(Frame frame, double x) {
        int slab = (int) frame.t(x);
        return Integer.compareUnsigned(slab, lastWall) < 0 ? frame.firstSlab() + 2 * slab : EMPTY_SLAB;
    }

    private boolean holds(int slab, double v) {
        return Math.abs(v - slabs[slab]) < slabs[slab + 1];
    }

    private void fit(int label, int firstSlab, Ring hull, double[] tops, double[] bottoms) {
        long right = 0;
        while (right + 1 < hull.size() && hull.x(right + 1) >= hull.x(right)) {
            right++;
        }
        double width = hull.x(right) - hull.x(0);
        if (!(width > 1 / LARGEST && width < LARGEST)) {
            return;
        }
        double scale = (lastWall - 1 + 2 * INSET) / width;
        double x0 = hull.x(0) - (1 - INSET) / scale;
        double slope = (hull.y(right) - hull.y(0)) / width;
        double y0 = hull.y(0) - (hull.x(0) - x0) * slope;
        double magnitude = 0;
        for (long i = 0; i < hull.size(); i++) {
            magnitude = Math.max(magnitude, Math.abs(hull.y(i) - y0) + Math.abs((hull.x(i) - x0) * slope));
        }
        if (!(magnitude < LARGEST)) {
            return;
        }
        Frame frame = new Frame(x0, y0, scale, slope, firstSlab);
        frames[label + 1] = frame;
        heights(frame, hull, right, 1, tops);
        heights(frame, hull, right, hull.size() - 1, bottoms);
        for (int slab = 1; slab < lastWall; slab++) {
            double top = Math.min(tops[slab], tops[slab + 1]);
            double bottom = Math.max(bottoms[slab], bottoms[slab + 1]);
            double half = (top - bottom) / 2 - MARGIN * magnitude - Double.MIN_NORMAL;
            if (half > 0) {
                slabs[firstSlab + 2 * slab] = (top + bottom) / 2;
                slabs[firstSlab + 2 * slab + 1] = half;
            }
        }
    }

    /** Finds where each wall meets the chain from vertex 0 to {@code right}, or NaN if it is too near an end. */
    private void heights(Frame frame, Ring hull, long right, long step, double[] heights) {
        double leftEnd = frame.t(hull.x(0));
        double rightEnd = frame.t(hull.x(right));
        long vertex = 0;
        double fromT = leftEnd;
        double fromV = frame.v(hull.x(0), hull.y(0));
        double toT = fromT;
        double toV = fromV;
        for (int wall = 1; wall <= lastWall; wall++) {
            if (wall < leftEnd + WALL_CLEARANCE || wall > rightEnd - WALL_CLEARANCE) {
                heights[wall] = Double.NaN;
                continue;
            }
            while (toT < wall) {
                vertex += vertex + step < hull.size() ? step : step - hull.size();
                fromT = toT;
                fromV = toV;
                toT = frame.t(hull.x(vertex));
                toV = frame.v(hull.x(vertex), hull.y(vertex));
            }
            heights[wall] = fromV + (wall - fromT) / (toT - fromT) * (toV - fromV);
        }
    }
}
