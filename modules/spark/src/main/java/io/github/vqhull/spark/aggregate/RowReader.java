package io.github.vqhull.spark.aggregate;

import io.github.vqhull.HullAccumulator;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.jspecify.annotations.Nullable;

/**
 * Takes a point from a row without {@code Expression.eval}, which would box both coordinates. Columns of doubles are
 * read where they lie; casts and other expressions go through generated code first.
 */
record RowReader(HullFunction function, @Nullable UnsafeProjection projection, int xColumn, int yColumn) {
    static RowReader of(HullFunction function, Expression x, Expression y) {
        if (x instanceof BoundReference xColumn && y instanceof BoundReference yColumn) {
            return new RowReader(function, null, xColumn.ordinal(), yColumn.ordinal());
        }
        return new RowReader(function, UnsafeProjection.create(HullAggregate.pair(x, y)), 0, 1);
    }

    void read(InternalRow input, HullAccumulator group) {
        InternalRow row = projection == null ? input : projection.apply(input);
        if (row.isNullAt(xColumn) || row.isNullAt(yColumn)) {
            return;
        }
        double x = row.getDouble(xColumn);
        double y = row.getDouble(yColumn);
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException(function.sqlName() + " was given the point (" + x + ", " + y
                    + "), which is not finite. Filter such rows out, or turn their values into null.");
        }
        // Adding 0.0 turns -0.0 into 0.0. Equal points then have equal bits, so the order of rows cannot show.
        group.add(x + 0.0, y + 0.0);
    }
}
