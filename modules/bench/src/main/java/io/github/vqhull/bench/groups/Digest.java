package io.github.vqhull.bench.groups;

import io.github.vqhull.Hull;
import io.github.vqhull.HullColumns;
import io.github.vqhull.bench.input.Columns;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.input.Ring;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Reads hulls back as a user would, every vertex of each, and folds them into a number. It is cheap enough to run on
 * the clock, and does not depend on where a ring starts, so that JTS's hulls give the same.
 */
final class Digest {
    private static final long ODD = 0x9e3779b97f4a7c15L;

    private Digest() {}

    /** Returns the hulls, or throws if one of them is not that of its group, in order and with the right indices. */
    static List<Hull> proven(List<Hull> hulls, Workload workload) {
        try (Columns points = Columns.allocate(workload.x().length)) {
            for (int i = 0; i < workload.x().length; i++) {
                points.set(i, workload.x()[i], workload.y()[i]);
            }
            for (int g = 0; g < workload.groups(); g++) {
                Input.prove(Ring.of(hulls.get(g)), points, workload.offsets()[g], workload.offsets()[g + 1]);
            }
        }
        return hulls;
    }

    static Optional<String> faultIn(long found, long exact) {
        return found == exact ? Optional.empty() : Optional.of("some hull has other vertices than the proven one");
    }

    static long of(List<Hull> hulls) {
        long digest = 0;
        for (Hull hull : hulls) {
            digest = plus(digest, hull);
        }
        return digest;
    }

    static long of(HullColumns hulls) {
        int[] offsets = hulls.offsets();
        double[] x = hulls.xs();
        double[] y = hulls.ys();
        long digest = 0;
        for (int g = 1; g < offsets.length; g++) {
            long sum = (long) offsets[g] - offsets[g - 1];
            for (int i = offsets[g - 1]; i < offsets[g]; i++) {
                sum += vertex(x[i], y[i]);
            }
            digest = (digest + sum) * ODD;
        }
        return digest;
    }

    static long ofGeometries(List<Geometry> hulls) {
        long digest = 0;
        for (Geometry hull : hulls) {
            digest = plus(digest, hull);
        }
        return digest;
    }

    static long plus(long digest, Hull hull) {
        long sum = hull.size();
        for (long i = 0; i < hull.size(); i++) {
            sum += vertex(hull.x(i), hull.y(i));
        }
        return (digest + sum) * ODD;
    }

    static long plus(long digest, Geometry hull) {
        CoordinateSequence ring = vertices(hull);
        int size = hull instanceof Polygon ? ring.size() - 1 : ring.size();
        long sum = size;
        for (int i = 0; i < size; i++) {
            sum += vertex(ring.getX(i), ring.getY(i));
        }
        return (digest + sum) * ODD;
    }

    /** Copies nothing, unlike {@link Geometry#getCoordinates}. */
    static CoordinateSequence vertices(Geometry geometry) {
        return geometry instanceof Polygon polygon
                ? polygon.getExteriorRing().getCoordinateSequence()
                : geometry instanceof LineString line
                        ? line.getCoordinateSequence()
                        : ((Point) geometry).getCoordinateSequence();
    }

    /** The rotations bring the digits of whole numbers down to where a product keeps them. */
    private static long vertex(double x, double y) {
        return Long.rotateLeft(Double.doubleToRawLongBits(x), 24) ^ Long.rotateLeft(Double.doubleToRawLongBits(y), 44);
    }
}
