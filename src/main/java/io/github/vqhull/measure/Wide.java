package io.github.vqhull.measure;

/**
 * The number {@code value * 2^exponent}: it rounds like a double, but neither overflows nor underflows. Numbers of
 * everyday size keep the exponent 0, and cost little more than doubles.
 */
record Wide(double value, int exponent) {
    static final Wide ZERO = new Wide(0, 0);

    // The product or quotient of two values in this range is a normal double.
    private static final double LARGEST = 0x1p500;
    private static final double SMALLEST = 0x1p-500;

    static Wide of(double value) {
        return of(value, 0);
    }

    static Wide of(double value, int exponent) {
        double size = Math.abs(value);
        int shift = size > LARGEST || (size < SMALLEST && size > 0) ? Math.getExponent(value) : 0;
        return new Wide(shift == 0 ? value : Math.scalb(value, -shift), exponent + shift);
    }

    static Wide difference(double a, double b) {
        return of(a).minus(of(b));
    }

    Wide plus(Wide other) {
        if (exponent == other.exponent) {
            return of(value + other.value, exponent);
        }
        if (value == 0 || other.value == 0) {
            return value == 0 ? other : this;
        }
        // What underflows here is far below the last digit of the other term.
        int top = Math.max(exponent, other.exponent);
        return of(Math.scalb(value, exponent - top) + Math.scalb(other.value, other.exponent - top), top);
    }

    Wide minus(Wide other) {
        return plus(new Wide(-other.value, other.exponent));
    }

    Wide times(Wide other) {
        return of(value * other.value, exponent + other.exponent);
    }

    Wide times(double factor) {
        return times(of(factor));
    }

    Wide over(Wide other) {
        return of(value / other.value, exponent - other.exponent);
    }

    Wide squared() {
        return times(this);
    }

    Wide sqrt() {
        return of(Math.sqrt((exponent & 1) == 0 ? value : 2 * value), exponent >> 1);
    }

    int signum() {
        return (int) Math.signum(value);
    }

    boolean exceeds(Wide other) {
        return minus(other).value > 0;
    }

    double toDouble() {
        return Math.scalb(value, exponent);
    }

    /** Returns the coordinate that lies this far from {@code origin}. */
    double from(double origin) {
        return plus(of(origin)).toDouble();
    }
}
