package io.github.vqhull.spark.task;

import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.measure.Ring;
import io.github.vqhull.sphere.Position;
import io.github.vqhull.sphere.RunningSphericalHull;
import java.util.List;

/** One group's running hull on the sphere. Its points are its vertices, or else a few that fit in no hemisphere. */
final class SphericalPartialHull implements PartialHull {
    private static final int MOST_WITNESSES = 4;

    private final RunningSphericalHull hull = new RunningSphericalHull();
    private boolean empty = true;

    /** Tells whether what {@link #points} returned is a hull. */
    static boolean fitHemisphere(Ring points) {
        if (points.size() > MOST_WITNESSES) {
            return true;
        }
        SphericalPartialHull again = new SphericalPartialHull();
        again.addAll(points);
        return again.hull.hull().fitsHemisphere();
    }

    /** All points have one index, so of equal ones the least longitude wins, whatever the order of the rows. */
    @Override
    public void add(double x, double y) {
        hull.add(x + 0.0, y + 0.0, 0);
        empty = false;
    }

    @Override
    public boolean isEmpty() {
        return empty;
    }

    @Override
    public Ring points() {
        List<Position> support = hull.hull().support();
        double[] xs = support.stream().mapToDouble(Position::longitude).toArray();
        double[] ys = support.stream().mapToDouble(Position::latitude).toArray();
        return Ring.of(Vertices.of(xs, ys, new long[xs.length], xs.length));
    }

    long bytes() {
        return hull.bytes();
    }
}
