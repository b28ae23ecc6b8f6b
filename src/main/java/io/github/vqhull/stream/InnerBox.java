package io.github.vqhull.stream;

import io.github.vqhull.kernel.Vertices;

/**
 * A box that holds no vertex. Each point strictly within it has known points in all four of its quadrants, which
 * comparisons alone establish, so there is no rounding to allow for.
 */
record InnerBox(double left, double right, double bottom, double top) {
    static final InnerBox EMPTY = new InnerBox(0, 0, 0, 0);

    static InnerBox of(Vertices hull) {
        if (hull.size() < 4) {
            return EMPTY;
        }
        long northEast = farthest(hull, 1, 1);
        long southEast = farthest(hull, 1, -1);
        long southWest = farthest(hull, -1, -1);
        long northWest = farthest(hull, -1, 1);
        return new InnerBox(
                Math.max(hull.x(northWest), hull.x(southWest)),
                Math.min(hull.x(northEast), hull.x(southEast)),
                Math.max(hull.y(southWest), hull.y(southEast)),
                Math.min(hull.y(northWest), hull.y(northEast)));
    }

    @SuppressWarnings("ShortCircuitBoolean") // one unpredictable branch, not four
    boolean contains(double x, double y) {
        return x > left & x < right & y > bottom & y < top;
    }

    /** Any vertex would be correct; the farthest along a diagonal makes the box large. */
    private static long farthest(Vertices hull, int dx, int dy) {
        long farthest = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (long i = 0; i < hull.size(); i++) {
            double reach = dx * hull.x(i) + dy * hull.y(i);
            if (reach > most) {
                most = reach;
                farthest = i;
            }
        }
        return farthest;
    }
}
