package io.github.vqhull.cli.input.table;

/**
 * How many fields a row may have. Outside one range the coordinates may have moved, and the row is invalid. Outside a
 * narrower one they are read, but the user is warned.
 *
 * @param least counts empty fields at the end of the row
 * @param most does not
 */
record Widths(int least, int most) {
    /** Returns the range of valid rows, which must reach the first {@code needed} columns. */
    static Widths valid(Layout layout, int needed, boolean ragged) {
        if (ragged) {
            return new Widths(needed, Integer.MAX_VALUE);
        }
        if (layout.separator() != Rows.BLANKS) {
            // A field too many is a separator that should have been quoted, which moves the fields after it.
            boolean bounded = layout.header().size() > 0 || layout.separator() == ',';
            return new Widths(needed, bounded ? layout.width() : Integer.MAX_VALUE);
        }
        // Blanks cannot show an empty field, so only the count tells that none has moved.
        return needed > 2 || layout.isFixed()
                ? new Widths(Math.max(needed, layout.width()), layout.width())
                : new Widths(needed, Integer.MAX_VALUE);
    }

    /** Returns the part of this range that raises no doubt. */
    Widths usual(Layout layout) {
        return new Widths(Math.max(least, layout.width()), Math.min(most, layout.size()));
    }

    boolean hold(Row row, byte separator) {
        if (row.size() < least) {
            return false;
        }
        // A remark may follow, as in "1.5 2.5 # the well".
        return row.width() <= most || (separator == Rows.BLANKS && row.bytes()[row.start(most)] == '#');
    }
}
