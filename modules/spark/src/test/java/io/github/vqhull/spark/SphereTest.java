package io.github.vqhull.spark;

import static io.github.vqhull.spark.VqHullFunctions.vqSphericalHull;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.vqhull.sphere.RunningSphericalHull;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SphereTest {
    @TempDir
    static Path folder;

    private static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = Loopback.start(Loopback.session("local[2]", folder));
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    /** Group 0 straddles the antimeridian, 1 surrounds a pole, and 2 covers the globe. A new session has no table. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachGroupGetsTheHullOfOneMachineOrNull(boolean registered) {
        Dataset<Row> points = (registered ? spark : spark.newSession())
                .range(0, 30_000, 1, 5)
                .selectExpr("id % 3 AS g", "hash(id) / 2147483648 AS u", "hash(id, 1) / 2147483648 AS v")
                .selectExpr("g", "180 + u * if(g = 0, 20, 180) AS x", "if(g = 1, 70 + 15 * v, 40 * v) AS y");
        List<Row> result = points.groupBy("g")
                .agg(vqSphericalHull(col("x"), col("y")))
                .orderBy("g")
                .collectAsList();

        for (int g = 0; g < 2; g++) {
            RunningSphericalHull hull = new RunningSphericalHull();
            points.where("g = " + g).collectAsList().forEach(row -> hull.add(row.getDouble(1), row.getDouble(2), 0));
            assertThat(Vertex.listIn(result.get(g)))
                    .hasSizeGreaterThan(4)
                    .isEqualTo(hull.hull().vertices().stream()
                            .map(vertex -> new Vertex(vertex.longitude(), vertex.latitude()))
                            .toList());
        }
        assertThat(result.get(2).isNullAt(1)).isTrue();
    }

    @Test
    void ofEqualPointsTheLeastLongitudeWins() {
        assertThat(Vertex.listIn(hullOf("(180, 5), (170, -5), (-180, 5), (-170, -5), (180, 0), (540, 5)")))
                .containsExactly(new Vertex(-180, 5), new Vertex(-170, -5), new Vertex(170, -5));
    }

    @Test
    void noPointsGiveAnEmptyHullAndAntipodesNone() {
        assertThat(Vertex.listIn(hullOf("(1, NULL)"))).isEmpty();
        assertThat(hullOf("(10, 20), (-170, -20)").isNullAt(0)).isTrue();
    }

    @Test
    void aLatitudeBeyondThePoleFailsTheQuery() {
        assertThatThrownBy(() -> hullOf("(40, -120)")).hasMessageContainingAll("vq_spherical_hull", "swapped");
    }

    private static Row hullOf(String values) {
        return spark.sql("SELECT vq_spherical_hull(x, y) FROM VALUES " + values + " AS points(x, y)")
                .head();
    }
}
