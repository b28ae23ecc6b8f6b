package io.github.vqhull.cli.input.table;

import io.github.vqhull.cli.source.Numerals;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;

/**
 * Finds the end of an everyday numeral and its correctly rounded value in one pass, eight digits at a time. The library
 * must be told the end first, and takes digits singly. The text needs a line end, and seven bytes after that.
 */
final class NumeralScanner {
    /** So many digits always fit in 64 bits without a sign. */
    private static final int MOST_DIGITS = 19;

    /** Far from overflow and from subnormal numbers. */
    private static final int MOST_POWER = 48;

    private static final long ONES = 0x0101010101010101L;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long[] TENS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000};

    /** At q + MOST_POWER: the first 64 bits of 10^q, rounded down, and the power of two of the first of them. */
    private static final long[] POWER_BITS = new long[2 * MOST_POWER + 1];

    private static final int[] POWER_EXPONENTS = new int[POWER_BITS.length];

    static {
        int scale = 4 * MOST_POWER + Long.SIZE;
        BigInteger power = BigInteger.TEN.pow(MOST_POWER).shiftLeft(scale);
        for (int i = POWER_BITS.length - 1; i >= 0; i--) {
            POWER_BITS[i] = power.shiftRight(power.bitLength() - Long.SIZE).longValue();
            POWER_EXPONENTS[i] = power.bitLength() - 1 - scale;
            power = power.divide(BigInteger.TEN);
        }
    }

    private final byte[] text;
    private final int mark;
    private int end;

    NumeralScanner(byte[] text, int mark) {
        this.text = text;
        this.mark = mark;
    }

    /** Returns the index after the last numeral that had a value. */
    int end() {
        return end;
    }

    /** Returns the value of the numeral that starts here, or NaN if it takes a closer look. */
    double scan(int from) {
        byte[] bytes = text;
        // Signs and the lengths of fractions vary at random, so neither is branched on.
        long minus = (((bytes[from] & 0xff) ^ '-') - 1L) >>> 63;
        int first = from + (int) minus;
        int at = first;
        long digits = 0;
        for (; (char) (bytes[at] - '0') < 10; at++) {
            digits = 10 * digits + (bytes[at] - '0');
        }
        int whole = at - first;
        int places = 0;
        int room = whole == 1 && bytes[first] == '0' ? MOST_DIGITS : MOST_DIGITS - whole;
        if (bytes[at] == mark) {
            at++;
            int count;
            do {
                long word = (long) WORDS.get(bytes, at + places) ^ ('0' * ONES);
                count = Long.numberOfTrailingZeros(((word + 0x76 * ONES) | word) & (ONES << 7)) >>> 3;
                int half = 32 - 4 * count; // one shift could not clear the whole word
                digits = digits * TENS[count] + eightDigits(word << half << half);
                places += count;
            } while (count == Long.BYTES);
            at += places;
        }
        end = at;
        int power = (bytes[at] | 0x20) == 'e' ? exponent(at) - places : -places;
        if (whole + places == 0) {
            return Double.NaN;
        }
        long bits = places > room || Math.abs(power) > MOST_POWER ? -1 : nearestBits(digits, power);
        if (bits < 0) {
            return mark == '.' ? Numerals.parse(bytes, from, end) : Double.NaN;
        }
        return Double.longBitsToDouble(bits | (minus << 63));
    }

    /** Takes at most three digits. With none, the numeral ends before the letter. */
    private int exponent(int letter) {
        byte sign = text[letter + 1];
        int first = sign == '-' || sign == '+' ? letter + 2 : letter + 1;
        int value = 0;
        for (int at = first; at < first + 3 && Numerals.isDigit(text[at]); at++) {
            value = 10 * value + (text[at] - '0');
            end = at + 1;
        }
        return sign == '-' ? -value : value;
    }

    /** The lowest byte is the leading digit. */
    private static long eightDigits(long word) {
        long pairs = ((word * ((10 << 8) + 1)) >>> 8) & 0x00ff00ff00ff00ffL;
        long fours = ((pairs * ((100 << 16) + 1)) >>> 16) & 0x0000ffff0000ffffL;
        return (fours * ((10_000L << 32) + 1)) >>> 32;
    }

    /**
     * Returns the bits of the double nearest to {@code digits * 10^power}, or -1 if in doubt, by Eisel and Lemire's
     * method. The power and the product are both rounded down, so the true product is in [high, high + 2). All of that
     * range rounds alike unless it holds the midpoint of two doubles.
     */
    private static long nearestBits(long digits, int power) {
        int zeros = Long.numberOfLeadingZeros(digits);
        long high = Math.unsignedMultiplyHigh(digits << zeros, POWER_BITS[power + MOST_POWER]);
        int top = (int) (high >>> 63);
        long half = 0x200L << top;
        if (((high + 1 - half) & (2 * half - 2)) == 0) {
            return -1;
        }
        long significand = ((high >>> (9 + top)) + 1) >>> 1;
        // The significand's leading bit, and a carry from rounding, add to the exponent.
        long exponent = 1022L + 63 - zeros + POWER_EXPONENTS[power + MOST_POWER] + top;
        return digits == 0 ? 0 : (exponent << 52) + significand;
    }
}
