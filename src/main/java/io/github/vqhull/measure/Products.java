package io.github.vqhull.measure;

/**
 * The cross and dot product of the vector from vertex a to b with that from c to d. The sign is exact and the relative
 * error below 2^-50, however much cancels.
 */
final class Products {
    // Between these sizes the products of differences, and their rounding errors, are normal doubles.
    private static final double LARGEST = 0x1p400;
    private static final double SMALLEST = 0x1p-400;

    private Products() {}

    static Wide cross(Ring ring, long a, long b, long c, long d) {
        return rounded(ring.x(b), ring.x(a), ring.y(d), ring.y(c), ring.y(b), ring.y(a), ring.x(d), ring.x(c));
    }

    static Wide dot(Ring ring, long a, long b, long c, long d) {
        return rounded(ring.x(b), ring.x(a), ring.x(d), ring.x(c), ring.y(a), ring.y(b), ring.y(d), ring.y(c));
    }

    static Dyadic exactCross(Ring ring, long a, long b, long c, long d) {
        return exact(ring.x(b), ring.x(a), ring.y(d), ring.y(c), ring.y(b), ring.y(a), ring.x(d), ring.x(c));
    }

    static Dyadic exactDot(Ring ring, long a, long b, long c, long d) {
        return exact(ring.x(b), ring.x(a), ring.x(d), ring.x(c), ring.y(a), ring.y(b), ring.y(d), ring.y(c));
    }

    /** Returns (p1 - p0)(q1 - q0) - (r1 - r0)(s1 - s0). */
    private static Wide rounded(
            double p1, double p0, double q1, double q0, double r1, double r0, double s1, double s0) {
        double p = p1 - p0;
        double q = q1 - q0;
        double r = r1 - r0;
        double s = s1 - s0;
        if (inRange(p) && inRange(q) && inRange(r) && inRange(s)) {
            // Kahan's determinant, whose relative error is at most 2^-52.
            double rs = r * s;
            double head = Math.fma(p, q, -rs) - Math.fma(r, s, -rs);
            double pLost = lost(p1, p0);
            double qLost = lost(q1, q0);
            double rLost = lost(r1, r0);
            double sLost = lost(s1, s0);
            if (pLost == 0 && qLost == 0 && rLost == 0 && sLost == 0) {
                return Wide.of(head);
            }
            // The tail is below 2^-52 of the two products, and its own error below 2^-50 of that.
            double result = head + ((p * qLost + pLost * q) - (r * sLost + rLost * s));
            if (Math.abs(result) >= 0x1p-48 * (Math.abs(p * q) + Math.abs(rs))) {
                return Wide.of(result);
            }
        }
        return exact(p1, p0, q1, q0, r1, r0, s1, s0).rounded();
    }

    private static Dyadic exact(
            double p1, double p0, double q1, double q0, double r1, double r0, double s1, double s0) {
        return Dyadic.difference(p1, p0)
                .times(Dyadic.difference(q1, q0))
                .minus(Dyadic.difference(r1, r0).times(Dyadic.difference(s1, s0)));
    }

    private static boolean inRange(double difference) {
        double size = Math.abs(difference);
        return size == 0 || (size >= SMALLEST && size <= LARGEST);
    }

    /** Returns exactly what rounding takes from a - b, by Knuth's two-sum. */
    private static double lost(double a, double b) {
        double difference = a - b;
        double bPart = a - difference;
        return (a - (difference + bPart)) + (bPart - b);
    }
}
