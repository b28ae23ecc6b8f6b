package io.github.vqhull.cli.input.parquet;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.cli.input.geometry.GeometryValue;
import io.github.vqhull.cli.input.parquet.columns.Cursor;
import io.github.vqhull.cli.input.parquet.columns.Slice;
import io.github.vqhull.cli.source.BadInputException;
import java.io.IOException;

/** A column with a geometry in each value. */
final class ValueColumn implements PointColumns {
    private final Cursor cursor;
    private final GeometryValue value = new GeometryValue();
    private int srid;

    ValueColumn(Cursor cursor) {
        this.cursor = cursor;
    }

    @Override
    public void read(int rows, RowBatch into) throws IOException {
        while (into.rows() < rows && into.points.size() < ENOUGH_POINTS) {
            cursor.nextRow();
            int from = cursor.start();
            if (from != Slice.NULL) {
                String fault = value.parseStored(
                        cursor.slice().bytes(), from, cursor.slice().end(from));
                if (fault != null) {
                    into.remark((_, place) -> {
                        throw new BadInputException(
                                place, "in column " + quote(cursor.leaf().name()) + ", " + fault);
                    });
                    into.endRow();
                    return;
                }
                add(into);
            }
            into.endRow();
        }
    }

    private void add(RowBatch into) {
        int stated = value.srid();
        if (stated > 0 && stated != srid) {
            srid = stated;
            into.remark((sink, place) -> sink.declareSrid(stated, place));
        }
        String doubt = value.takeDoubt();
        if (doubt != null) {
            into.remark((sink, place) -> sink.note(place + ": " + doubt));
        }
        for (int i = 0; i < value.points(); i++) {
            if (Double.isFinite(value.x(i)) && Double.isFinite(value.y(i))) {
                into.points.add(value.x(i), value.y(i), 0);
            } else {
                into.addInvalid(GeometryValue.NOT_FINITE);
            }
        }
    }
}
