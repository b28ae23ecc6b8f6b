package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.exact.Orientation;
import io.github.vqhull.sphere.Arc;
import io.github.vqhull.sphere.Degrees;
import io.github.vqhull.sphere.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Redraws a hull on the sphere with lines that are straight in degrees, and longitudes from -180 to 180.
 *
 * <p>A meridian meets a hull in one stretch, whose ends are on an edge or at a pole. So the hull is a top and a bottom
 * latitude over a range of longitudes, and the antimeridian cuts that range into at most two. Both are traced on the same
 * meridians, which keeps them from crossing however thin the hull is.
 */
final class MapParts {
    /** How far a line may stray from its arc, in degrees. It is about 100 m. */
    private static final double TOLERANCE = 0.001;

    /** An edge that gains longitude, from its western end a to its eastern end b. */
    private record Edge(Position a, Position b, boolean top, double west, double east) {
        static Edge of(Position a, Position b, boolean top) {
            double west = Degrees.reduce(a.longitude()) + 0.0;
            double east = Degrees.reduce(b.longitude()) + 0.0;
            return new Edge(a, b, top, west == 180 ? -180 : west, east == -180 ? 180 : east);
        }

        /** Returns the first and last longitude of each piece that the antimeridian leaves. */
        double[][] pieces() {
            return west < east ? new double[][] {{west, east}} : new double[][] {{west, 180}, {-180, east}};
        }

        double latitudeAt(double longitude) {
            if (longitude == west || longitude == east) {
                return longitude == west ? a.latitude() : b.latitude();
            }
            return Arc.latitudeAt(a, b, longitude > west ? longitude - west : (longitude + 180) + (180 - west));
        }
    }

    private final boolean ring;
    private final double[] meridians;
    private final double[] tops;
    private final double[] bottoms;
    /** Whether the hull reaches from each meridian to the next. */
    private final boolean[] joined;

    private MapParts(List<Edge> edges, Set<Double> longitudes, boolean ring) {
        this.ring = ring;
        meridians = longitudes.stream().mapToDouble(Double::doubleValue).toArray();
        tops = new double[meridians.length];
        bottoms = new double[meridians.length];
        joined = new boolean[meridians.length];
        Arrays.fill(tops, 90);
        Arrays.fill(bottoms, -90);
        for (Edge edge : edges) {
            for (double[] piece : edge.pieces()) {
                int last = Arrays.binarySearch(meridians, piece[1]);
                for (int i = Arrays.binarySearch(meridians, piece[0]); i <= last; i++) {
                    (edge.top ? tops : bottoms)[i] = edge.latitudeAt(meridians[i]);
                    joined[i] |= i < last;
                }
            }
        }
    }

    static List<Outline> of(Outline hull) {
        List<Position> vertices = hull.positions();
        boolean ring = vertices.size() > 2;
        List<Edge> edges = new ArrayList<>();
        Set<Double> meridians = new TreeSet<>();
        boolean straight = true;
        for (int i = 0; i < (ring ? vertices.size() : vertices.size() - 1); i++) {
            Position a = vertices.get(i);
            Position b = vertices.get((i + 1) % vertices.size());
            double gain = Arc.eastward(a, b);
            straight &= Math.abs(Degrees.reduce(a.longitude()) - Degrees.reduce(b.longitude())) < 180;
            straight &= Math.abs(a.latitude()) < 90 && Math.abs(b.latitude()) < 90;
            if (gain != 0) {
                Edge edge = gain > 0 ? Edge.of(a, b, true) : Edge.of(b, a, !ring);
                edges.add(edge);
                for (double[] piece : edge.pieces()) {
                    meridians.addAll(List.of(piece[0], piece[1]));
                    straight &= !divide(edge, piece[0], piece[1], meridians);
                }
            }
        }
        Trace asGiven = new Trace();
        vertices.forEach(vertex -> asGiven.add(Degrees.reduce(vertex.longitude()), vertex.latitude()));
        if (straight && (!ring || isConvex(asGiven.line()))) {
            return List.of(asGiven.line());
        } else if (edges.isEmpty() && !ring) {
            return alongMeridians(vertices.getFirst(), vertices.getLast());
        }
        List<Outline> parts = new MapParts(edges, meridians, ring).parts();
        return parts.isEmpty() ? List.of(asGiven.line()) : parts;
    }

    /** Adds the meridians that a stretch of an edge needs, and says whether there were any. */
    private static boolean divide(Edge edge, double from, double to, Set<Double> meridians) {
        double width = to - from;
        double start = edge.latitudeAt(from);
        double rise = edge.latitudeAt(to) - start;
        // Two probes, since an arc that crosses the equator may meet its chord in the middle.
        double stray = Math.max(
                Math.abs(edge.latitudeAt(from + width / 3) - (start + rise / 3)),
                Math.abs(edge.latitudeAt(to - width / 3) - (start + 2 * rise / 3)));
        if (width < TOLERANCE / 2 || stray * width <= TOLERANCE / 2 * Math.hypot(width, rise)) {
            return false;
        }
        double middle = from + width / 2 + 0.0;
        meridians.add(middle);
        divide(edge, from, middle, meridians);
        divide(edge, middle, to, meridians);
        return true;
    }

    private static boolean isConvex(Outline ring) {
        for (int a = 0; a < ring.size(); a++) {
            int b = (a + 1) % ring.size();
            int c = (a + 2) % ring.size();
            if (Orientation.of(ring.x(a), ring.y(a), ring.x(b), ring.y(b), ring.x(c), ring.y(c)) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Draws an arc that ends at a pole, passes over one, or lies on the antimeridian. */
    private static List<Outline> alongMeridians(Position a, Position b) {
        double aLongitude = Degrees.reduce((Math.abs(a.latitude()) < 90 ? a : b).longitude());
        double bLongitude = Degrees.reduce((Math.abs(b.latitude()) < 90 ? b : a).longitude());
        if (Degrees.cos(aLongitude - bLongitude) > 0) {
            return List.of(upright(aLongitude, a.latitude(), b.latitude()));
        }
        double pole = Math.copySign(90, a.latitude() + b.latitude());
        return List.of(upright(aLongitude, a.latitude(), pole), upright(bLongitude, pole, b.latitude()));
    }

    private static Outline upright(double longitude, double from, double to) {
        return new Trace().add(longitude, from).add(longitude, to).line();
    }

    private List<Outline> parts() {
        List<Outline> parts = new ArrayList<>();
        for (int first = 0, last = 0; last < meridians.length; last++) {
            if (!joined[last]) {
                Outline part = part(first, last);
                if (part.size() > (ring ? 2 : 1)) { // or else it is a tip that rounding has flattened
                    parts.add(part);
                }
                first = last + 1;
            }
        }
        return parts;
    }

    private Outline part(int first, int last) {
        Trace trace = new Trace();
        for (int i = first; i <= last; i++) {
            if (tops[i] < 90 || !ring || i == first || i == last) {
                trace.add(meridians[i], tops[i]);
            }
        }
        for (int i = last; ring && i >= first; i--) {
            if (bottoms[i] > -90 || i == first || i == last) {
                trace.add(meridians[i], bottoms[i]);
            }
        }
        return ring ? trace.ring() : trace.line();
    }
}
