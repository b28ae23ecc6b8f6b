package io.github.vqhull.jvm.loops;

import io.github.vqhull.jvm.columns.PointBuffer;

/**
 * One of the paper's S1 and S2 while it is extracted: its edge, the points of the current chunk, and its farthest
 * point so far. A point's height is {@code ex * (y - originY) - ey * (x - originX)}, positive left of the edge.
 */
public final class Subset {
    private static final double SLACK = 0x1p-50; // 8u
    private static final double OVERFLOW_ROOM = 16;

    public final PointBuffer points;
    public int count;

    public double originX;
    public double originY;
    public double ex;
    public double ey;
    /** For a point whose x lies between those of the edge's ends, a height beyond this has the right sign. */
    public double slack;

    double farthestHeight;
    /** NaN until some point is certainly left of the edge. */
    public double farthestX;

    public double farthestY;

    public Subset(int capacity) {
        points = new PointBuffer(capacity);
    }

    /** Starts on the edge with direction (dx, dy) that has the origin as one of its ends. */
    public void start(double x, double y, double dx, double dy) {
        originX = x;
        originY = y;
        ex = dx;
        ey = dy;
        // 8u |ex ey|, in two steps so that it overflows before a height can. No height is beyond infinity or NaN.
        slack = Math.abs(dx * dy) * OVERFLOW_ROOM * (SLACK / OVERFLOW_ROOM) + Double.MIN_NORMAL;
        farthestHeight = slack;
        farthestX = Double.NaN;
        farthestY = Double.NaN;
    }

    /** Starts on the edge of another subset. */
    public void startLike(Subset other) {
        start(other.originX, other.originY, other.ex, other.ey);
    }

    /** Takes the farthest point of a subset with the same edge, if it is farther. */
    public void offerFarthest(Subset other) {
        if (other.farthestHeight > farthestHeight) {
            farthestHeight = other.farthestHeight;
            farthestX = other.farthestX;
            farthestY = other.farthestY;
        }
    }

    public void add(PointBuffer source, int position) {
        points.put(count++, source, position);
    }

    public void offerFarthest(double height, PointBuffer source, int position) {
        if (height > farthestHeight) {
            farthestHeight = height;
            farthestX = source.x[position];
            farthestY = source.y[position];
        }
    }
}
