package io.github.vqhull.spark.task;

import io.github.vqhull.measure.Ring;
import io.github.vqhull.stream.RunningHull;

/** One group's running hull in the plane. */
final class PlanarHull implements PartialHull {
    private final RunningHull hull = new RunningHull(TaskKernel.get(), TaskKernel.settings());
    private long count;

    /** Adding 0.0 turns -0.0 into 0.0. Equal points then have equal bits, so the order of rows cannot show. */
    @Override
    public void add(double x, double y) {
        hull.add(x + 0.0, y + 0.0, count++);
    }

    @Override
    public boolean isEmpty() {
        return count == 0;
    }

    @Override
    public Ring points() {
        return Ring.of(hull.hull());
    }
}
