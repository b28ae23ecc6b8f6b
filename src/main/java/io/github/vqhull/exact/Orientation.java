package io.github.vqhull.exact;

/**
 * The exact side of a line on which a point lies, for all finite doubles. Three stages answer, each only when the one
 * before cannot: floating point with an error bound, 128-bit integers, and a sum as wide as the exponents need. Only
 * the last allocates. A coordinate that is not finite gives an arbitrary sign.
 */
public final class Orientation {
    // Each product has three roundings and their difference one more, so 4u of their sizes covers all four.
    private static final double RELATIVE_ERROR = 0x1p-51;

    private static final int FRACTION_BITS = 52;
    // A significand shifted by this has 61 bits, so differences fit in 63 and the determinant in 126.
    private static final int HEADROOM = 8;
    // Truncation moves each of four differences, which are below 2^62, by less than 2, and so the determinant by less
    // than 2^66. This is that bound in units of the upper word.
    private static final long TRUNCATION_BOUND = 4;

    private static final int DIGIT_BITS = 32;
    private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;

    private Orientation() {}

    /** Returns +1 if a, b, c turn left (counter-clockwise with y up), -1 if they turn right, and 0 if collinear. */
    public static int of(double ax, double ay, double bx, double by, double cx, double cy) {
        double left = (bx - ax) * (cy - ay);
        double right = (by - ay) * (cx - ax);
        double determinant = left - right;
        if (Math.abs(determinant) > errorBound(left, right)) {
            return determinant > 0 ? 1 : -1;
        }
        return inDoubt(ax, ay, bx, by, cx, cy);
    }

    /**
     * Returns the size beyond which {@code left - right} has the right sign, where each is a product of two
     * differences. After an overflow it is infinite or NaN, so that nothing is beyond it.
     */
    public static double errorBound(double left, double right) {
        return RELATIVE_ERROR * (Math.abs(left) + Math.abs(right))
                + Double.MIN_NORMAL; // the last term covers underflow
    }

    private static int inDoubt(double ax, double ay, double bx, double by, double cx, double cy) {
        // On a line along an axis, which grids are full of, both products have a factor of zero.
        boolean bothZero = (ay == by || ax == cx) && (ay == cy || ax == bx);
        return bothZero ? 0 : inIntegers(ax, ay, bx, by, cx, cy);
    }

    private static int inIntegers(double ax, double ay, double bx, double by, double cx, double cy) {
        int topX = Math.max(exponent(ax), Math.max(exponent(bx), exponent(cx)));
        int topY = Math.max(exponent(ay), Math.max(exponent(by), exponent(cy)));
        long originX = scaled(ax, topX);
        long originY = scaled(ay, topY);
        long ex = scaled(bx, topX) - originX;
        long ey = scaled(by, topY) - originY;
        long dx = scaled(cx, topX) - originX;
        long dy = scaled(cy, topY) - originY;

        long leftLow = ex * dy;
        long rightLow = ey * dx;
        long borrow = Long.compareUnsigned(leftLow, rightLow) < 0 ? 1 : 0;
        long high = Math.multiplyHigh(ex, dy) - Math.multiplyHigh(ey, dx) - borrow;
        if (high >= TRUNCATION_BOUND || high < -TRUNCATION_BOUND) {
            return Long.signum(high);
        }
        long lost = lost(ax, topX) | lost(bx, topX) | lost(cx, topX) | lost(ay, topY) | lost(by, topY) | lost(cy, topY);
        if (lost != 0) {
            return inWideSum(ax, ay, bx, by, cx, cy);
        }
        return high != 0 ? Long.signum(high) : leftLow == rightLow ? 0 : 1;
    }

    /** The value, rounded towards zero, in the unit that gives a value of exponent {@code top} 61 bits. */
    private static long scaled(double value, int top) {
        long size = (significand(value) << HEADROOM) >>> shift(value, top);
        long sign = Double.doubleToRawLongBits(value) >> (Long.SIZE - 1);
        return (size ^ sign) - sign;
    }

    /** The bits that {@link #scaled} leaves out. */
    private static long lost(double value, int top) {
        return (significand(value) << HEADROOM) & ((1L << shift(value, top)) - 1);
    }

    private static int shift(double value, int top) {
        return Math.min(top - exponent(value), Long.SIZE - 1);
    }

    private static int inWideSum(double ax, double ay, double bx, double by, double cx, double cy) {
        if (bx == cx && by == cy) {
            return 0;
        }
        int least = Math.min(exponent(ax), Math.min(exponent(bx), exponent(cx)))
                + Math.min(exponent(ay), Math.min(exponent(by), exponent(cy)));
        int most = Math.max(exponent(ax), Math.max(exponent(bx), exponent(cx)))
                + Math.max(exponent(ay), Math.max(exponent(by), exponent(cy)));
        long[] digits = new long[(most - least) / DIGIT_BITS + 5]; // a shifted product spans five digits
        addProduct(digits, least, ax, by);
        addProduct(digits, least, -ax, cy);
        addProduct(digits, least, bx, cy);
        addProduct(digits, least, -bx, ay);
        addProduct(digits, least, cx, ay);
        addProduct(digits, least, -cx, by);

        long carry = 0;
        long remainder = 0;
        for (long digit : digits) {
            carry += digit;
            remainder |= carry & DIGIT_MASK;
            carry >>= DIGIT_BITS;
        }
        return carry != 0 ? Long.signum(carry) : Long.signum(remainder);
    }

    /** Adds x * y to signed digits that carry later, whose unit belongs to the sum of exponents {@code least}. */
    private static void addProduct(long[] digits, int least, double x, double y) {
        long low = significand(x) * significand(y);
        long high = Math.multiplyHigh(significand(x), significand(y));
        long sign = (x < 0) == (y < 0) ? 1 : -1;
        int position = exponent(x) + exponent(y) - least;
        for (int i = 0; i < 4; i++) {
            long part = ((i < 2 ? low : high) >>> (i % 2 * DIGIT_BITS)) & DIGIT_MASK;
            long shifted = part << (position % DIGIT_BITS);
            digits[position / DIGIT_BITS + i] += sign * (shifted & DIGIT_MASK);
            digits[position / DIGIT_BITS + i + 1] += sign * (shifted >>> DIGIT_BITS);
        }
    }

    /** The size of a value is {@code significand * 2^(exponent - 1075)}, for subnormals too. */
    private static int exponent(double value) {
        return Math.max(exponentField(value), 1);
    }

    private static long significand(double value) {
        long fraction = Double.doubleToRawLongBits(value) & ((1L << FRACTION_BITS) - 1);
        return fraction | (long) Math.min(exponentField(value), 1) << FRACTION_BITS;
    }

    private static int exponentField(double value) {
        return (int) (Double.doubleToRawLongBits(value) << 1 >>> (FRACTION_BITS + 1));
    }
}
