package io.github.vqhull.cli.input.parquet.columns;

import io.github.vqhull.cli.source.Words;
import java.util.Arrays;

/**
 * Levels or dictionary numbers in Parquet's hybrid of repeated and bit-packed runs. Reading past the end throws {@link
 * IndexOutOfBoundsException}.
 */
final class Runs {
    private final byte[] bytes;
    private final int end;
    private final int bits;
    private int position;
    private long left;
    private boolean packed;
    private int value;
    private long bit;

    /** The array must have {@link Pages#PADDING} after the end. */
    Runs(byte[] bytes, int from, int to, int bits) {
        if (from < 0 || to < from || to > bytes.length - Pages.PADDING || bits < 0 || bits > Integer.SIZE) {
            throw new IndexOutOfBoundsException();
        }
        this.bytes = bytes;
        this.bits = bits;
        position = from;
        end = to;
    }

    /** Passes over the next values if a repeated run shows at a glance that they all equal this one. */
    boolean skipIfAll(int wanted, int count) {
        if (left == 0) {
            nextRun();
        }
        boolean all = !packed && value == wanted && left >= count;
        left -= all ? count : 0;
        return all;
    }

    int[] next(int count) {
        int[] values = new int[count];
        for (int done = 0; done < count; ) {
            if (left == 0) {
                nextRun();
            }
            int some = (int) Math.min(left, count - done);
            if (packed) {
                unpack(values, done, done + some);
            } else {
                Arrays.fill(values, done, done + some, value);
            }
            left -= some;
            done += some;
        }
        return values;
    }

    private void unpack(int[] values, int from, int to) {
        long mask = ~(-1L << bits);
        long at = bit;
        if (at + (long) bits * (to - from) > 8L * end) {
            throw new IndexOutOfBoundsException();
        }
        for (int i = from; i < to; i++, at += bits) {
            values[i] = (int) (Words.longAt(bytes, (int) (at >>> 3)) >>> (at & 7) & mask);
        }
        bit = at;
    }

    private void nextRun() {
        long header = 0;
        int next = -1;
        for (int shift = 0; next < 0; shift += 7) {
            if (position >= end || shift > Integer.SIZE) {
                throw new IndexOutOfBoundsException();
            }
            next = bytes[position++];
            header |= (next & 0x7fL) << shift;
        }
        packed = (header & 1) != 0;
        left = packed ? 8 * (header >>> 1) : header >>> 1;
        int valueBytes = (bits + 7) / 8;
        if (packed) {
            bit = 8L * position;
            position = (int) Math.min(end, position + left / 8 * bits); // writers may leave out a last run's padding
        } else if (valueBytes <= end - position) {
            value = (int) (Words.longAt(bytes, position) & ~(-1L << (8 * valueBytes)));
            position += valueBytes;
        } else {
            throw new IndexOutOfBoundsException();
        }
    }
}
