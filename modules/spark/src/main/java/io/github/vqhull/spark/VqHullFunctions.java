package io.github.vqhull.spark;

import io.github.vqhull.spark.catalyst.HullStrategy;
import io.github.vqhull.spark.catalyst.Scala;
import io.github.vqhull.spark.catalyst.SqlFunction;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;

/**
 * Convex hulls as functions of Spark SQL, and as columns. The columns work without {@link #register}, but more slowly.
 *
 * <p>All give the exact hull, with the same bits for every partitioning and on every backend. They cast x and y to
 * double, fail on NaN, infinity or malformed well-known binary (WKB), and write a zero as {@code 0.0}. The aggregates
 * ignore a row that has a null.
 *
 * <p>These methods need a classic session. With Spark Connect, put {@link VqHullExtensions} on the server and call the
 * functions by name.
 */
public final class VqHullFunctions {
    private VqHullFunctions() {}

    /**
     * Adds the functions to the session's SQL, and a planner strategy that makes the aggregates faster, as columns too.
     * Doing so twice does no harm.
     */
    public static void register(SparkSession spark) {
        // Spark qualifies an extension's function names itself, in a way that differs between its releases.
        SparkSessionExtensions extensions = new SparkSessionExtensions();
        new VqHullExtensions().apply(extensions);
        extensions.registerFunctions(spark.sessionState().functionRegistry());

        List<Object> strategies = Scala.list(spark.experimental(), "extraStrategies");
        strategies.removeIf(HullStrategy.class::isInstance);
        strategies.add(new HullStrategy(spark));
        Scala.call(spark.experimental(), "extraStrategies_$eq", Scala.seq(strategies));
    }

    /**
     * Returns the aggregate {@code vq_hull}, of type {@code array<struct<x: double, y: double>>}: the vertices,
     * clockwise from the least x, then least y. The ring is not closed, and no points give an empty array.
     */
    public static Column vqHull(Column x, Column y) {
        return SqlFunction.VERTICES.column(x, y);
    }

    /** Returns {@link #vqHull(Column, Column)} of all points of the geometries in a column of WKB. */
    public static Column vqHull(Column wkb) {
        return SqlFunction.VERTICES.column(wkb);
    }

    /**
     * Returns the aggregate {@code vq_hull_wkb}, of type {@code binary}: the hull as little-endian well-known binary.
     * That is an empty geometry collection, a point, a line string, or a polygon that runs counter-clockwise.
     */
    public static Column vqHullWkb(Column x, Column y) {
        return SqlFunction.WKB.column(x, y);
    }

    /** Returns {@link #vqHullWkb(Column, Column)} of all points of the geometries in a column of WKB. */
    public static Column vqHullWkb(Column wkb) {
        return SqlFunction.WKB.column(wkb);
    }

    /**
     * Returns the aggregate {@code vq_spherical_hull}, of the same type as {@link #vqHull(Column, Column)}: the vertices
     * of the hull on the sphere, clockwise from the least longitude, then least latitude. It is null if the points fit
     * in no open hemisphere, and fails on a latitude beyond ±90. Both columns are in degrees.
     */
    public static Column vqSphericalHull(Column longitude, Column latitude) {
        return SqlFunction.SPHERICAL.column(longitude, latitude);
    }

    /** Returns {@link #vqSphericalHull(Column, Column)} of all points of the geometries in a column of WKB. */
    public static Column vqSphericalHull(Column wkb) {
        return SqlFunction.SPHERICAL.column(wkb);
    }

    /**
     * Returns the scalar function {@code vq_hull_each}: the hull of each row's geometry, written as by {@link
     * #vqHullWkb(Column, Column)}. Null gives null.
     */
    public static Column vqHullEach(Column wkb) {
        return SqlFunction.EACH.column(wkb);
    }
}
