package io.github.vqhull.cli.gather;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.source.Words;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/** The distinct values of one column as UTF-8, numbered from 0. They share one array, since there may be millions. */
final class Values {
    /** A value of up to this many bytes is its own key, so finding it needs no comparison. */
    private static final int SHORT = Long.BYTES - 1;

    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;
    private final LongTable numbers = new LongTable();
    private byte[] bytes = new byte[256];
    private int[] starts = new int[16];
    private int size;

    int size() {
        return size;
    }

    String get(int number) {
        return new String(bytes, starts[number], starts[number + 1] - starts[number], UTF_8);
    }

    /** Returns the value's number, or {@link LongTable#ABSENT}. */
    int find(byte[] text, int from, int to) {
        if (to - from <= SHORT) {
            return numbers.get(keyOf(text, from, to));
        }
        for (long key = keyOf(text, from, to); ; key = (key + 1) | Long.MIN_VALUE) {
            int number = numbers.get(key);
            if (number == LongTable.ABSENT
                    || Arrays.equals(text, from, to, bytes, starts[number], starts[number + 1])) {
                return number;
            }
        }
    }

    /** Adds a value that is absent, and returns its number. */
    int add(byte[] text, int from, int to) {
        int start = starts[size];
        long end = (long) start + to - from;
        if (end > bytes.length) {
            if (end > Integer.MAX_VALUE) {
                throw new OutOfMemoryError("the groups' names fill an array");
            }
            bytes = Arrays.copyOf(bytes, (int) Math.min(Integer.MAX_VALUE, end + end / 2));
        }
        if (size + 2 > starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        System.arraycopy(text, from, bytes, start, to - from);
        starts[size + 1] = (int) end;
        long key = keyOf(text, from, to);
        while (numbers.get(key) != LongTable.ABSENT) {
            key = (key + 1) | Long.MIN_VALUE;
        }
        numbers.put(key, size);
        return size++;
    }

    /** A long value's key is a hash, and negative. Values with one hash take the keys that follow it. */
    private long keyOf(byte[] text, int from, int to) {
        long key = (long) to - from;
        int at = from;
        for (; to - at > SHORT; at += Long.BYTES) {
            key = (key ^ Words.longAt(text, at)) * multiplier;
            key ^= key >>> 29;
        }
        if (to - from > SHORT) {
            return (((key ^ Words.longAt(text, to - Long.BYTES)) * multiplier) >> 1) | Long.MIN_VALUE;
        }
        if (from + Long.BYTES <= text.length) {
            return (key << 56) | (Words.longAt(text, from) & ~(-1L << (8 * (to - from))));
        }
        key <<= 56;
        for (; at < to; at++) {
            key |= (text[at] & 0xffL) << (8 * (at - from));
        }
        return key;
    }
}
