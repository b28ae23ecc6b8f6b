package io.github.vqhull.spark.aggregate;

import io.github.vqhull.Hull;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.errors.QueryCompilationErrors;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** The SQL functions. They differ only in how they write the finished hull. */
public enum HullFunction {
    VERTICES("vq_hull", "its vertices, clockwise from the least x, then least y"),
    WKB("vq_hull_wkb", "well-known binary");

    private static final DataType VERTEX_ARRAY = DataTypes.createArrayType(
            new StructType().add("x", DataTypes.DoubleType, false).add("y", DataTypes.DoubleType, false), false);

    private final String sqlName;
    private final String form;

    HullFunction(String sqlName, String form) {
        this.sqlName = sqlName;
        this.form = form;
    }

    public FunctionIdentifier identifier() {
        return new FunctionIdentifier(sqlName);
    }

    /** Returns what {@code DESCRIBE FUNCTION} shows. */
    public ExpressionInfo info() {
        String usage = "_FUNC_(x, y) - Returns the exact convex hull of the points as " + form
                + ". Rows with a null are ignored; NaN or infinity is an error.";
        return new ExpressionInfo(
                HullAggregate.class.getName(), null, sqlName, usage, "", "", "", "agg_funcs", "", "", "java_udf");
    }

    /** Builds a call from the arguments in a SQL text. */
    public Expression call(Seq<Expression> arguments) {
        if (arguments.size() != 2) {
            Seq<Object> allowed =
                    CollectionConverters.asScala(List.<Object>of(2)).toList();
            throw unchecked(QueryCompilationErrors.wrongNumArgsError(sqlName, allowed, arguments.size(), "", "", ""));
        }
        return of(arguments.head(), arguments.last());
    }

    public HullAggregate of(Expression x, Expression y) {
        return new HullAggregate(this, x, y, 0, 0);
    }

    String sqlName() {
        return sqlName;
    }

    DataType dataType() {
        return this == WKB ? DataTypes.BinaryType : VERTEX_ARRAY;
    }

    /** Returns the hull as Catalyst holds a value of {@link #dataType()}. */
    Object write(Hull hull) {
        if (this == WKB) {
            return WellKnownBinary.of(hull);
        }
        Object[] vertices = new Object[Math.toIntExact(hull.size())];
        Arrays.setAll(vertices, i -> new GenericInternalRow(new Object[] {hull.x(i), hull.y(i)}));
        return new GenericArrayData(vertices);
    }

    /** Spark's callers expect its own {@code AnalysisException}, which Java checks but a Scala function cannot declare. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> RuntimeException unchecked(Throwable error) throws T {
        throw (T) error;
    }
}
