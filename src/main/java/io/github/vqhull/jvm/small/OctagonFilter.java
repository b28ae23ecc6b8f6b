package io.github.vqhull.jvm.small;

/**
 * Discards the points of a group that lie certainly inside the octagon of its extreme points. Whether a point is
 * extreme, or inside, is close to a coin toss in a small group, so no loop here branches on it: they compute with the
 * bits of doubles instead.
 */
final class OctagonFilter {
    // Clockwise from the west, the corners are the extremes along x, y and the two diagonals.
    private static final int WEST = 0;
    private static final int NORTH_WEST = 1;
    private static final int NORTH = 2;
    private static final int NORTH_EAST = 3;
    private static final int EAST = 4;
    private static final int SOUTH_EAST = 5;
    private static final int SOUTH = 6;
    private static final int SOUTH_WEST = 7;
    private static final int CORNERS = 8;

    // Both sides of an edge's test have up to five roundings of the size of its terms. This is 16u.
    private static final double RELATIVE_MARGIN = 0x1p-49;
    // While the area of the bounds is below this, no product overflows.
    private static final double MAX_AREA = 0x1p1000;

    private static final int EDGE_TERMS = 3;

    private final long[] extremes = new long[CORNERS];
    /** For each edge ex, ey and a limit. A point is inside if {@code ex * dy - ey * dx} is below every limit. */
    private final double[] edges = new double[EDGE_TERMS * CORNERS];

    /** Lists, in rising order, the positions of the finite points in a range that may be vertices. */
    int survivors(double[] x, double[] y, int from, int to, long[] positions) {
        findDiagonalExtremes(x, y, from, to);
        int listed = outsideBox(x, y, from, to, positions);
        findAxisExtremes(x, y, from, positions, listed);
        return fitEdges(x, y, x[from], y[from]) ? outsideEdges(x, y, x[from], y[from], positions, listed) : listed;
    }

    private void findDiagonalExtremes(double[] x, double[] y, int from, int to) {
        double originX = x[from];
        double originY = y[from];
        long northWest = from;
        long northEast = from;
        long southEast = from;
        long southWest = from;
        for (int i = from + 1; i < to; i++) {
            double dx = x[i] - originX;
            double dy = y[i] - originY;
            long falling = tagged(dx - dy, i);
            long rising = tagged(dx + dy, i);
            southEast = Math.max(southEast, falling);
            northWest = Math.max(northWest, falling ^ Long.MIN_VALUE);
            northEast = Math.max(northEast, rising);
            southWest = Math.max(southWest, rising ^ Long.MIN_VALUE);
        }
        extremes[NORTH_WEST] = northWest;
        extremes[NORTH_EAST] = northEast;
        extremes[SOUTH_EAST] = southEast;
        extremes[SOUTH_WEST] = southWest;
    }

    /** These are all outside the box, so only the listed points are read. */
    private void findAxisExtremes(double[] x, double[] y, int from, long[] positions, int listed) {
        double originX = x[from];
        double originY = y[from];
        long west = from;
        long north = from;
        long east = from;
        long south = from;
        for (int k = 0; k < listed; k++) {
            int i = (int) positions[k];
            long across = tagged(x[i] - originX, i);
            long up = tagged(y[i] - originY, i);
            east = Math.max(east, across);
            west = Math.max(west, across ^ Long.MIN_VALUE);
            north = Math.max(north, up);
            south = Math.max(south, up ^ Long.MIN_VALUE);
        }
        extremes[WEST] = west;
        extremes[NORTH] = north;
        extremes[EAST] = east;
        extremes[SOUTH] = south;
    }

    /**
     * Puts a position in the low bits of a distance, so that one maximum finds both. Distances are taken from the first
     * point, so no extreme is negative, and such doubles are in the order of their bits. The lost bits can make an
     * extreme inexact, which costs only a few survivors.
     */
    private static long tagged(double distance, int position) {
        return (Double.doubleToRawLongBits(distance) & ~Keys.POSITION) | position;
    }

    private int corner(int direction) {
        return Keys.position(extremes[direction]);
    }

    /** No point is farther than this from the first one. It is NaN after an overflow. */
    private double reach(int direction) {
        return Double.longBitsToDouble(extremes[direction] | Keys.POSITION);
    }

    /** A point in this box has one of the diagonal extremes strictly within each of its four quadrants. */
    private int outsideBox(double[] x, double[] y, int from, int to, long[] positions) {
        double left = Math.nextUp(Math.max(x[corner(NORTH_WEST)], x[corner(SOUTH_WEST)]));
        double right = Math.nextDown(Math.min(x[corner(NORTH_EAST)], x[corner(SOUTH_EAST)]));
        double bottom = Math.nextUp(Math.max(y[corner(SOUTH_WEST)], y[corner(SOUTH_EAST)]));
        double top = Math.nextDown(Math.min(y[corner(NORTH_WEST)], y[corner(NORTH_EAST)]));
        int listed = 0;
        for (int i = from; i < to; i++) {
            long signs = Double.doubleToRawLongBits(x[i] - left)
                    | Double.doubleToRawLongBits(right - x[i])
                    | Double.doubleToRawLongBits(y[i] - bottom)
                    | Double.doubleToRawLongBits(top - y[i]);
            positions[listed] = i;
            listed += (int) (signs >>> (Long.SIZE - 1));
        }
        return listed;
    }

    /**
     * Returns whether the edges can be used. A closed path winds around a point that is strictly right of all its
     * edges, so the point is no vertex even if the path is not convex.
     */
    private boolean fitEdges(double[] x, double[] y, double originX, double originY) {
        double width = reach(WEST) + reach(EAST);
        double height = reach(SOUTH) + reach(NORTH);
        if (!(width * height < MAX_AREA) || x[corner(WEST)] == x[corner(EAST)]) {
            return false;
        }
        for (int edge = 0; edge < CORNERS; edge++) {
            int start = corner(edge);
            int end = corner((edge + 1) % CORNERS);
            double ex = x[end] - x[start];
            double ey = y[end] - y[start];
            double margin = RELATIVE_MARGIN * (Math.abs(ex) * height + Math.abs(ey) * width) + Double.MIN_NORMAL;
            double limit = ex * (y[start] - originY) - ey * (x[start] - originX) - margin;
            edges[EDGE_TERMS * edge] = ex;
            edges[EDGE_TERMS * edge + 1] = ey;
            edges[EDGE_TERMS * edge + 2] = Math.abs(ex) + Math.abs(ey) == 0 ? 1 : limit; // no edge, so all pass
        }
        return true;
    }

    private int outsideEdges(double[] x, double[] y, double originX, double originY, long[] positions, int listed) {
        double[] terms = edges;
        int kept = 0;
        for (int k = 0; k < listed; k++) {
            int i = (int) positions[k];
            double dx = x[i] - originX;
            double dy = y[i] - originY;
            long signs = -1;
            for (int at = 0; at < EDGE_TERMS * CORNERS; at += EDGE_TERMS) {
                signs &= Double.doubleToRawLongBits(terms[at] * dy - terms[at + 1] * dx - terms[at + 2]);
            }
            positions[kept] = i;
            kept += (int) (~signs >>> (Long.SIZE - 1));
        }
        return kept;
    }
}
