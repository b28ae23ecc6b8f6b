package io.github.vqhull.jvm.filter;

import io.github.vqhull.exact.Orientation;
import io.github.vqhull.jvm.columns.Counts;
import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointList;
import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.jvm.loops.Box;
import io.github.vqhull.jvm.quickhull.PointSort;

/**
 * A strictly convex polygon of input points, clockwise from its least vertex, inside which the filter drops points. It
 * may have fewer than three vertices, but not none. Slot {@code size} repeats slot 0.
 */
public record InnerPolygon(PointBuffer vertices, int size, int greatest, Box bounds) {
    // A larger hull is thinned to about this many vertices, which bounds the cost of building a filter.
    private static final int THINNED_SIZE = 2048;
    // But the ends of an edge that spans this share of the width or height stay: they are corners that matter.
    private static final double LONG_EDGE = 1.0 / 256;
    // The inner box comes within a thousandth of the largest of its shape.
    private static final int BISECTIONS = 10;

    /** Takes all or some of the vertices of a hull that has any. */
    public static InnerPolygon of(PointSpan hull, long count) {
        Box all = Box.around(hull, count);
        double longX = LONG_EDGE * all.maxX() - LONG_EDGE * all.minX();
        double longY = LONG_EDGE * all.maxY() - LONG_EDGE * all.minY();
        long step = Counts.ceilDiv(count, THINNED_SIZE);
        PointList kept = new PointList(Math.min(count, THINNED_SIZE) + 1);
        long due = 0;
        for (long i = 0; i < count; i++) {
            long next = i + 1 == count ? 0 : i + 1;
            boolean longEdge = Math.abs(hull.x(next) - hull.x(i)) > longX || Math.abs(hull.y(next) - hull.y(i)) > longY;
            if (i == due || longEdge) {
                kept.add(hull.x(i), hull.y(i), hull.index(i));
                due = i + (longEdge ? 1 : step);
            }
        }
        int size = (int) kept.size();
        kept.add(hull.x(0), hull.y(0), hull.index(0));
        PointBuffer vertices = (PointBuffer) kept.points();
        int greatest = 0;
        while (PointSort.precedes(
                vertices.x[greatest], vertices.y[greatest], vertices.x[greatest + 1], vertices.y[greatest + 1], 1)) {
            greatest++;
        }
        return new InnerPolygon(vertices, size, greatest, Box.around(vertices, size));
    }

    public double x(int i) {
        return vertices.x[i];
    }

    public double y(int i) {
        return vertices.y[i];
    }

    public double width() {
        return x(greatest) - x(0);
    }

    /** The slope of the chord from the least to the greatest vertex. Shearing by it lays a thin polygon flat. */
    public double slope() {
        return (y(greatest) - y(0)) / width();
    }

    /** Whether the point is inside or on the boundary, exactly. */
    public boolean contains(double x, double y) {
        if (!bounds.contains(x, y)) {
            return false;
        }
        if (size < 3) {
            return side(0, 1, x, y) == 0;
        }
        if (side(0, 1, x, y) > 0 || side(0, size - 1, x, y) < 0) {
            return false;
        }
        int low = 1;
        int high = size - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (side(0, middle, x, y) <= 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return side(low, high, x, y) <= 0;
    }

    /** Returns the bounds, shrunk towards a point until they lie within the polygon. It may be empty. */
    Box innerBox(double centreX, double centreY) {
        if (contains(bounds)) {
            return bounds;
        }
        Box best = Box.EMPTY;
        double share = 0.5;
        for (int i = 0; i < BISECTIONS; i++) {
            double x = (1 - share) * centreX;
            double y = (1 - share) * centreY;
            Box box = new Box(
                    x + share * bounds.minX(),
                    x + share * bounds.maxX(),
                    y + share * bounds.minY(),
                    y + share * bounds.maxY());
            boolean fits = contains(box);
            best = fits ? box : best;
            share += Math.scalb(fits ? 0.25 : -0.25, -i);
        }
        return best;
    }

    private boolean contains(Box box) {
        return contains(box.minX(), box.minY())
                && contains(box.maxX(), box.maxY())
                && contains(box.minX(), box.maxY())
                && contains(box.maxX(), box.minY());
    }

    private int side(int from, int to, double x, double y) {
        return Orientation.of(x(from), y(from), x(to), y(to), x, y);
    }
}
