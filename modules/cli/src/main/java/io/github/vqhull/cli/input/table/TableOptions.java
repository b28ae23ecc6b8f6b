package io.github.vqhull.cli.input.table;

import org.jspecify.annotations.Nullable;

/**
 * What the user settled about a table. Null leaves a matter to detection.
 *
 * @param x a column's name, or its number from 1; given together with {@code y}
 * @param separator an ASCII character, or a space for any run of blanks
 * @param comment the ASCII character that starts a comment line, or empty if there are none
 */
public record TableOptions(
        @Nullable String x,
        @Nullable String y,
        @Nullable Character separator,
        @Nullable DecimalMark decimal,
        @Nullable String comment,
        long skipLines) {
    public static final TableOptions DETECTED = new TableOptions(null, null, null, null, null, 0);

    /** Returns these options with a separator, unless they have one. */
    public TableOptions orSeparator(char usual) {
        return separator != null ? this : new TableOptions(x, y, usual, decimal, comment, skipLines);
    }

    int commentByte() {
        if (comment == null) {
            return '#';
        }
        return comment.isEmpty() ? Rows.NO_COMMENTS : comment.charAt(0);
    }
}
