package io.github.vqhull.sphere;

/** The exact orientation of three points on the sphere, which is the only predicate that a hull needs. */
final class Turn {
    // With u = 2^-53 and s the sum of the six differences' magnitudes, the determinant is off by under 19 u s + 97 u^2.
    private static final double RELATIVE_ERROR = 0x1p-48;
    private static final double ABSOLUTE_ERROR = 0x1p-96;

    private Turn() {}

    /** Returns 1 if a, b, c run clockwise seen from outside, -1 if counter-clockwise, and 0 on one great circle. */
    static int of(Position a, Position b, Position c) {
        double determinant = determinant(a, b, c);
        if (Math.abs(determinant) > RELATIVE_ERROR * (reach(a, b) + reach(a, c)) + ABSOLUTE_ERROR) {
            return determinant < 0 ? 1 : -1;
        }
        boolean plainlyZero = (vanishes(a, b, c) && vanishes(b, c, a) && vanishes(c, a, b))
                || repeats(a, b)
                || repeats(b, c)
                || repeats(c, a);
        return plainlyZero ? 0 : -a.exact().cross(b.exact()).signOfDot(c.exact());
    }

    /** Returns the rounded determinant. Taking differences first makes its error shrink with the triangle. */
    static double determinant(Position a, Position b, Position c) {
        double bx = b.x() - a.x();
        double by = b.y() - a.y();
        double bz = b.z() - a.z();
        double cx = c.x() - a.x();
        double cy = c.y() - a.y();
        double cz = c.z() - a.z();
        return a.x() * (by * cz - bz * cy) + a.y() * (bz * cx - bx * cz) + a.z() * (bx * cy - by * cx);
    }

    private static double reach(Position a, Position b) {
        return Math.abs(b.x() - a.x()) + Math.abs(b.y() - a.y()) + Math.abs(b.z() - a.z());
    }

    /** Whether a factor of the determinant's term in c.z is zero, which settles the equator and each meridian. */
    private static boolean vanishes(Position a, Position b, Position c) {
        return c.sinLat() == 0
                || a.cosLat() == 0
                || b.cosLat() == 0
                || (a.cosLon() == b.cosLon() && a.sinLon() == b.sinLon())
                || (a.cosLon() == -b.cosLon() && a.sinLon() == -b.sinLon());
    }

    private static boolean repeats(Position a, Position b) {
        return a.sinLat() == b.sinLat()
                && a.cosLat() == b.cosLat()
                && a.sinLon() == b.sinLon()
                && a.cosLon() == b.cosLon();
    }
}
