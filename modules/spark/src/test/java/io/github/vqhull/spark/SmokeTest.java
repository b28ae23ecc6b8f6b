package io.github.vqhull.spark;

import static io.github.vqhull.spark.VqHullFunctions.vqHullEach;
import static io.github.vqhull.spark.VqHullFunctions.vqHullWkb;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reaches each place where the releases of Spark and Scala differ, in a few seconds. See {@code check-versions}. */
class SmokeTest {
    private static final List<Vertex> SQUARE =
            List.of(new Vertex(0, 0), new Vertex(0, 9), new Vertex(9, 9), new Vertex(9, 0));

    @Test
    void everyKindOfCallLinksAndIsRight(@TempDir Path folder) {
        SparkSession spark = Loopback.start(Loopback.session("local[2]", folder));
        try {
            spark.range(0, 10_000, 1, 2)
                    .selectExpr("id % 10 AS x", "id DIV 10 % 10 AS y", "id DIV 100 % 2 AS g")
                    .createOrReplaceTempView("points");

            Dataset<Row> nested = spark.table("points")
                    .groupBy("g", "x")
                    .agg(vqHullWkb(col("x"), col("y")).as("wkb"))
                    .select(vqHullEach(col("wkb")).as("line"))
                    .selectExpr("count(*)", "vq_hull(line)");
            Row hullOfHulls = nested.collectAsList().get(0);
            assertThat(hullOfHulls.getLong(0)).isEqualTo(20);
            assertThat(Vertex.listIn(hullOfHulls)).isEqualTo(SQUARE);
            assertThat(Loopback.planOf(nested)).contains("vq_hull_partial").doesNotContain("ObjectHashAggregate");

            Row withoutTable = spark.sql("SELECT percentile(g, 1), vq_hull(x, y) FROM points")
                    .head();
            assertThat(Vertex.listIn(withoutTable)).isEqualTo(SQUARE);

            assertThatThrownBy(() -> spark.sql("SELECT vq_hull()")).isInstanceOf(AnalysisException.class);
        } finally {
            spark.stop();
        }
    }
}
