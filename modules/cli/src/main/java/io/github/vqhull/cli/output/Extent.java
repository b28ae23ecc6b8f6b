package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Outline;

/** The bounds of hulls. */
final class Extent {
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;

    void add(Outline hull) {
        for (int i = 0; i < hull.size(); i++) {
            minX = Math.min(minX, hull.x(i));
            maxX = Math.max(maxX, hull.x(i));
            minY = Math.min(minY, hull.y(i));
            maxY = Math.max(maxY, hull.y(i));
        }
    }

    boolean isEmpty() {
        return minX > maxX;
    }

    /** Longitudes may have had 360 added or taken off, to cross the antimeridian. */
    boolean mayBeDegrees() {
        return minX >= -360 && maxX <= 360 && minY >= -90 && maxY <= 90;
    }
}
