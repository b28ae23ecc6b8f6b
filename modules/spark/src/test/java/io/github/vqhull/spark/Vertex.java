package io.github.vqhull.spark;

import io.github.vqhull.portable.PortableHull;
import java.util.List;
import java.util.stream.IntStream;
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
        double[] x = rows.stream().mapToDouble(row -> row.getDouble(0)).toArray();
        double[] y = rows.stream().mapToDouble(row -> row.getDouble(1)).toArray();
        return IntStream.of(PortableHull.indices(x, y))
                .mapToObj(i -> new Vertex(x[i] + 0.0, y[i] + 0.0))
                .toList();
    }
}
