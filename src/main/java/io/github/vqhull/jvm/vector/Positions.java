package io.github.vqhull.jvm.vector;

import io.github.vqhull.jvm.columns.PointReader;

/** Turns a bit for each point into a list of positions. */
final class Positions {
    // Where in a list of positions the bits of a block are noted.
    private static final int NOTES = PointReader.POINTS - PointReader.POINTS / Integer.SIZE;

    private Positions() {}

    /** Appends the positions of the set bits, of which the lowest is {@code start}, and returns the new count. */
    static int list(long bits, int start, int[] positions, int count) {
        int listed = count;
        for (long rest = bits; rest != 0; rest &= rest - 1) {
            positions[listed++] = start + Long.numberOfTrailingZeros(rest);
        }
        return listed;
    }

    /** Keeps 64 bits for {@link #listNoted}. A branch on them now would, when mispredicted, cancel the loads ahead. */
    static void note(long bits, int start, int[] positions) {
        positions[NOTES + start / Integer.SIZE] = (int) bits;
        positions[NOTES + start / Integer.SIZE + 1] = (int) (bits >>> Integer.SIZE);
    }

    /** Lists the noted bits. They lie at the end of the array, which the list reaches only when all have been read. */
    static int listNoted(int[] positions) {
        int listed = 0;
        for (int start = 0; start < PointReader.POINTS; start += Long.SIZE) {
            long low = Integer.toUnsignedLong(positions[NOTES + start / Integer.SIZE]);
            long high = positions[NOTES + start / Integer.SIZE + 1];
            listed = list(high << Integer.SIZE | low, start, positions, listed);
        }
        return listed;
    }
}
