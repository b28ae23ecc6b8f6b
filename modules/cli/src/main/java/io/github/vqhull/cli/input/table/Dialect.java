package io.github.vqhull.cli.input.table;

import org.jspecify.annotations.Nullable;

/**
 * How text is split into rows and fields.
 *
 * @param separator an ASCII character, or {@link Rows#BLANKS}
 * @param comment what starts a comment line, or {@link Rows#NO_COMMENTS}
 * @param quoted whether a field may stand in quotation marks, or null if the user did not say
 */
record Dialect(byte separator, int comment, @Nullable Boolean quoted) {
    /** The lines of formats such as PLY. */
    static final Dialect WORDS = new Dialect(Rows.BLANKS, '#', false);

    Dialect {
        comment = comment == separator ? Rows.NO_COMMENTS : comment;
    }
}
