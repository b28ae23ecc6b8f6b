package io.github.vqhull.cli.input.parquet;

import io.github.vqhull.cli.input.geometry.GeometryValue;
import io.github.vqhull.cli.input.parquet.columns.Cursor;
import io.github.vqhull.cli.input.parquet.columns.Meaning;
import io.github.vqhull.cli.input.parquet.columns.Slice;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** GeoArrow's coordinates within any depth of lists: a column each for x and y, or one whose innermost lists are positions. */
final class ListColumns implements PointColumns {
    /** x, y, z and m. */
    private static final int MOST_ORDINATES = 4;

    private final Layer layer;
    private final Cursor x;
    private final @Nullable Cursor y;
    private final Meaning xMeaning;
    private final Meaning yMeaning;
    private final int depth;

    ListColumns(Cursor x, @Nullable Cursor y, Layer layer) {
        this.x = x;
        this.y = y;
        this.layer = layer;
        xMeaning = new Meaning(x.leaf());
        yMeaning = y == null ? xMeaning : new Meaning(y.leaf());
        depth = x.leaf().lists().size();
    }

    @Override
    public void read(int rows, RowBatch into) throws IOException {
        while (into.rows() < rows && into.points.size() < ENOUGH_POINTS) {
            x.nextRow();
            if (y == null) {
                readInterleaved(into);
            } else {
                readSeparate(y, into);
            }
            into.endRow();
        }
    }

    @Override
    public void end() throws IOException {
        x.end();
        if (y != null) {
            y.end();
        }
    }

    private void readSeparate(Cursor ys, RowBatch into) throws IOException {
        ys.nextRow();
        for (boolean more = true; more; ) {
            boolean present = x.depth() == depth;
            if (present) {
                add(value(x, xMeaning), value(ys, yMeaning), into);
            }
            boolean alike = present == (ys.depth() == depth);
            more = x.nextInRow();
            if (!alike || more != ys.nextInRow()) {
                throw layer.file.damaged("a geometry has not as many x as y");
            }
        }
    }

    private void readInterleaved(RowBatch into) throws IOException {
        for (boolean more = true; more; ) {
            if (x.depth() < depth) {
                more = x.nextInRow();
                continue;
            }
            double first = value(x, xMeaning);
            double second = Double.NaN;
            int ordinates = 1;
            while ((more = x.nextInRow()) && x.repetition() == depth) {
                second = ++ordinates == 2 ? value(x, xMeaning) : second;
            }
            if (ordinates < 2 || ordinates > MOST_ORDINATES) {
                throw layer.file.refuse(
                        "the geometry column has a list of " + ordinates + " numbers, which is no position.");
            }
            add(first, second, into);
        }
    }

    private void add(double first, double second, RowBatch into) {
        if (Double.isFinite(first) && Double.isFinite(second)) {
            into.points.add(first, second, 0);
        } else if (!(layer.hasEmptyPoints && Double.isNaN(first) && Double.isNaN(second))) {
            into.addInvalid(GeometryValue.NOT_FINITE);
        }
    }

    private static double value(Cursor cursor, Meaning meaning) {
        int from = cursor.start();
        return from == Slice.NULL
                ? Double.NaN
                : meaning.number(cursor.slice().bytes(), from, cursor.slice().end(from));
    }
}
