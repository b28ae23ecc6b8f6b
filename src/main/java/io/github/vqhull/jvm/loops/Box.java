package io.github.vqhull.jvm.loops;

import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.jvm.filter.InnerPolygon;

/** A closed box along the axes. Its test only compares, so it is exact. */
public record Box(double minX, double maxX, double minY, double maxY) {
    public static final Box FINITE = new Box(-Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE);
    public static final Box EMPTY = new Box(1, -1, 1, -1);

    private static final int BISECTIONS = 10;

    public static Box around(PointSpan points, long count) {
        double minX = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double minY = minX;
        double maxY = maxX;
        for (long i = 0; i < count; i++) {
            minX = Math.min(minX, points.x(i));
            maxX = Math.max(maxX, points.x(i));
            minY = Math.min(minY, points.y(i));
            maxY = Math.max(maxY, points.y(i));
        }
        return new Box(minX, maxX, minY, maxY);
    }

    /** Returns the polygon's bounds, shrunk towards a point until they lie within the polygon. It may be empty. */
    public static Box within(InnerPolygon polygon, double centreX, double centreY) {
        Box bounds = polygon.bounds();
        if (bounds.isWithin(polygon)) {
            return bounds;
        }
        Box best = EMPTY;
        double share = 0.5;
        for (int i = 0; i < BISECTIONS; i++) {
            double x = (1 - share) * centreX;
            double y = (1 - share) * centreY;
            Box box = new Box(
                    x + share * bounds.minX, x + share * bounds.maxX, y + share * bounds.minY, y + share * bounds.maxY);
            boolean fits = box.isWithin(polygon);
            best = fits ? box : best;
            share += Math.scalb(fits ? 0.25 : -0.25, -i);
        }
        return best;
    }

    public boolean contains(double x, double y) {
        return x >= minX && x <= maxX && y >= minY && y <= maxY;
    }

    /** The same box less two opposite sides, so that each of its points lies strictly between two of this one. */
    public Box withoutCorners() {
        return minY < maxY
                ? new Box(minX, maxX, Math.nextUp(minY), Math.nextDown(maxY))
                : new Box(Math.nextUp(minX), Math.nextDown(maxX), minY, maxY);
    }

    private boolean isWithin(InnerPolygon polygon) {
        return polygon.contains(minX, minY)
                && polygon.contains(maxX, maxY)
                && polygon.contains(minX, maxY)
                && polygon.contains(maxX, minY);
    }
}
