package io.github.vqhull.measure;

/**
 * {@link Polygon}'s sums in plain doubles, for the hull from {@code from} up to {@code to}.
 *
 * <p>With u = 2^-53, a sum of two products of differences is off by at most 4u times the sum of the products'
 * magnitudes. The stated accuracy of 10^-13 is 900u.
 */
final class PlainPolygon {
    /**
     * How many times the products' magnitudes may exceed their sum. Then the products cost the area 256u, and adding up
     * the triangles at most one u each.
     */
    private static final double MOST_CANCELLATION = 64;

    // For squared lengths and areas. The product of two such values is a normal double, with room to spare.
    private static final double SMALLEST = 0x1p-400;
    private static final double LARGEST = 0x1p400;

    private PlainPolygon() {}

    /** Tells whether a product of two lengths is so far from overflow and underflow that neither needs counting. */
    static boolean inRange(double product) {
        return product >= SMALLEST && product <= LARGEST;
    }

    /** Returns NaN if the area could be inaccurate. */
    static double area(double[] x, double[] y, int from, int to) {
        double twice = 0;
        double magnitudes = 0;
        for (int i = from + 2; i < to; i++) {
            double left = (x[i] - x[from]) * (y[i - 1] - y[from]);
            double right = (y[i] - y[from]) * (x[i - 1] - x[from]);
            twice += left - right;
            magnitudes += Math.abs(left) + Math.abs(right);
        }
        return isAccurate(twice, magnitudes) ? twice / 2 : Double.NaN;
    }

    /** Returns false, and writes nothing, if the centroid could be inaccurate. */
    static boolean centroid(double[] x, double[] y, int from, int to, double[] out, int at) {
        if (to - from == 2) {
            double dx = x[to - 1] - x[from];
            double dy = y[to - 1] - y[from];
            return inRange(dx * dx + dy * dy) && write(x[from] + dx / 2, y[from] + dy / 2, out, at);
        }
        double twice = 0;
        double magnitudes = 0;
        double momentX = 0;
        double momentY = 0;
        double spreadX = 0;
        double spreadY = 0;
        for (int i = from + 2; i < to; i++) {
            double ax = x[i - 1] - x[from];
            double ay = y[i - 1] - y[from];
            double bx = x[i] - x[from];
            double by = y[i] - y[from];
            double weight = bx * ay - by * ax;
            twice += weight;
            magnitudes += Math.abs(bx * ay) + Math.abs(by * ax);
            momentX += weight * (ax + bx);
            momentY += weight * (ay + by);
            spreadX += ax * ax + bx * bx;
            spreadY += ay * ay + by * by;
        }
        return isAccurate(twice, magnitudes)
                && inRange(spreadX)
                && inRange(spreadY)
                && write(x[from] + momentX / (3 * twice), y[from] + momentY / (3 * twice), out, at);
    }

    private static boolean isAccurate(double sum, double magnitudes) {
        return inRange(sum) && magnitudes <= MOST_CANCELLATION * sum;
    }

    private static boolean write(double x, double y, double[] out, int at) {
        out[at] = x;
        out[at + 1] = y;
        return true;
    }
}
