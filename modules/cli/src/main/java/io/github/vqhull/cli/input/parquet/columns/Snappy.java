package io.github.vqhull.cli.input.parquet.columns;

import io.github.vqhull.cli.source.Words;

/**
 * Decompresses a block of Snappy, Parquet's usual codec. It is written here because snappy-java does not load on a glibc
 * system that also has musl, and the decoders in Java need {@code Unsafe}, of which the JVM warns on every run.
 */
final class Snappy {
    private static final int LITERAL = 0;
    private static final int NEAR_COPY = 1;
    private static final int COPY = 2;

    /** A literal's tag holds a length up to this, or else how many bytes follow that do. */
    private static final int SHORT_LITERAL = 60;

    /** Most elements are no longer than this, and are moved as two words whatever their length. */
    private static final int SHORT = 2 * Long.BYTES;

    private Snappy() {}

    /**
     * Returns how many bytes came out, or -1 if the data is damaged or holds more than the size. The packed bytes must
     * be followed by {@link Pages#PADDING}.
     */
    static int unpack(byte[] packed, int from, int to, byte[] into, int start, int size) {
        int in = from;
        while (in < to && packed[in] < 0) {
            in++; // the block starts with its size, which the page's header has too
        }
        in++;
        int out = start;
        int end = start + size;
        while (in < to) {
            long word = Words.longAt(packed, in);
            int kind = (int) word & 3;
            int high = ((int) word & 0xff) >>> 2;
            if (kind == LITERAL) {
                int extra = Math.max(0, high + 1 - SHORT_LITERAL);
                long length = 1 + (extra == 0 ? high : (word >>> 8) & ~(-1L << (8 * extra)));
                in += 1 + extra;
                if (length > to - in || length > end - out) {
                    return -1;
                } else if (length <= SHORT && to - in >= SHORT && end - out >= SHORT) {
                    moveShort(packed, in, into, out);
                } else {
                    System.arraycopy(packed, in, into, out, (int) length);
                }
                in += (int) length;
                out += (int) length;
                continue;
            }
            int length = kind == NEAR_COPY ? 4 + (high & 7) : high + 1;
            int back = (int) (word >>> 8);
            back = kind == NEAR_COPY ? ((high >>> 3) << 8) | (back & 0xff) : kind == COPY ? back & 0xffff : back;
            in += kind > COPY ? 1 + Integer.BYTES : 1 + kind;
            if (back <= 0 || back > out - start || length > end - out) {
                return -1;
            } else if (length <= SHORT && back >= Long.BYTES && end - out >= SHORT) {
                moveShort(into, out - back, into, out);
            } else if (back >= length) {
                System.arraycopy(into, out - back, into, out, length);
            } else {
                for (int i = out; i < out + length; i++) {
                    into[i] = into[i - back];
                }
            }
            out += length;
        }
        return in == to ? out - start : -1;
    }

    private static void moveShort(byte[] source, int from, byte[] target, int at) {
        Words.setLong(target, at, Words.longAt(source, from));
        Words.setLong(target, at + Long.BYTES, Words.longAt(source, from + Long.BYTES));
    }
}
