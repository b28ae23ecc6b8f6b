package io.github.vqhull.cli.input.table;

/**
 * Where a table has its points.
 *
 * @param at the columns of x and y, which for a column of geometries are the same
 * @param lastTitleLine the header's line, or the last one before the data
 * @param width how many fields the header has, or else the first row of numbers, without empty ones at the end
 * @param size the same with those empty fields
 */
record Layout(
        byte separator,
        Header header,
        Header.Pair at,
        long lastTitleLine,
        int width,
        int size,
        DecimalMark decimal,
        Content content) {
    enum Content {
        /** Two columns of numbers, in a table whose layout was worked out. */
        COORDINATES,
        /** A column of WKT or hex WKB. */
        GEOMETRY,
        /** The lines of a format that allows no further fields. */
        FIXED,
        /** The same, where NaN marks a point that was not measured. */
        FIXED_WITH_GAPS
    }

    /** Lines of so many numbers, of which the first two are x and y. */
    static Layout fixed(int width) {
        return fixed(Header.NONE, new Header.Pair(0, 1), width, Content.FIXED);
    }

    static Layout fixed(Header header, Header.Pair at, int width, Content content) {
        return new Layout(Rows.BLANKS, header, at, 0, width, width, DecimalMark.POINT, content);
    }

    boolean isGeometry() {
        return content == Content.GEOMETRY;
    }

    boolean isFixed() {
        return content == Content.FIXED || content == Content.FIXED_WITH_GAPS;
    }
}
