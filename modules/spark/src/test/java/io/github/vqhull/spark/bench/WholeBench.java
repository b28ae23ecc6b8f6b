package io.github.vqhull.spark.bench;

import static io.github.vqhull.spark.bench.SparkBench.CORES;
import static io.github.vqhull.spark.bench.SparkBench.print;

import io.github.vqhull.spark.Vertex;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeoutException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import scala.collection.Seq;

/** Times one hull of all rows against the bare scan and against JTS. */
final class WholeBench {
    private static final int ROUNDS = 5; // the first also warms the JVM up
    private static final int JTS_ROUNDS = 2;
    private static final long JTS_ROWS = 10_000_000; // collecting needs some 200 bytes of heap for a row
    private static final double ESTIMATED_ROWS = 1e12;

    private WholeBench() {}

    static void run(SparkSession spark, long rows, Path folder) throws TimeoutException {
        registerJts(spark);
        DiskTable all = DiskTable.write(spark, "large", rows, folder);
        compare(spark, all, rows <= JTS_ROWS ? all : DiskTable.write(spark, "small", JTS_ROWS, folder));
    }

    private static void compare(SparkSession spark, DiskTable all, DiskTable few) throws TimeoutException {
        print("%n%-20s %14s %9s %12s %14s", "Best run of", "Rows", "Seconds", "CPU seconds", "Shuffle bytes");
        Timing scan = Timing.best(spark, "SELECT max(x), max(y) FROM " + all.name(), ROUNDS, all::hasMaxima);
        printRow("max(x), max(y)", all, scan);
        Timing hull = timeHull(spark, all);
        Timing hullOfFew = few.equals(all) ? hull : timeHull(spark, few);
        Timing jts = Timing.best(
                spark,
                "SELECT jts_hull(collect_list(x), collect_list(y)) FROM " + few.name(),
                JTS_ROUNDS,
                row -> isJtsHullOf(few, row));
        printRow("collect_list and JTS", few, jts);

        double rate = (double) all.rows() / hull.seconds() / CORES;
        print("%nEvery result was right. The hull has %d vertices.", all.hull().size());
        print(
                "vq_hull takes %.2f times the time of max(x), max(y) (target: at most 3).",
                hull.seconds() / scan.seconds());
        print(
                "vq_hull is %.1f times as fast as collect_list and JTS (target: at least 5).",
                jts.seconds() / hullOfFew.seconds());
        print(
                "One core does %.1f million rows a second. %d scan tasks shuffled %,d bytes.",
                rate / 1e6, hull.scanTasks(), hull.shuffleBytes());

        double scale = ESTIMATED_ROWS / (double) all.rows();
        double coreSeconds = ESTIMATED_ROWS / rate;
        print(
                "%nEstimate for 10^12 such rows, if storage keeps up: %.1f core-hours, or %.1f minutes on 100 cores.",
                coreSeconds / 3600, coreSeconds / 100 / 60);
        print(
                "About %,.0f scan tasks would shuffle %.2f GB to the one task that merges them.",
                scale * hull.scanTasks(), scale * (double) hull.shuffleBytes() / 1e9);
    }

    private static Timing timeHull(SparkSession spark, DiskTable table) throws TimeoutException {
        Timing timing = Timing.best(
                spark,
                "SELECT vq_hull(x, y) FROM " + table.name(),
                ROUNDS,
                row -> Vertex.listIn(row).equals(table.hull()));
        printRow("vq_hull(x, y)", table, timing);
        return timing;
    }

    /** Two lists of doubles spare this rival the object that a list of structs would need for each row. */
    private static void registerJts(SparkSession spark) {
        UDF2<Seq<Double>, Seq<Double>, byte[]> hull = (xs, ys) -> {
            var x = xs.iterator();
            var y = ys.iterator();
            Coordinate[] points = new Coordinate[xs.size()];
            Arrays.setAll(points, i -> new Coordinate(x.next(), y.next()));
            return new WKBWriter().write(DiskTable.jtsHull(points));
        };
        spark.udf().register("jts_hull", hull, DataTypes.BinaryType);
    }

    private static boolean isJtsHullOf(DiskTable table, Row result) {
        try {
            return DiskTable.vertices(new WKBReader().read(result.<byte[]>getAs(0)))
                    .equals(table.hull());
        } catch (ParseException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void printRow(String query, DiskTable table, Timing timing) {
        print(
                "%-20s %,14d %9.3f %12.3f %,14d",
                query, table.rows(), timing.seconds(), timing.cpuSeconds(), timing.shuffleBytes());
    }
}
