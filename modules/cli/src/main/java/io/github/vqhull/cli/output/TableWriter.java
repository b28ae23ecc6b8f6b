package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.HullWriter;
import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.sink.Attribute;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns for a format that must know them before its first row. Groups all have those of the first. Any
 * feature may bring a new one, so their hulls wait in a spool until the last is read.
 */
final class TableWriter implements HullWriter {
    private final Columns columns = new Columns();
    private final Function<Columns, HullWriter> format;
    private final @Nullable Spool spool;
    private @Nullable HullWriter rows;

    TableWriter(Style style, Function<Columns, HullWriter> format) {
        this.format = format;
        spool = style.features() ? new Spool(columns) : null;
    }

    @Override
    public void write(NamedHull hull, Findings soFar) throws IOException {
        if (spool != null) {
            spool.add(hull);
            return;
        }
        if (rows == null) {
            for (Attribute attribute : hull.attributes()) {
                columns.admit(attribute);
            }
            rows = format.apply(columns);
        }
        rows.write(hull, soFar);
    }

    @Override
    public void finish(Findings findings) throws IOException {
        rows = rows != null ? rows : format.apply(columns);
        if (spool != null) {
            spool.replay(rows, findings);
        }
        rows.finish(findings);
    }

    @Override
    public void close() throws IOException {
        if (spool != null) {
            spool.close();
        }
    }
}
