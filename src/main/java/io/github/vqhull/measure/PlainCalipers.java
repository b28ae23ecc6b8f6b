package io.github.vqhull.measure;

import static io.github.vqhull.measure.PlainPolygon.inRange;
import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

/**
 * What {@link Calipers} finds, in plain doubles, for the hull from {@code from} up to {@code to}. Each method returns
 * false, and writes nothing, if its result could be inaccurate. They try every pair of vertices, which for a small hull
 * is quicker than turning calipers, whose every stop is a mispredicted branch.
 */
final class PlainCalipers {
    /**
     * The most that a rectangle's squared diagonal may be over its area. With u = 2^-53 and D the diameter, each
     * distance from an edge is off by at most 4uD, so the least area is off by 8uD² and a few u of itself. D is at most
     * the diagonal, which keeps that below 10^-13, or 900u.
     */
    private static final double MOST_THINNESS = 100;

    private PlainCalipers() {}

    /**
     * Nothing cancels in a squared distance, so only its range matters. A tie is left to {@link Calipers}, since callers
     * may rely on which pair those choose on a grid.
     */
    static boolean diameter(double[] x, double[] y, int from, int to, double[] out, int at) {
        double longest = 0;
        double second = 0;
        int start = from;
        int end = from;
        for (int a = from; a < to; a++) {
            for (int b = a + 1; b < to; b++) {
                double squared = (x[b] - x[a]) * (x[b] - x[a]) + (y[b] - y[a]) * (y[b] - y[a]);
                if (squared >= longest) {
                    second = longest;
                    longest = squared;
                    start = a;
                    end = b;
                }
            }
        }
        if (longest == second || !inRange(longest)) {
            return false;
        }
        out[at] = x[start];
        out[at + 1] = y[start];
        out[at + 2] = x[end];
        out[at + 3] = y[end];
        return true;
    }

    /** Takes at least three vertices. */
    static boolean rectangle(double[] x, double[] y, int from, int to, boolean byArea, RotatedRectangle out) {
        double leastCost = Double.POSITIVE_INFINITY;
        int best = from;
        // How far the hull reaches from the start of the best edge, times that edge's length.
        double ahead = 0;
        double behind = 0;
        double across = 0;
        for (int edge = from; edge < to; edge++) {
            int end = next(edge, from, to);
            double ex = x[end] - x[edge];
            double ey = y[end] - y[edge];
            double squared = ex * ex + ey * ey;
            if (!inRange(squared)) {
                return false;
            }
            // Doubles from 0 up are in the order of their bits, and a maximum of longs takes no branch.
            long aheadBits = doubleToRawLongBits(squared);
            long behindBits = 0;
            long acrossBits = 0;
            for (int v = next(end, from, to); v != edge; v = next(v, from, to)) {
                double dx = x[v] - x[edge];
                double dy = y[v] - y[edge];
                long along = doubleToRawLongBits(ex * dx + ey * dy);
                aheadBits = Math.max(aheadBits, along);
                behindBits = Math.max(behindBits, along ^ Long.MIN_VALUE);
                acrossBits = Math.max(acrossBits, doubleToRawLongBits(ey * dx - ex * dy));
            }
            double height = longBitsToDouble(acrossBits);
            double cost =
                    (byArea ? longBitsToDouble(aheadBits) + longBitsToDouble(behindBits) : height) * height / squared;
            if (cost < leastCost) {
                leastCost = cost;
                best = edge;
                ahead = longBitsToDouble(aheadBits);
                behind = longBitsToDouble(behindBits);
                across = height;
            }
        }
        double base = ahead + behind;
        if (!(base * base + across * across < MOST_THINNESS * base * across)) {
            return false;
        }
        double ex = x[next(best, from, to)] - x[best];
        double ey = y[next(best, from, to)] - y[best];
        double squared = ex * ex + ey * ey;
        for (int corner = 0; corner < 4; corner++) {
            double forward = corner == 1 || corner == 2 ? ahead : -behind;
            double inward = corner < 2 ? 0 : across;
            out.setCorner(
                    corner,
                    x[best] + (ex * forward + ey * inward) / squared,
                    y[best] + (ey * forward - ex * inward) / squared);
        }
        double edgeLength = Math.sqrt(squared);
        out.setSizes(base / edgeLength, across / edgeLength, base * across / squared, ey / ex);
        return true;
    }

    private static int next(int v, int from, int to) {
        return v + 1 == to ? from : v + 1;
    }
}
