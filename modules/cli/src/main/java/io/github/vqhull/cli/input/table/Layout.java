package io.github.vqhull.cli.input.table;

/**
 * Where a table has its points.
 *
 * @param lastTitleLine the header's line, or the last one before the data
 * @param width how many fields the header has, or else the first row of numbers
 * @param strict whether the format allows no further fields
 */
record Layout(
        byte separator,
        Header header,
        Header.Pair at,
        long lastTitleLine,
        int width,
        DecimalMark decimal,
        boolean strict) {
    /** Lines of "x y" and nothing else. */
    static final Layout PAIRS =
            new Layout(Rows.BLANKS, Header.NONE, new Header.Pair(0, 1), 0, 2, DecimalMark.POINT, true);
}
