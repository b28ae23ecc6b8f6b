package io.github.vqhull.sphere;

/** Rounded figures of the shorter great-circle arc from a to b. */
public final class Arc {
    private Arc() {}

    /** Returns the length in radians. */
    public static double length(Position a, Position b) {
        double apart = norm(a.x() - b.x(), a.y() - b.y(), a.z() - b.z());
        return 2 * StrictMath.atan2(apart, norm(a.x() + b.x(), a.y() + b.y(), a.z() + b.z()));
    }

    /** Returns the degrees of longitude that the arc gains, or 0 if it runs along meridians, even over a pole. */
    public static double eastward(Position a, Position b) {
        double from = Degrees.reduce(a.longitude());
        double to = Degrees.reduce(b.longitude());
        // Measuring from the antimeridian keeps a short step across it from rounding to nothing.
        double shift = Math.abs(to - from) > 180 ? Math.copySign(180, to) : 0;
        double gain = (to - shift) - (from + shift);
        return a.cosLat() == 0 || b.cosLat() == 0 || Math.abs(gain) >= 180 ? 0 : gain;
    }

    /** Returns the latitude of an arc that gains longitude, that many degrees east of a. */
    public static double latitudeAt(Position a, Position b, double east) {
        double gain = eastward(a, b);
        double height =
                a.sinLat() * b.cosLat() * Degrees.sin(gain - east) + b.sinLat() * a.cosLat() * Degrees.sin(east);
        return Math.toDegrees(StrictMath.atan2(height, a.cosLat() * b.cosLat() * Degrees.sin(gain)));
    }

    private static double norm(double x, double y, double z) {
        return StrictMath.hypot(StrictMath.hypot(x, y), z);
    }
}
