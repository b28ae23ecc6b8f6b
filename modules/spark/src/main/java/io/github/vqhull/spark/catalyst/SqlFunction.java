package io.github.vqhull.spark.catalyst;

import io.github.vqhull.spark.task.GeometryHulls;
import io.github.vqhull.spark.task.HullFunction;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.package$;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.classic.ExpressionUtils;
import org.apache.spark.sql.errors.QueryCompilationErrors$;
import scala.Function1;
import scala.Tuple3;
import scala.collection.immutable.Seq;

/** A function as SQL and columns call it. */
public final class SqlFunction {
    public static final SqlFunction VERTICES =
            aggregate(HullFunction.VERTICES, "its vertices, clockwise from the least x, then least y");
    public static final SqlFunction WKB = aggregate(HullFunction.WKB, "well-known binary");
    public static final SqlFunction SPHERICAL = aggregate(
            HullFunction.SPHERICAL,
            "its vertices on the sphere, with x as longitude and y as latitude, or null if they fit in no hemisphere");
    public static final SqlFunction EACH = new SqlFunction(
            GeometryHulls.SQL_NAME,
            List.of(1),
            EachHull.class,
            "misc_funcs",
            "_FUNC_(wkb) - Returns the exact convex hull of one geometry as well-known binary.",
            EachHull::new);
    public static final List<SqlFunction> ALL = List.of(VERTICES, WKB, SPHERICAL, EACH);

    private final String name;
    private final List<Integer> arities;
    private final ExpressionInfo info;
    private final Function<Seq<Expression>, Expression> builder;

    private SqlFunction(
            String name,
            List<Integer> arities,
            Class<?> type,
            String group,
            String usage,
            Function<Seq<Expression>, Expression> builder) {
        this.name = name;
        this.arities = arities;
        this.info = new ExpressionInfo(type.getName(), null, name, usage, "", "", "", group, "", "", "java_udf");
        this.builder = builder;
    }

    private static SqlFunction aggregate(HullFunction function, String form) {
        return new SqlFunction(
                function.sqlName(),
                List.of(1, 2),
                HullAggregate.class,
                "agg_funcs",
                "_FUNC_(x, y) - Returns the exact convex hull of the points as " + form
                        + ". Rows with a null are ignored; NaN or infinity is an error.\n"
                        + "_FUNC_(wkb) - The same for all points of geometries in well-known binary.",
                arguments -> new HullAggregate(function, arguments, 0, 0));
    }

    @SuppressWarnings("unchecked") // the lambda must not cast its argument to one version's Seq
    public void addTo(SparkSessionExtensions extensions) {
        Function1<?, Expression> call = arguments -> call(Scala.list(arguments));
        extensions.injectFunction(
                new Tuple3<>(new FunctionIdentifier(name), info, (Function1<Seq<Expression>, Expression>) call));
    }

    /** Up to Spark 3.5, a column wraps an expression. Later it must be converted. */
    public Column column(Column... arguments) {
        boolean wraps = package$.MODULE$.SPARK_VERSION().startsWith("3.");
        Expression call = call(Arrays.stream(arguments)
                .map(column -> wraps ? Scala.<Expression>call(column, "expr") : ExpressionUtils.expression(column))
                .toList());
        if (call instanceof HullAggregate aggregate) {
            call = aggregate.toAggregateExpression();
        }
        return wraps ? Scala.create(Column.class, call) : ExpressionUtils.column(call);
    }

    private Expression call(List<Expression> arguments) {
        if (!arities.contains(arguments.size())) {
            Object errors = QueryCompilationErrors$.MODULE$;
            throw Scala.unchecked(
                    Scala.call(errors, "wrongNumArgsError", name, Scala.seq(arities), arguments.size(), "", "", ""));
        }
        return builder.apply(Scala.seq(arguments));
    }
}
