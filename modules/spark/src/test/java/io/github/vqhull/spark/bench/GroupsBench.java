package io.github.vqhull.spark.bench;

import static io.github.vqhull.spark.bench.SparkBench.print;

import io.github.vqhull.spark.Vertex;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.apache.spark.sql.SparkSession;
import org.locationtech.jts.geom.Coordinate;

/** Times {@code GROUP BY} against {@code max(x), max(y)}. Each row has a random group, which is the worst order. */
final class GroupsBench {
    private static final int ROUNDS = 3;

    private GroupsBench() {}

    static void run(SparkSession spark, long rows, Path folder) throws TimeoutException {
        SparkBench.store(
                DiskTable.points(spark, rows)
                        .selectExpr("x", "y", "pmod(hash(id), 1000000) AS g1000000")
                        .selectExpr("*", "g1000000 % 1000 AS g1000", "g1000000 % 10 AS g10"),
                "points",
                folder);
        print("%n%,d rows%n%10s %16s %10s %7s %7s", rows, "Groups", "max(x), max(y)", "vq_hull", "Ratio", "Target");
        for (int groups : new int[] {10, 1000, 1_000_000}) {
            // Both sides reduce each group to the same two numbers, and all groups to one.
            String query = "SELECT count(*), bit_xor(hash(g, %s)) FROM (SELECT g%d AS g, %s FROM points GROUP BY g)";
            List<Timing> times = Timing.race(
                    spark,
                    ROUNDS,
                    query.formatted("x, y", groups, "max(x) AS x, max(y) AS y"),
                    query.formatted("array_max(hull.x), array_max(hull.y)", groups, "vq_hull(x, y) AS hull"));
            double plain = times.get(0).seconds();
            double hull = times.get(1).seconds();
            print("%,10d %14.2f s %8.2f s %7.2f %7.1f", groups, plain, hull, hull / plain, groups > 1000 ? 2 : 1.5);
        }
        checkOneGroup(spark);
    }

    private static void checkOneGroup(SparkSession spark) {
        Coordinate[] members = spark.sql("SELECT x, y FROM points WHERE g1000 = 0").collectAsList().stream()
                .map(row -> new Coordinate(row.getDouble(0), row.getDouble(1)))
                .toArray(Coordinate[]::new);
        if (members.length >= 3) {
            List<Vertex> hull = Vertex.listIn(
                    spark.sql("SELECT g1000, vq_hull(x, y) FROM points WHERE g1000 < 10 GROUP BY 1 ORDER BY 1")
                            .head());
            if (!hull.equals(DiskTable.vertices(DiskTable.jtsHull(members)))) {
                throw new IllegalStateException("JTS finds another hull for the first group.");
            }
        }
    }
}
