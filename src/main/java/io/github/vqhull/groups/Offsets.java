package io.github.vqhull.groups;

/**
 * Where each group starts, and then where the last ends, as the caller holds them. They are not checked, and another
 * thread may change them.
 */
public interface Offsets {
    static Offsets of(long[] offsets) {
        return new Longs(offsets, offsets.length);
    }

    static Offsets of(int[] offsets) {
        return new Ints(offsets);
    }

    int length();

    long get(int i);

    /** Copies {@code count} offsets to the front of {@code target}. */
    void copy(int from, int count, long[] target);

    /** Whether the pool's threads may read them. */
    default boolean isShared() {
        return true;
    }

    /** Throws an {@link IllegalArgumentException} that names the first offset at fault, if there is one. */
    default void check(long points) {
        if (length() == 0) {
            throw new IllegalArgumentException("offsets is empty, but needs one more element than there are groups.");
        }
        long previous = get(0);
        if (previous < 0) {
            throw new IllegalArgumentException("offsets[0] is " + previous + ", but must not be negative.");
        }
        for (int g = 1; g < length(); g++) {
            long offset = get(g);
            if (offset < previous) {
                throw new IllegalArgumentException(
                        "offsets must not decrease, but offsets[" + g + "] is " + offset + " after " + previous + ".");
            }
            previous = offset;
        }
        if (previous > points) {
            throw new IllegalArgumentException(
                    "offsets[" + (length() - 1) + "] is " + previous + ", but there are only " + points + " points.");
        }
    }

    /** The first {@code length} elements of an array. */
    @SuppressWarnings("ArrayRecordComponent") // a view, never compared
    record Longs(long[] array, int length) implements Offsets {
        @Override
        public long get(int i) {
            return array[i];
        }

        @Override
        public void copy(int from, int count, long[] target) {
            System.arraycopy(array, from, target, 0, count);
        }
    }

    /** A whole array. */
    @SuppressWarnings("ArrayRecordComponent") // a view, never compared
    record Ints(int[] array) implements Offsets {
        @Override
        public int length() {
            return array.length;
        }

        @Override
        public long get(int i) {
            return array[i];
        }

        @Override
        public void copy(int from, int count, long[] target) {
            for (int i = 0; i < count; i++) {
                target[i] = array[from + i];
            }
        }
    }
}
