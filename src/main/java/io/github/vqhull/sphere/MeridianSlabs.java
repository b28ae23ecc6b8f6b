package io.github.vqhull.sphere;

import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.Kernel;
import java.util.Arrays;

/**
 * The interior filter of the sphere: a row of boxes in longitude and latitude that hold no vertex, so a point is tested
 * without trigonometry. The planar filters serve only for a part of it, because in degrees a spherical polygon is not convex.
 *
 * <p>Each box is estimated in floating point, and used only if the exact predicate finds its four corners in the
 * polygon. It is then shrunk by more than an arc between two corners bulges, and than rounding moves any point.
 */
final class MeridianSlabs {
    /** Holds no point. */
    static final MeridianSlabs NONE = new MeridianSlabs(1, 0, 0, new double[0]);

    /** Holds nearly every valid point, for when there is no hemisphere and so no vertex. */
    static final MeridianSlabs ALL = new MeridianSlabs(1, 0, 0, new double[] {Math.nextDown(-90.0), Math.nextUp(90.0)});

    /** In degrees. Rounding moves a point by under 2^-41 of them, on the way to its slab or to its vector. */
    private static final double MARGIN = 0x1p-36;

    private static final long LEAST_PER_TURN = 16; // the bound on the bulge needs narrow slabs
    private static final long MOST_PER_TURN = 1L << 40;
    // Adding this leaves the nearest integer in the low bits of a double.
    private static final double ROUNDER = 0x1.8p52;

    /** The first slab's western side, written as most of the input seems to write its longitudes. */
    private final double west;

    private final double width;
    private final double scale;
    private final long origin;
    /** Takes up to three whole turns off a slab's number, so the usual ways to write a longitude all find it. */
    private final long withoutTurns;
    /** The floor and ceiling of each slab. */
    private final double[] ranges;

    /** Slab k is centred on the meridian (first + k) 360 / perTurn, where perTurn is a power of two. */
    private MeridianSlabs(long perTurn, long first, int turns, double[] ranges) {
        width = 360.0 / perTurn;
        west = (first - 0.5) * width + 360 * turns;
        scale = perTurn / 360.0;
        origin = Double.doubleToRawLongBits(ROUNDER) + first - 2 * perTurn;
        withoutTurns = ~(3 * perTurn);
        this.ranges = ranges;
    }

    /** Fits from about {@code slabs} to twice as many into a polygon. */
    static MeridianSlabs within(SphericalPolygon polygon, int slabs) {
        if (!polygon.fitsHemisphere() || polygon.support().size() < 3) {
            return polygon.fitsHemisphere() ? NONE : ALL;
        }
        double start = Degrees.reduce(polygon.support().get(0).longitude());
        double west = 0;
        double east = 0;
        for (Position vertex : polygon.support()) {
            double offset = vertex.cosLat() == 0 ? 0 : Degrees.reduce(Degrees.reduce(vertex.longitude()) - start);
            west = Math.min(west, offset);
            east = Math.max(east, offset);
        }
        if (polygon.contains(0, 90) || polygon.contains(0, -90)) {
            west = 0;
            east = 360;
        }
        double span = east - west;
        long perTurn = Long.highestOneBit((long) Math.max(LEAST_PER_TURN, Math.min(720 * slabs / span, MOST_PER_TURN)));
        double width = 360.0 / perTurn;
        long first = Math.round(Degrees.reduce(start + west) / width);
        int count = (int) Math.min(perTurn, (long) (span / width) + 2);
        int turns = turnsOfMost(polygon, (first - 0.5) * width);
        return new MeridianSlabs(perTurn, first, turns, ranges(polygon, first, count, width));
    }

    /** Returns the whole turns, from -1 to 1, that most vertices lie beyond a longitude as they were given. */
    private static int turnsOfMost(SphericalPolygon polygon, double west) {
        double[] turns = polygon.support().stream()
                .mapToDouble(vertex -> Math.floor((vertex.longitude() - west) / 360))
                .sorted()
                .toArray();
        return (int) Math.max(-1, Math.min(turns[turns.length / 2], 1));
    }

    private static double[] ranges(SphericalPolygon polygon, long first, int count, double width) {
        double[] westSides = crossings(polygon, (first - 0.5) * width - MARGIN, count, width);
        double[] eastSides = crossings(polygon, (first + 0.5) * width + MARGIN, count, width);
        double inset = Math.toRadians(width) * width / 8 + MARGIN; // twice the greatest bulge
        double[] ranges = new double[2 * count];
        for (int slab = 0; slab < count; slab++) {
            double west = (first + slab - 0.5) * width - MARGIN;
            double east = (first + slab + 0.5) * width + MARGIN;
            double floor = Math.max(westSides[2 * slab], eastSides[2 * slab]);
            double ceiling = Math.min(westSides[2 * slab + 1], eastSides[2 * slab + 1]);
            if (polygon.contains(west, floor)
                    && polygon.contains(east, floor)
                    && polygon.contains(west, ceiling)
                    && polygon.contains(east, ceiling)) {
                ranges[2 * slab] = floor + inset;
                ranges[2 * slab + 1] = ceiling - inset;
            }
        }
        return ranges;
    }

    /** Estimates a low and a high latitude just inside the polygon, on each of some evenly spaced meridians. */
    private static double[] crossings(SphericalPolygon polygon, double firstMeridian, int count, double width) {
        double[] latitudes = new double[2 * count];
        Arrays.setAll(latitudes, i -> i % 2 == 0 ? -90 : 90);
        double nudge = width / 64; // more than an estimate is off, unless the edge is nearly a meridian
        for (int i = 0; i < polygon.support().size(); i++) {
            boolean upper = Arc.eastward(polygon.support().get(i), polygon.after(i)) > 0;
            Position a = upper ? polygon.support().get(i) : polygon.after(i);
            Position b = upper ? polygon.after(i) : polygon.support().get(i);
            double gain = Arc.eastward(a, b);
            double offset = Degrees.reduce(Degrees.reduce(a.longitude()) - firstMeridian);
            for (double from : new double[] {offset, offset + 360}) {
                for (long k = (long) Math.max(0, Math.ceil(from / width)); k < count && k * width < from + gain; k++) {
                    latitudes[2 * (int) k + (upper ? 1 : 0)] =
                            Arc.latitudeAt(a, b, k * width - from) + (upper ? -nudge : nudge);
                }
            }
        }
        return latitudes;
    }

    /** Returns points whose planar hull holds only what is valid and certainly no vertex. */
    ArraySource innerCorners(Kernel kernel) {
        return InnerCorners.of(west, width, ranges, kernel);
    }

    long bytes() {
        return (long) Double.BYTES * ranges.length;
    }

    /** Whether a point is valid and certainly no vertex. */
    boolean contains(double longitude, double latitude) {
        long slab = (Double.doubleToRawLongBits(longitude * scale + ROUNDER) - origin) & withoutTurns;
        return slab >= 0
                && slab < ranges.length >> 1
                && latitude > ranges[2 * (int) slab]
                && latitude < ranges[2 * (int) slab + 1];
    }

    /** Returns the first position from {@code from} up to {@code to} whose point is not contained, or else {@code to}. */
    int skip(double[] longitudes, double[] latitudes, int from, int to) {
        int i = from;
        while (i < to && contains(longitudes[i], latitudes[i])) {
            i++;
        }
        return i;
    }
}
