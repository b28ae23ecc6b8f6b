package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.sphere.Arc;
import io.github.vqhull.sphere.Degrees;
import io.github.vqhull.sphere.Position;
import io.github.vqhull.sphere.SphericalPolygon;
import java.util.List;

/** The azimuthal equidistant projection, which can show the whole sphere. North is up, and the unit is a degree. */
record Globe(Position centre) {
    private static final double STEP = Math.toRadians(1);

    /** The weight of a hull's vertices beside that of its area, which decides only if it has next to none. */
    private static final double VERTEX_WEIGHT = 1e-6;

    private record Vector(double x, double y, double z) {
        static final Vector ZERO = new Vector(0, 0, 0);

        static Vector of(Position point) {
            return new Vector(point.x(), point.y(), point.z());
        }

        Vector plus(double factor, Vector other) {
            return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
        }

        Vector cross(Vector other) {
            return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }

        Vector unit() {
            double length = Math.sqrt(x * x + y * y + z * z);
            return length > 0 ? ZERO.plus(1 / length, this) : ZERO;
        }
    }

    /** Centres the projection on the mean of the hulls' centroids. */
    static Globe centredOn(List<NamedHull> hulls) {
        Vector sum = Vector.ZERO;
        for (NamedHull hull : hulls) {
            List<Position> ring = hull.outline().positions();
            Vector moment = Vector.ZERO;
            for (int i = 0; i < ring.size(); i++) {
                Position a = ring.get(i);
                Position b = ring.get((i + 1) % ring.size());
                moment = moment.plus(Arc.length(a, b), inward(a, b)).plus(VERTEX_WEIGHT / ring.size(), Vector.of(a));
            }
            sum = sum.plus(1, moment.unit());
        }
        return new Globe(Position.of(
                Math.toDegrees(Math.atan2(sum.y, sum.x)),
                Math.toDegrees(Math.atan2(sum.z, Math.hypot(sum.x, sum.y))),
                0));
    }

    /** Projects points, but for those that are not on the globe. */
    Outline dots(Outline points) {
        Trace trace = new Trace();
        for (int i = 0; i < points.size(); i++) {
            if (Position.isValid(points.x(i), points.y(i))) {
                project(Vector.of(Position.of(points.x(i), points.y(i), 0)), trace);
            }
        }
        return trace.line();
    }

    /** Projects a hull's vertices, and enough points between them to show its edges bend. */
    Outline boundary(Outline hull) {
        List<Position> ring = hull.positions();
        Trace trace = new Trace();
        for (int i = 0; i < ring.size(); i++) {
            Position a = ring.get(i);
            Position b = ring.get((i + 1) % ring.size());
            Vector ahead = Vector.of(a).cross(inward(a, b));
            double length = Arc.length(a, b);
            for (int step = 0; step == 0 || step * STEP < length; step++) {
                project(
                        Vector.ZERO.plus(Math.cos(step * STEP), Vector.of(a)).plus(Math.sin(step * STEP), ahead),
                        trace);
            }
        }
        return trace.line();
    }

    /** Whether a hull holds the far side of the globe, so that it lies outside its projected boundary. */
    boolean turnsInsideOut(Outline hull) {
        return new SphericalPolygon(hull.positions(), true).contains(centre.longitude() + 180, -centre.latitude());
    }

    /** Returns the pole of an edge's great circle on the side of the hull. */
    private static Vector inward(Position a, Position b) {
        return Vector.of(b).cross(Vector.of(a)).unit();
    }

    private void project(Vector point, Trace into) {
        double out = point.x * centre.cosLon() + point.y * centre.sinLon();
        double east = point.y * centre.cosLon() - point.x * centre.sinLon();
        double north = point.z * centre.cosLat() - out * centre.sinLat();
        double distance =
                Math.toDegrees(Math.atan2(Math.hypot(east, north), out * centre.cosLat() + point.z * centre.sinLat()));
        double bearing = Math.toDegrees(Math.atan2(east, north));
        into.add(distance * Degrees.sin(bearing), distance * Degrees.cos(bearing));
    }
}
