package io.github.vqhull.spark.catalyst;

import io.github.vqhull.spark.task.Geometry;
import io.github.vqhull.spark.task.HullFunction;
import io.github.vqhull.spark.task.PartialHull;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;

/** Adds a row's points to a group. */
interface RowReader {
    void read(InternalRow row, PartialHull group);

    /**
     * {@code Expression.eval} would box both coordinates. So columns of doubles are read where they lie, and casts and
     * other expressions go through generated code first.
     */
    static RowReader of(HullFunction function, List<Expression> arguments) {
        if (arguments.size() == 1) {
            return geometries(function, arguments.get(0));
        }
        if (arguments.get(0) instanceof BoundReference x && arguments.get(1) instanceof BoundReference y) {
            return columns(function, x.ordinal(), y.ordinal());
        }
        UnsafeProjection x = UnsafeProjection.create(arguments.get(0));
        UnsafeProjection y = UnsafeProjection.create(arguments.get(1));
        RowReader both = columns(function, 0, 1);
        JoinedRow joined = new JoinedRow();
        return (row, group) -> both.read(joined.apply(x.apply(row), y.apply(row)), group);
    }

    private static RowReader columns(HullFunction function, int xColumn, int yColumn) {
        return (row, group) -> {
            if (!row.isNullAt(xColumn) && !row.isNullAt(yColumn)) {
                double x = row.getDouble(xColumn);
                double y = row.getDouble(yColumn);
                function.check(x, y);
                group.add(x, y);
            }
        };
    }

    private static RowReader geometries(HullFunction function, Expression argument) {
        Geometry geometry = new Geometry(function.sqlName());
        return (row, group) -> {
            int points = argument.eval(row) instanceof byte[] wkb ? geometry.read(wkb) : 0;
            for (int i = 0; i < points; i++) {
                function.check(geometry.x(i), geometry.y(i));
                group.add(geometry.x(i), geometry.y(i));
            }
        };
    }
}
