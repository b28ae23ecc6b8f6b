package io.github.vqhull.jvm.quickhull;

import io.github.vqhull.jvm.columns.PointBuffer;
import java.util.Arrays;

/** Sorts a block that fits in the cache: by radix on a quantised coordinate, and then exactly where keys tie. */
public final class RadixSort {
    // An entry is two digits of key above a position.
    private static final int POSITION_BITS = 13;
    private static final int MAX_DIGIT_BITS = 9;
    // A digit has this many bits more than half of those that count the points, so that few keys tie.
    private static final int SPARE_DIGIT_BITS = 3;

    public static final int MAX_POINTS = 1 << POSITION_BITS;

    /** Up to this many points are left to insertion. */
    public static final int FEW_POINTS = 24;

    // Ties are quantised afresh over their own range, but only so often: exponents span thousands of bits.
    private static final int MAX_DEPTH = 4;

    private final PointBuffer spare;
    private final int[] entries;
    private final int[] halfSorted;
    private final int[] lowStarts = new int[1 << MAX_DIGIT_BITS];
    private final int[] highStarts = new int[1 << MAX_DIGIT_BITS];

    /** Prepares to sort as many points as {@code spare} holds, which every sort overwrites. */
    public RadixSort(PointBuffer spare) {
        this.spare = spare;
        entries = new int[spare.capacity()];
        halfSorted = new int[entries.length];
    }

    public void sort(PointBuffer points, int count, int direction) {
        sortRoughly(points, 0, count, direction, MAX_DEPTH);
        PointSort.byInsertion(points, 0, count, direction);
    }

    /** Leaves each point within {@link #FEW_POINTS} of its place. */
    private void sortRoughly(PointBuffer points, int from, int to, int direction, int depth) {
        double[] axis = points.x;
        if (isConstant(axis, from, to)) {
            axis = points.y;
            if (isConstant(axis, from, to)) {
                return;
            }
        }
        int digitBits = Math.min(
                MAX_DIGIT_BITS, (Integer.SIZE - Integer.numberOfLeadingZeros(to - from)) / 2 + SPARE_DIGIT_BITS);
        if (depth == 0 || !quantise(axis, from, to, direction, 2 * digitBits)) {
            PointSort.byHeap(points, from, to, direction);
            return;
        }
        sortEntries(from, to, digitBits);
        for (int i = from; i < to; i++) {
            spare.put(i, points, entries[i] & (MAX_POINTS - 1));
        }
        points.write(from, spare, from, to - from);

        for (int i = from; i + FEW_POINTS < to; i++) {
            int key = entries[i] >>> POSITION_BITS;
            if (entries[i + FEW_POINTS] >>> POSITION_BITS == key) {
                int end = i + FEW_POINTS;
                while (end < to && entries[end] >>> POSITION_BITS == key) {
                    end++;
                }
                sortRoughly(points, i, end, direction, depth - 1);
                i = end - 1;
            }
        }
    }

    private static boolean isConstant(double[] axis, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (axis[i] != axis[from]) {
                return false;
            }
        }
        return true;
    }

    /** Makes entries whose keys never fall along the direction, unless the range is too wide or narrow for it. */
    private boolean quantise(double[] axis, int from, int to, int direction, int keyBits) {
        double least = axis[from];
        double most = least;
        for (int i = from + 1; i < to; i++) {
            if (axis[i] < least) {
                least = axis[i];
            } else if (axis[i] > most) {
                most = axis[i];
            }
        }
        int lastKey = (1 << keyBits) - 1;
        double scale = direction * lastKey / (most - least);
        if (scale == 0 || !Double.isFinite(scale)) {
            return false;
        }
        double origin = direction > 0 ? least : most;
        for (int i = from; i < to; i++) {
            // Adding 2^52 leaves the nearest integer in the low bits, and is cheaper than a cast.
            int key = (int) Double.doubleToRawLongBits((axis[i] - origin) * scale + 0x1p52) & lastKey;
            entries[i] = key << POSITION_BITS | i;
        }
        return true;
    }

    private void sortEntries(int from, int to, int digitBits) {
        int digits = 1 << digitBits;
        int highShift = POSITION_BITS + digitBits;
        Arrays.fill(lowStarts, 0, digits, 0);
        Arrays.fill(highStarts, 0, digits, 0);
        for (int i = from; i < to; i++) {
            lowStarts[(entries[i] >>> POSITION_BITS) & (digits - 1)]++;
            highStarts[entries[i] >>> highShift]++;
        }
        countsToStarts(lowStarts, digits, from);
        countsToStarts(highStarts, digits, from);
        for (int i = from; i < to; i++) {
            halfSorted[lowStarts[(entries[i] >>> POSITION_BITS) & (digits - 1)]++] = entries[i];
        }
        for (int i = from; i < to; i++) {
            entries[highStarts[halfSorted[i] >>> highShift]++] = halfSorted[i];
        }
    }

    private static void countsToStarts(int[] counts, int digits, int first) {
        int start = first;
        for (int digit = 0; digit < digits; digit++) {
            int count = counts[digit];
            counts[digit] = start;
            start += count;
        }
    }
}
