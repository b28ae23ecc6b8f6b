package io.github.vqhull.cli.source;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/** Reads a number straight from bytes, correctly rounded. */
public final class Numerals {
    private Numerals() {}

    /** Returns the value of a numeral with a decimal point, or NaN if it is none or is not finite. */
    public static double parse(byte[] text, int from, int to) {
        // The parser also takes Java's suffixes, and would read the label "3f" as 3.
        if (from == to || to - from > Limits.WORD || !(isDigit(text[to - 1]) || text[to - 1] == '.')) {
            return Double.NaN;
        }
        try {
            double value = JavaDoubleParser.parseDouble(text, from, to - from);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
