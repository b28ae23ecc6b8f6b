package io.github.vqhull.cli.source;

/** Far above real use, and low enough to be reached in a 128 MB heap. {@code docs/cli.md} lists them. */
public final class Limits {
    /** Bytes in a row of a table. WKT and GeoJSON are not read by lines, so theirs may have any length. */
    public static final int ROW_BYTES = 4 << 20;

    /** Four times what a spreadsheet holds. */
    public static final int COLUMNS = 65_536;

    /** Levels of brackets in WKT and GeoJSON. */
    public static final int NESTING = 200;

    /** Characters in a number, a WKT keyword or a group's name. */
    public static final int WORD = 2000;

    /** The default of {@code --max-groups}. */
    public static final int GROUPS = 250_000;

    private Limits() {}
}
