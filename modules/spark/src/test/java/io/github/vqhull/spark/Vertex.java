package io.github.vqhull.spark;

import io.github.vqhull.Hull;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A point that, being a record, is compared bit for bit. */
public record Vertex(double x, double y) {
    /** Reads a result of {@code vq_hull} from the row's last column. */
    public static List<Vertex> listIn(Row row) {
        return row.<Row>getList(row.size() - 1).stream()
                .map(vertex -> new Vertex(vertex.getDouble(0), vertex.getDouble(1)))
                .toList();
    }

    /** Returns the single-machine hull of the columns x and y. */
    static List<Vertex> hullOf(Dataset<Row> points) {
        return hullOf(points.select("x", "y").collectAsList());
    }

    /** Returns the single-machine hull of rows that start with x and y. */
    static List<Vertex> hullOf(List<Row> rows) {
        Hull hull = Hull.of(
                rows.stream().mapToDouble(row -> row.getDouble(0)).toArray(),
                rows.stream().mapToDouble(row -> row.getDouble(1)).toArray());
        return LongStream.range(0, hull.size())
                .mapToObj(i -> new Vertex(hull.x(i) + 0.0, hull.y(i) + 0.0))
                .toList();
    }
}
