package io.github.vqhull.cli.input.table;

import org.jspecify.annotations.Nullable;

/**
 * What the user settled about a table. Null leaves a matter to detection.
 *
 * @param x a column's name, or its number from 1; given together with {@code y}
 * @param geometry the column of WKT or hex WKB, in place of {@code x} and {@code y}
 * @param separator an ASCII character, or a space for any run of blanks
 * @param comment the ASCII character that starts a comment line, or empty if there are none
 * @param quoted whether a field may stand in quotation marks
 * @param ragged whether rows may have any number of fields
 */
public record TableOptions(
        @Nullable String x,
        @Nullable String y,
        @Nullable String geometry,
        @Nullable Character separator,
        @Nullable DecimalMark decimal,
        @Nullable String comment,
        @Nullable Boolean quoted,
        @Nullable Long skipLines,
        boolean ragged) {
    public static final TableOptions DETECTED = new TableOptions(null, null, null, null, null, null, null, null, false);

    /** For the formats whose own rules settle everything. */
    static TableOptions fixed(boolean ragged) {
        return new TableOptions("1", "2", null, ' ', DecimalMark.POINT, "#", false, 0L, ragged);
    }

    /** Returns these options with a separator, unless they have one. */
    public TableOptions orSeparator(char usual) {
        return separator != null
                ? this
                : new TableOptions(x, y, geometry, usual, decimal, comment, quoted, skipLines, ragged);
    }

    Dialect dialect(byte chosen) {
        String mark = comment == null ? "#" : comment;
        return new Dialect(chosen, mark.isEmpty() ? Rows.NO_COMMENTS : mark.charAt(0), quoted);
    }
}
