package io.github.vqhull.jvm.small;

import org.jspecify.annotations.Nullable;

/** Batcher's merge exchange: a fixed list of pairs to put in order, which sorts without a branch on the values. */
final class SortingNetwork {
    /** Beyond this a radix sort is as quick. */
    static final int MAX_SIZE = 128;

    // Each is made on first use. Threads may race to do so, since the field below is final.
    private static final @Nullable SortingNetwork[] BY_SIZE = new SortingNetwork[MAX_SIZE + 1];

    /** The two slots of each pair, a byte for each. */
    private final char[] pairs;

    /** This is Algorithm 5.2.2M of Knuth's <i>The Art of Computer Programming</i>, with its letters. */
    private SortingNetwork(int size) {
        StringBuilder list = new StringBuilder();
        int top = size < 2 ? 0 : Integer.highestOneBit(size - 1);
        for (int p = top; p > 0; p /= 2) {
            int r = 0;
            int d = p;
            for (int q = top; q >= p; q /= 2) {
                for (int i = 0; i + d < size; i++) {
                    if ((i & p) == r) {
                        list.append((char) (i << Byte.SIZE | (i + d)));
                    }
                }
                r = p;
                d = q - p;
            }
        }
        pairs = list.toString().toCharArray();
    }

    /** Sorts the first {@code size} values. */
    static void sort(long[] values, int size) {
        SortingNetwork network = BY_SIZE[size];
        if (network == null) {
            network = new SortingNetwork(size);
            BY_SIZE[size] = network;
        }
        for (char pair : network.pairs) {
            int low = pair >>> Byte.SIZE;
            int high = pair & 0xFF;
            long a = values[low];
            long b = values[high];
            long least = Math.min(a, b);
            values[low] = least;
            values[high] = a ^ b ^ least;
        }
    }
}
