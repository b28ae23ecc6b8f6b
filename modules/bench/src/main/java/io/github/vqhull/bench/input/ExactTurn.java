package io.github.vqhull.bench.input;

import java.math.BigDecimal;

/** An exact orientation test that shares no code with the library that it checks. One thread uses an instance. */
final class ExactTurn {
    /** Several times the rounding error of the determinant, relative to its two products. */
    private static final double RELATIVE_ERROR = 0x1p-50;
    /** Far more than underflow can add to that error. */
    private static final double ABSOLUTE_ERROR = 0x1p-1000;
    /** The rounding error of a product of two values above this cannot underflow. */
    private static final double LEAST_FACTOR = 0x1p-450;

    private final double[] terms = new double[12];
    private int length;

    /** Returns 1 if a, b, c turn left, -1 if they turn right, and 0 if they are collinear. */
    int sign(double ax, double ay, double bx, double by, double cx, double cy) {
        int certain = certainSign(ax, ay, bx, by, cx, cy);
        if (certain != 0) {
            return certain;
        }
        // Scaling an axis by a power of two keeps the sign, and brings the products into range.
        double s = unitScale(ax, bx, cx);
        double t = unitScale(ay, by, cy);
        if (s == 0 || t == 0) {
            return difference(bx, ax)
                    .multiply(difference(cy, ay))
                    .compareTo(difference(by, ay).multiply(difference(cx, ax)));
        }
        return scaledSign(ax * s, ay * t, bx * s, by * t, cx * s, cy * t);
    }

    /** Returns 0 when floating point cannot tell, which includes overflow. */
    private static int certainSign(double ax, double ay, double bx, double by, double cx, double cy) {
        double left = (bx - ax) * (cy - ay);
        double right = (by - ay) * (cx - ax);
        double error = (Math.abs(left) + Math.abs(right)) * RELATIVE_ERROR + ABSOLUTE_ERROR;
        return Math.abs(left - right) > error ? (int) Math.signum(left - right) : 0;
    }

    private int scaledSign(double ax, double ay, double bx, double by, double cx, double cy) {
        int certain = certainSign(ax, ay, bx, by, cx, cy);
        if (certain != 0) {
            return certain;
        }
        length = 0;
        addCross(ax, ay, bx, by);
        addCross(bx, by, cx, cy);
        addCross(cx, cy, ax, ay);
        return length == 0 ? 0 : (int) Math.signum(terms[length - 1]);
    }

    private void addCross(double px, double py, double qx, double qy) {
        add(px * qy);
        add(Math.fma(px, qy, -(px * qy)));
        add(-(py * qx));
        add(-Math.fma(py, qx, -(py * qx)));
    }

    /** Shewchuk's grow-expansion: the terms stay non-zero, rising and without overlap, so the last has the sign. */
    private void add(double value) {
        double carry = value;
        int kept = 0;
        for (int i = 0; i < length; i++) {
            double sum = carry + terms[i];
            double taken = sum - carry;
            double lost = (carry - (sum - taken)) + (terms[i] - taken);
            if (lost != 0) {
                terms[kept++] = lost;
            }
            carry = sum;
        }
        if (carry != 0) {
            terms[kept++] = carry;
        }
        length = kept;
    }

    /** Returns a power of two that brings the largest value near 1, or 0 if that leaves another too small. */
    private static double unitScale(double a, double b, double c) {
        double scale = Math.scalb(1.0, -Math.getExponent(Math.max(Math.abs(a), Math.max(Math.abs(b), Math.abs(c)))));
        return survives(a, scale) && survives(b, scale) && survives(c, scale) ? scale : 0;
    }

    private static boolean survives(double value, double scale) {
        return value == 0 || Math.abs(value * scale) >= LEAST_FACTOR;
    }

    private static BigDecimal difference(double a, double b) {
        return new BigDecimal(a).subtract(new BigDecimal(b));
    }
}
