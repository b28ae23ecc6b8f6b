package io.github.vqhull.bench.input;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** LAZ's adaptive arithmetic coding, in the direction that laszip4j lacks. The base and the length have 32 bits. */
final class LazCoder {
    private static final long WHOLE = 0xffff_ffffL;
    private static final long LEAST_LENGTH = 1 << 24;
    private static final int SYMBOL_BITS = 15;
    private static final int FLAG_BITS = 13;
    private static final int MODELLED_BITS = 8;

    private final ByteBuffer out;
    private long base;
    private long length = WHOLE;

    LazCoder(ByteBuffer out) {
        this.out = out;
    }

    /** Writes as many bytes as the decoder will read. */
    void finish() {
        boolean roomy = length > 2 * LEAST_LENGTH;
        narrow(roomy ? LEAST_LENGTH : LEAST_LENGTH >> 1, roomy ? LEAST_LENGTH >> 1 : LEAST_LENGTH >> 9);
        out.put(new byte[roomy ? 3 : 2]);
    }

    private void narrow(long offset, long newLength) {
        base += offset;
        for (int at = out.position() - 1; base > WHOLE; at--) {
            out.put(at, (byte) (out.get(at) + 1));
            base &= out.get(at) == 0 ? -1 : WHOLE;
        }
        for (length = newLength; length < LEAST_LENGTH; length <<= 8) {
            out.put((byte) (base >> 24));
            base = (base << 8) & WHOLE;
        }
    }

    private void raw(int bits, int value) {
        if (bits > 19) {
            raw(Short.SIZE, value & 0xffff);
            raw(bits - Short.SIZE, value >>> Short.SIZE);
        } else {
            narrow(value * (length >> bits), length >> bits);
        }
    }

    /** Codes symbols by how often each has come. */
    final class Symbols {
        private final int[] counts;
        private final long[] below;
        private int total;
        private int cycle;
        private int left;

        Symbols(int symbols) {
            counts = new int[symbols];
            below = new long[symbols];
            Arrays.fill(counts, 1);
            cycle = symbols;
            adapt();
            cycle = (symbols + 6) / 2;
            left = cycle;
        }

        void put(int symbol) {
            long unit = length >> SYMBOL_BITS;
            long start = below[symbol] * unit;
            narrow(start, (symbol + 1 == counts.length ? length : below[symbol + 1] * unit) - start);
            counts[symbol]++;
            if (--left == 0) {
                adapt();
            }
        }

        private void adapt() {
            total += cycle;
            if (total > 1 << SYMBOL_BITS) {
                Arrays.setAll(counts, i -> (counts[i] + 1) / 2);
                total = Arrays.stream(counts).sum();
            }
            long sum = 0;
            for (int i = 0; i < counts.length; sum += counts[i++]) {
                below[i] = ((1L << 31) / total * sum) >> (31 - SYMBOL_BITS);
            }
            cycle = Math.min(5 * cycle / 4, 8 * (counts.length + 6));
            left = cycle;
        }
    }

    /** Codes differences: the number of bits in one of several contexts, then the leading bits by a model, then the rest. */
    final class Differences {
        private final Symbols[] sizes;
        private final Symbols[] leading = new Symbols[Integer.SIZE];
        private int zeros = 1;
        private int flags = 2;
        private long zeroShare = 1 << (FLAG_BITS - 1);
        private int cycle = 4;
        private int left = cycle;

        Differences(int bits, int contexts) {
            sizes = new Symbols[contexts];
            Arrays.setAll(sizes, _ -> new Symbols(bits + 1));
            Arrays.setAll(leading, size -> new Symbols(1 << Math.min(size, MODELLED_BITS)));
        }

        /** Returns the number of bits, by which later differences choose their context. */
        int put(int difference, int context) {
            int size = Integer.SIZE - Integer.numberOfLeadingZeros(difference <= 0 ? -difference : difference - 1);
            sizes[context].put(size);
            if (size == 0) {
                putFlag(difference);
            } else if (size < Integer.SIZE) {
                int rank = difference < 0 ? difference + (1 << size) - 1 : difference - 1;
                int rest = Math.max(0, size - MODELLED_BITS);
                leading[size].put(rank >>> rest);
                raw(rest, rank & ~(-1 << rest));
            }
            return size;
        }

        private void putFlag(int flag) {
            long split = zeroShare * (length >> FLAG_BITS);
            narrow(flag * split, flag == 0 ? split : length - split);
            zeros += 1 - flag;
            if (--left > 0) {
                return;
            }
            flags += cycle;
            if (flags > 1 << FLAG_BITS) {
                zeros = (zeros + 1) / 2;
                flags = Math.max((flags + 1) / 2, zeros + 1);
            }
            zeroShare = ((1L << 31) / flags * zeros) >> (31 - FLAG_BITS);
            cycle = Math.min(5 * cycle / 4, 64);
            left = cycle;
        }
    }
}
