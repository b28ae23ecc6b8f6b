package io.github.vqhull.spark;

import io.github.vqhull.spark.aggregate.HullFunction;
import io.github.vqhull.spark.aggregate.SieveRule;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.classic.ExpressionUtils;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The aggregates {@code vq_hull(x, y)} and {@code vq_hull_wkb(x, y)}.
 *
 * <p>Both give the exact hull, with the same bits for every partitioning and on every backend. They cast their
 * arguments to double, ignore a row if either is null, fail on NaN or infinity, and write a zero as {@code 0.0}.
 *
 * <p>These methods need a classic session. With Spark Connect, put {@link VqHullExtensions} on the server and call the
 * functions by name.
 */
public final class VqHullFunctions {
    private VqHullFunctions() {}

    /**
     * Adds both functions to the session's SQL, and a rule that makes them faster, as columns too, in a query without
     * groups. Doing so twice does no harm.
     */
    public static void register(SparkSession spark) {
        // Spark qualifies an extension's function names itself, in a way that differs between its releases.
        SparkSessionExtensions extensions = new SparkSessionExtensions();
        new VqHullExtensions().apply(extensions);
        extensions.registerFunctions(spark.sessionState().functionRegistry());

        List<Rule<LogicalPlan>> rules =
                new ArrayList<>(CollectionConverters.asJava(spark.experimental().extraOptimizations()));
        rules.removeIf(SieveRule.class::isInstance);
        rules.add(new SieveRule());
        spark.experimental()
                .extraOptimizations_$eq(CollectionConverters.asScala(rules).toList());
    }

    /**
     * Returns the aggregate {@code vq_hull}, of type {@code array<struct<x: double, y: double>>}: the vertices,
     * clockwise from the least x, then least y. The ring is not closed, and no points give an empty array. The column
     * works without {@link #register}.
     */
    public static Column vqHull(Column x, Column y) {
        return column(HullFunction.VERTICES, x, y);
    }

    /**
     * Returns the aggregate {@code vq_hull_wkb}, of type {@code binary}: the hull as little-endian well-known binary.
     * That is an empty geometry collection, a point, a line string, or a polygon that runs counter-clockwise. The
     * column works without {@link #register}.
     */
    public static Column vqHullWkb(Column x, Column y) {
        return column(HullFunction.WKB, x, y);
    }

    private static Column column(HullFunction function, Column x, Column y) {
        return ExpressionUtils.column(function.of(ExpressionUtils.expression(x), ExpressionUtils.expression(y))
                .toAggregateExpression());
    }
}
