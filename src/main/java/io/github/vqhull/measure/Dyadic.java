package io.github.vqhull.measure;

import java.math.BigInteger;

/** The number {@code digits * 2^exponent}, with arithmetic that never rounds. */
record Dyadic(BigInteger digits, int exponent) {
    private static final int FRACTION_BITS = 52;

    static Dyadic difference(double a, double b) {
        return of(a).minus(of(b));
    }

    static Dyadic of(double value) {
        int exponent = value == 0 ? 0 : Math.getExponent(value) - FRACTION_BITS;
        return new Dyadic(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
    }

    Dyadic plus(Dyadic other) {
        return minus(new Dyadic(other.digits.negate(), other.exponent));
    }

    Dyadic minus(Dyadic other) {
        int least = Math.min(exponent, other.exponent);
        return new Dyadic(
                digits.shiftLeft(exponent - least).subtract(other.digits.shiftLeft(other.exponent - least)), least);
    }

    Dyadic times(Dyadic other) {
        return new Dyadic(digits.multiply(other.digits), exponent + other.exponent);
    }

    int signum() {
        return digits.signum();
    }

    Wide rounded() {
        int excess = Math.max(digits.bitLength() - Long.SIZE, 0);
        return Wide.of(digits.shiftRight(excess).doubleValue(), exponent + excess);
    }
}
