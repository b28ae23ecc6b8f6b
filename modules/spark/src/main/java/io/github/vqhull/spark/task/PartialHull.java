package io.github.vqhull.spark.task;

import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.measure.Ring;

/** What one group keeps of its points so far. */
public interface PartialHull {
    Ring NO_POINTS = Ring.of(Vertices.NONE);

    /** Adds a point that has been {@linkplain HullFunction#check checked}. */
    void add(double x, double y);

    boolean isEmpty();

    /** Returns points that stand for all so far, whatever is added to them. In the plane they are the vertices. */
    Ring points();

    default void addAll(Ring points) {
        for (long i = 0; i < points.size(); i++) {
            add(points.x(i), points.y(i));
        }
    }
}
