package io.github.vqhull.spark.bench;

import static io.github.vqhull.spark.bench.SparkBench.print;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeoutException;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/**
 * Times the functions over well-known binary against Sedona. Both sides read and write WKB. The trips have the shape of
 * SpatialBench's query 5, without its join: 200 for a customer, over 84 months.
 */
final class SedonaBench {
    private static final int ROUNDS = 3;
    private static final int TRIPS_PER_CUSTOMER = 200;
    private static final int TRIPS_PER_POLYGON = 6;
    private static final String SEDONA_GROUP = "ST_ConvexHull(ST_Collect(array_agg(ST_GeomFromWKB(wkb))))";

    private SedonaBench() {}

    static void run(SparkSession spark, long rows, Path folder) throws TimeoutException {
        SparkBench.store(
                DiskTable.points(spark, rows)
                        .selectExpr(
                                "pmod(xxhash64(id), " + (1 + rows / TRIPS_PER_CUSTOMER) + ") AS customer",
                                "pmod(hash(id), 84) AS month",
                                "ST_AsBinary(ST_Point(x, y)) AS wkb"),
                "trips",
                folder);
        spark.udf().register("polygon", (UDF1<Long, byte[]>) SedonaBench::polygon, DataTypes.BinaryType);
        SparkBench.store(
                spark.range(0, rows / TRIPS_PER_POLYGON, 1, 2 * SparkBench.CORES)
                        .selectExpr("polygon(id) AS wkb"),
                "polygons",
                folder);
        print("%n%,d trips and %,d polygons", rows, rows / TRIPS_PER_POLYGON);
        print("%-22s %10s %10s %9s %7s %10s", "Hull of each", "Sedona", "VQhull", "Speed-up", "Target", "No hull");
        String byMonth = "FROM trips GROUP BY customer, month HAVING count(*) > 5";
        compare(spark, "customer and month", SEDONA_GROUP, "vq_hull_wkb(wkb)", byMonth, 5);
        compare(spark, "customer", SEDONA_GROUP, "vq_hull_wkb(wkb)", "FROM trips GROUP BY customer", 5);
        compare(spark, "polygon", "ST_ConvexHull(ST_GeomFromWKB(wkb))", "vq_hull_each(wkb)", "FROM polygons", 2);
    }

    /** The timed queries must agree on the number of vertices, and a small part of the data on the whole hulls. */
    private static void compare(SparkSession spark, String name, String sedona, String ours, String from, int target)
            throws TimeoutException {
        String query = "SELECT count(*), sum(length(hull)) FROM (SELECT %s AS hull %s)";
        List<Timing> times = Timing.race(
                spark, ROUNDS, query.formatted("ST_AsBinary(" + sedona + ")", from), query.formatted(ours, from));
        String part = from.replace("trips", "trips WHERE customer < 300").replace("polygons", "polygons LIMIT 10000");
        String same = "SELECT ST_Equals(%s, ST_GeomFromWKB(%s)) AS same %s".formatted(sedona, ours, part);
        if (spark.sql(same).collectAsList().stream().anyMatch(row -> !row.getBoolean(0))) {
            throw new IllegalStateException("Sedona finds another hull for some " + name + ".");
        }
        double theirs = times.get(0).seconds();
        double mine = times.get(1).seconds();
        // What Spark takes to read, group and shuffle, with one number in place of each hull.
        String number = from.contains("GROUP") ? "max(length(wkb))" : "length(wkb)";
        double floor = Timing.race(spark, ROUNDS, "SELECT sum(n) FROM (SELECT %s AS n %s)".formatted(number, from))
                .get(0)
                .seconds();
        print("%-22s %8.2f s %8.2f s %9.1f %7d %8.2f s", name, theirs, mine, theirs / mine, target, floor);
    }

    /** A star of 4 to 63 corners. Most are small, as buildings and plots are. */
    private static byte[] polygon(Long id) {
        SplittableRandom random = new SplittableRandom(id);
        int corners = (int) Math.pow(2, random.nextDouble(2, 6));
        double x = random.nextDouble(-180, 180);
        double y = random.nextDouble(-80, 80);
        Coordinate[] ring = new Coordinate[corners + 1];
        for (int i = 0; i < corners; i++) {
            double angle = 2 * Math.PI * (i + random.nextDouble()) / corners;
            double radius = random.nextDouble(0.5e-3, 1e-3);
            ring[i] = new Coordinate(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
        }
        ring[corners] = ring[0];
        return new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(new GeometryFactory().createPolygon(ring));
    }
}
