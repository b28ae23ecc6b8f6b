package io.github.vqhull.jvm.small;

/**
 * A point's key is a long that holds the leading bits of x, then those of y, and then its position. Sorted keys are in
 * (x, y) order, with equal points by position, unless coordinates differ only beyond those bits.
 */
final class Keys {
    private static final int POSITION_BITS = 15; // enough for the largest group of a batch
    private static final int Y_BITS = 20;
    private static final int X_BITS = Long.SIZE - Y_BITS - POSITION_BITS;

    static final long POSITION = (1L << POSITION_BITS) - 1;
    private static final long Y_FIELD = ((1L << Y_BITS) - 1) << POSITION_BITS;
    private static final long X_FIELD = -1L << (Y_BITS + POSITION_BITS);

    private Keys() {}

    /** Takes differences from a point of the group, whose leading bits tell points apart wherever the group lies. */
    static long of(double dx, double dy, int position) {
        return (rising(dx) & X_FIELD) | (((rising(dy) ^ Long.MIN_VALUE) >>> X_BITS) & Y_FIELD) | position;
    }

    static int position(long key) {
        return (int) (key & POSITION);
    }

    /** Puts keys that are nearly in order exactly in order, by insertion. */
    static void sortExactly(double[] x, double[] y, long[] keys, int count) {
        for (int k = 1; k < count; k++) {
            long key = keys[k];
            int hole = k;
            for (; hole > 0 && precedes(x, y, position(key), position(keys[hole - 1])); hole--) {
                keys[hole] = keys[hole - 1];
            }
            keys[hole] = key;
        }
    }

    private static boolean precedes(double[] x, double[] y, int a, int b) {
        return x[a] != x[b] ? x[a] < x[b] : y[a] != y[b] ? y[a] < y[b] : a < b;
    }

    /** Returns a number that rises with the value, and is the same for both zeros. */
    private static long rising(double value) {
        long bits = Double.doubleToRawLongBits(value + 0.0);
        return bits ^ ((bits >> (Long.SIZE - 1)) >>> 1);
    }
}
