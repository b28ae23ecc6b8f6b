package io.github.vqhull.cli.input.table;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a table, from lines of text or from JSON records. */
interface RowSource {
    /** Returns the next row that is not blank, valid until the next call, or null at the end. */
    @Nullable
    Row next() throws IOException;
}
