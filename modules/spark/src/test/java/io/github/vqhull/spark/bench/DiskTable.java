package io.github.vqhull.spark.bench;

import io.github.vqhull.spark.Vertex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A Parquet table of points that are uniform in the unit disk, and its hull as found without VQhull. */
record DiskTable(String name, long rows, List<Vertex> hull) {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final double RIM_POINTS = 200_000;

    static DiskTable write(SparkSession spark, String name, long rows, Path folder) {
        Dataset<Row> points = SparkBench.store(points(spark, rows).select("x", "y"), name, folder);
        return new DiskTable(name, rows, hullOfRim(points, Math.max(0, 1 - RIM_POINTS / (double) rows)));
    }

    static Dataset<Row> points(SparkSession spark, long rows) {
        return spark.range(0, rows, 1, 2 * SparkBench.CORES)
                .selectExpr("id", "sqrt(rand(1)) AS radius", "2 * pi() * rand(1000000) AS angle")
                .selectExpr("id", "radius * cos(angle) AS x", "radius * sin(angle) AS y");
    }

    static Geometry jtsHull(Coordinate[] points) {
        return new ConvexHull(points, FACTORY).getConvexHull();
    }

    /** Returns a polygon's vertices in the order of {@code vq_hull}. */
    static List<Vertex> vertices(Geometry polygon) {
        List<Coordinate> ring = new ArrayList<>(List.of(polygon.getCoordinates()));
        ring.remove(ring.size() - 1);
        Collections.rotate(ring, -ring.indexOf(Collections.min(ring)));
        return ring.stream().map(point -> new Vertex(point.x, point.y)).toList();
    }

    boolean hasMaxima(Row maxima) {
        return maxima.getDouble(0) == hull.stream().mapToDouble(Vertex::x).max().orElseThrow()
                && maxima.getDouble(1)
                        == hull.stream().mapToDouble(Vertex::y).max().orElseThrow();
    }

    /** The hull of the outermost points is that of all, provided that it holds the circle within them. */
    private static List<Vertex> hullOfRim(Dataset<Row> points, double innerRadiusSquared) {
        Geometry hull = jtsHull(points.where("x * x + y * y >= " + innerRadiusSquared).collectAsList().stream()
                .map(row -> new Coordinate(row.getDouble(0), row.getDouble(1)))
                .toArray(Coordinate[]::new));
        Geometry centre = FACTORY.createPoint(new Coordinate(0, 0));
        if (!hull.contains(centre) || hull.getBoundary().distance(centre) <= Math.sqrt(innerRadiusSquared) + 1e-12) {
            throw new IllegalStateException("The rim is too thin to decide the hull.");
        }
        return vertices(hull);
    }
}
