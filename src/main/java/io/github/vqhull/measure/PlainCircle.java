package io.github.vqhull.measure;

/**
 * {@link EnclosingCircle} in plain doubles, by Elzinga and Hearn's method: the smallest circle around two or three
 * vertices is replaced by the smallest around those and the vertex that is farthest outside it.
 *
 * <p>The result is checked, so the choices need not be exact. No enclosing circle is smaller than that of three
 * vertices, and that one is accepted only if it holds all the others.
 */
final class PlainCircle {
    private static final int ROUNDS = 12;

    private PlainCircle() {}

    /** Writes x, y and the radius for the hull from {@code from} up to {@code to}, or else returns false. */
    static boolean enclose(double[] x, double[] y, int from, int to, double[] out, int at) {
        int a = from;
        int b = (from + to) >>> 1;
        int c = b;
        for (int round = 0; round < ROUNDS; round++) {
            // Puts the widest angle at c. It is at least 60 degrees, so its cotangent is accurate.
            for (int turn = 0; turn < 2 && !isWidestAtC(x, y, a, b, c); turn++) {
                int first = a;
                a = b;
                b = c;
                c = first;
            }
            double cotangent = cotangent(x, y, a, b, c);
            double centreX = ((x[b] - x[a]) - (y[b] - y[a]) * cotangent) / 2; // from a
            double centreY = ((y[b] - y[a]) + (x[b] - x[a]) * cotangent) / 2;
            double squaredRadius = squared(centreX, centreY);
            if (!PlainPolygon.inRange(squaredRadius)) {
                return false;
            }
            int p = -1;
            double farthest = squaredRadius * (1 + Disc.RIM);
            for (int v = from; v < to; v++) {
                double distance = squared(x[v] - x[a] - centreX, y[v] - y[a] - centreY);
                if (distance > farthest) {
                    farthest = distance;
                    p = v;
                }
            }
            if (p < 0) {
                out[at] = x[a] + centreX;
                out[at + 1] = y[a] + centreY;
                out[at + 2] = Math.sqrt(squaredRadius);
                return true;
            }
            if (cotangent == 0) {
                c = p;
                continue;
            }
            double withoutA = squaredDiameter(x, y, p, b, c);
            double withoutB = squaredDiameter(x, y, a, p, c);
            double withoutC = squaredDiameter(x, y, a, b, p);
            if (withoutA >= withoutB && withoutA >= withoutC) {
                a = p;
            } else if (withoutB >= withoutC) {
                b = p;
            } else {
                c = p;
            }
        }
        return false;
    }

    /** That of the smallest circle around three vertices. */
    private static double squaredDiameter(double[] x, double[] y, int a, int b, int c) {
        if (!isWidestAtC(x, y, a, b, c)) {
            return squaredDiameter(x, y, b, c, a);
        }
        double cotangent = cotangent(x, y, a, b, c);
        return squared(x[b] - x[a], y[b] - y[a]) * (1 + cotangent * cotangent);
    }

    /** Returns the cotangent of the angle from a to b at c: 0 if the angle is not acute, and NaN if out of range. */
    private static double cotangent(double[] x, double[] y, int a, int b, int c) {
        double dot = dotAt(x, y, c, a, b);
        if (dot <= 0) {
            return 0;
        }
        double cross = (x[a] - x[c]) * (y[b] - y[c]) - (y[a] - y[c]) * (x[b] - x[c]);
        return PlainPolygon.inRange(Math.abs(cross)) ? dot / cross : Double.NaN;
    }

    /** Compares dot products, since the two long sides of a needle may round to the same length. */
    private static boolean isWidestAtC(double[] x, double[] y, int a, int b, int c) {
        double atC = dotAt(x, y, c, a, b);
        return !(atC > dotAt(x, y, a, b, c) || atC > dotAt(x, y, b, c, a));
    }

    private static double dotAt(double[] x, double[] y, int corner, int a, int b) {
        return (x[a] - x[corner]) * (x[b] - x[corner]) + (y[a] - y[corner]) * (y[b] - y[corner]);
    }

    private static double squared(double dx, double dy) {
        return dx * dx + dy * dy;
    }
}
