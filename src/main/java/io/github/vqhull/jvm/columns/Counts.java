package io.github.vqhull.jvm.columns;

/** Arithmetic on counts that {@link Math} has only after Java 17. */
public final class Counts {
    private Counts() {}

    /** Returns the value, brought within the bounds. */
    public static int clamp(long value, int least, int most) {
        return (int) Math.min(most, Math.max(value, least));
    }

    /** Divides a count that is not negative, and rounds up. */
    public static long ceilDiv(long count, long divisor) {
        return -Math.floorDiv(-count, divisor);
    }
}
