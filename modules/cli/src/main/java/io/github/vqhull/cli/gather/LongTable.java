package io.github.vqhull.cli.gather;

import java.util.concurrent.ThreadLocalRandom;

/** A hash table from longs to numbers that are not negative. A look-up touches one cache line, and makes no object. */
final class LongTable {
    static final int ABSENT = -1;

    private static final int SPARSE_LONGS = 1 << 15;

    /** Not constant, so that no file is slow on every run. */
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

    /** A key and its value plus one, in turn. */
    private long[] slots = new long[32];

    private int shift = Long.SIZE - 5;
    private int size;

    int get(long key) {
        return (int) slots[find(key) + 1] - 1;
    }

    /** The key must be absent. */
    void put(long key, int value) {
        // While it fits in a cache the table is kept sparse, since a second probe is a mispredicted branch.
        if (++size > slots.length / (slots.length < SPARSE_LONGS ? 16 : 4)) {
            long[] old = slots;
            slots = new long[Math.multiplyExact(2, old.length)];
            shift--;
            for (int at = 0; at < old.length; at += 2) {
                if (old[at + 1] != 0) {
                    System.arraycopy(old, at, slots, find(old[at]), 2);
                }
            }
        }
        int at = find(key);
        slots[at] = key;
        slots[at + 1] = value + 1L;
    }

    private int find(long key) {
        long mixed = key * multiplier;
        int at = (int) (((mixed ^ (mixed >>> 32)) * 0x9e3779b97f4a7c15L) >>> shift) & ~1;
        while (slots[at] != key && slots[at + 1] != 0) {
            at = (at + 2) & (slots.length - 1);
        }
        return at;
    }
}
