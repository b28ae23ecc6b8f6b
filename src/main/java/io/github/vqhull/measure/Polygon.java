package io.github.vqhull.measure;

import io.github.vqhull.exact.Orientation;

/** The measures that follow from the fan of triangles around the first vertex. */
final class Polygon {
    private Polygon() {}

    static double area(Ring ring) {
        Wide twice = Wide.ZERO;
        for (long i = 2; i < ring.size(); i++) {
            twice = twice.plus(twiceTriangle(ring, i));
        }
        return twice.times(0.5).toDouble();
    }

    static Xy centroid(Ring ring) {
        if (ring.size() < 2) {
            return vertex(ring, 0);
        }
        if (ring.size() == 2) {
            return moved(ring, 0, dx(ring, 0, 1).times(0.5), dy(ring, 0, 1).times(0.5));
        }
        Wide weights = Wide.ZERO;
        Wide x = Wide.ZERO;
        Wide y = Wide.ZERO;
        for (long i = 2; i < ring.size(); i++) {
            Wide weight = twiceTriangle(ring, i);
            weights = weights.plus(weight);
            x = x.plus(weight.times(dx(ring, 0, i - 1).plus(dx(ring, 0, i))));
            y = y.plus(weight.times(dy(ring, 0, i - 1).plus(dy(ring, 0, i))));
        }
        return moved(ring, 0, x.over(weights.times(3)), y.over(weights.times(3)));
    }

    static boolean contains(Ring ring, double x, double y) {
        if (ring.size() == 0 || !Double.isFinite(x) || !Double.isFinite(y)) {
            return false;
        }
        long last = ring.size() - 1;
        if (last < 2) {
            return side(ring, 0, last, x, y) == 0
                    && between(x, ring.x(0), ring.x(last))
                    && between(y, ring.y(0), ring.y(last));
        }
        if (side(ring, 0, 1, x, y) > 0 || side(ring, 0, last, x, y) < 0) {
            return false;
        }
        // The point stays in the wedge between the rays from vertex 0 through low and high.
        long low = 1;
        long high = last;
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            if (side(ring, 0, middle, x, y) <= 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return side(ring, low, high, x, y) <= 0;
    }

    /** Returns a vertex, or NaN if there are none. */
    static Xy vertex(Ring ring, long i) {
        return ring.size() == 0 ? new Xy(Double.NaN, Double.NaN) : new Xy(ring.x(i), ring.y(i));
    }

    static Xy moved(Ring ring, long vertex, Wide dx, Wide dy) {
        return new Xy(dx.from(ring.x(vertex)), dy.from(ring.y(vertex)));
    }

    static Wide dx(Ring ring, long from, long to) {
        return Wide.difference(ring.x(to), ring.x(from));
    }

    static Wide dy(Ring ring, long from, long to) {
        return Wide.difference(ring.y(to), ring.y(from));
    }

    /** Twice the area of the triangle 0, i - 1, i. It is positive, so nothing cancels in a sum of them. */
    private static Wide twiceTriangle(Ring ring, long i) {
        return Products.cross(ring, 0, i, 0, i - 1);
    }

    private static int side(Ring ring, long from, long to, double x, double y) {
        return Orientation.of(ring.x(from), ring.y(from), ring.x(to), ring.y(to), x, y);
    }

    private static boolean between(double value, double a, double b) {
        return Math.min(a, b) <= value && value <= Math.max(a, b);
    }
}
