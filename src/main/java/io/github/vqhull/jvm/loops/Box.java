package io.github.vqhull.jvm.loops;

import io.github.vqhull.jvm.columns.PointSpan;

/** A closed box along the axes. Its test only compares, so it is exact. */
public record Box(double minX, double maxX, double minY, double maxY) {
    public static final Box FINITE = new Box(-Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE);
    public static final Box EMPTY = new Box(1, -1, 1, -1);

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

    public boolean contains(double x, double y) {
        return x >= minX && x <= maxX && y >= minY && y <= maxY;
    }

    /** The same box less two opposite sides, so that each of its points lies strictly between two of this one. */
    public Box withoutCorners() {
        return minY < maxY
                ? new Box(minX, maxX, Math.nextUp(minY), Math.nextDown(maxY))
                : new Box(Math.nextUp(minX), Math.nextDown(maxX), minY, maxY);
    }
}
