package io.github.vqhull.cli.input.table;

import io.github.vqhull.cli.source.Limits;

/**
 * Takes the point from a line in one pass, without splitting it first. It declines any line with something unusual in
 * it, and what it does take is what {@link Rows} and {@link DecimalMark} would make of the line.
 */
final class PlainLines {
    private static final int NONE = 0x100;

    private final byte[] text;
    private final NumeralScanner numerals;
    private final byte separator;
    private final int comment;
    private final int xColumn;
    private final int yColumn;
    private final int leastFields;
    private final int mostFields;
    private double x;
    private double y;

    PlainLines(byte[] text, Layout layout, int comment, int leastFields, int mostFields) {
        this.text = text;
        this.comment = comment;
        this.leastFields = leastFields;
        this.mostFields = Math.min(mostFields, Limits.COLUMNS);
        separator = layout.separator();
        xColumn = layout.at().x();
        yColumn = layout.at().y();
        char mark = layout.decimal().mark();
        numerals = new NumeralScanner(text, mark == separator ? NONE : mark);
    }

    double x() {
        return x;
    }

    double y() {
        return y;
    }

    /** Reads a line that ends in LF. Returns where the next one starts, or -1 to decline. */
    int read(int from) {
        byte[] bytes = text;
        if (bytes[from] == comment) {
            return -1;
        }
        int at = skipSpaces(from);
        for (int column = 0; column < mostFields; column++) {
            int end = column == xColumn || column == yColumn ? coordinate(at, column) : skipField(at);
            if (end < 0) {
                return -1;
            }
            at = skipSpaces(end);
            byte next = bytes[at];
            if (next == '\n' || next == '\r') {
                int last = next == '\r' ? at + 1 : at;
                return bytes[last] == '\n' && column + 1 >= leastFields ? last + 1 : -1;
            }
            if (next == separator) {
                at = skipSpaces(at + 1);
            } else if (separator != Rows.BLANKS || at == end) {
                return -1;
            }
        }
        return -1;
    }

    private int coordinate(int from, int column) {
        double value = numerals.scan(from);
        if (column == xColumn) {
            x = value;
        }
        if (column == yColumn) {
            y = value;
        }
        return Double.isNaN(value) ? -1 : numerals.end();
    }

    private int skipField(int from) {
        for (int at = from; ; at++) {
            byte b = text[at];
            if (b == separator || b == '\n' || b == '\r' || (b == '\t' && separator == Rows.BLANKS)) {
                return at;
            } else if (b == '"') {
                return -1;
            }
        }
    }

    private int skipSpaces(int from) {
        int at = from;
        while (text[at] == ' ' || (text[at] == '\t' && separator != '\t')) {
            at++;
        }
        return at;
    }
}
