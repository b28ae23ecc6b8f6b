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

    /** By column, up to the last that names a group: where its field starts and ends, with any quotes and spaces. */
    private final int[] bounds;

    private final boolean quoting;

    PlainLines(byte[] text, Layout layout, Dialect dialect, Widths widths, int[] groupColumns) {
        this.text = text;
        comment = dialect.comment();
        leastFields = widths.least();
        mostFields = Math.min(widths.most(), Limits.COLUMNS);
        quoting = !Boolean.FALSE.equals(dialect.quoted()) && layout.separator() != Rows.BLANKS;
        int kept = 0;
        for (int column : groupColumns) {
            kept = Math.max(kept, Math.min(column + 1, Limits.COLUMNS));
        }
        bounds = new int[2 * kept];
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

    int start(int column) {
        return bounds[2 * column];
    }

    int end(int column) {
        return bounds[2 * column + 1];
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
            if (2 * column < bounds.length) {
                bounds[2 * column] = at;
                bounds[2 * column + 1] = end;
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
        boolean quoted = quoting && text[from] == '"';
        double value = numerals.scan(quoted ? from + 1 : from);
        if (column == xColumn) {
            x = value;
        }
        if (column == yColumn) {
            y = value;
        }
        if (Double.isNaN(value) || (quoted && text[numerals.end()] != '"')) {
            return -1;
        }
        return quoted ? numerals.end() + 1 : numerals.end();
    }

    private int skipField(int from) {
        for (int at = from; ; at++) {
            byte b = text[at];
            if (b == separator || b == '\n' || b == '\r' || (b == '\t' && separator == Rows.BLANKS)) {
                return at;
            } else if (b == '"') {
                return quoting && at == from ? skipQuoted(at) : -1;
            }
        }
    }

    /** A line end or a tab within quotes may show that they are text, which {@link Quotes} decides. */
    private int skipQuoted(int open) {
        for (int at = open + 1; ; at++) {
            byte b = text[at];
            if (b == '"' && text[++at] != '"') {
                return at;
            } else if (b == '\n' || b == '\r' || b == '\t') {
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
