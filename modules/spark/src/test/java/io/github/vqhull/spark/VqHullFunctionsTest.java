package io.github.vqhull.spark;

import static io.github.vqhull.spark.VqHullFunctions.vqHull;
import static io.github.vqhull.spark.VqHullFunctions.vqHullWkb;
import static java.util.stream.Collectors.groupingBy;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.vqhull.spark.catalyst.Scala;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Runs on {@code local[2]}, over Parquet files. */
class VqHullFunctionsTest {
    private static final List<Vertex> TRIANGLE = List.of(new Vertex(0, 0), new Vertex(2, 3), new Vertex(4, 0));

    @TempDir
    static Path folder;

    private static SparkSession spark;
    private static Dataset<Row> points;
    private static List<Row> rows;

    @BeforeAll
    static void start() {
        spark = Loopback.start(Loopback.session("local[2]", folder));
        String files = folder.resolve("points").toString();
        // A third of the points are on a circle, so partial hulls are larger than a batch.
        spark.range(0, 120_000, 1, 4)
                .selectExpr("id", "rand(1) * 7 AS angle", "if(id % 3 = 0, 1, rand(2)) AS radius")
                .selectExpr("radius * cos(angle) AS x", "radius * sin(angle) AS y", "id")
                .write()
                .parquet(files);
        points = spark.read().parquet(files);
        points.createOrReplaceTempView("points");
        points.where("id % 100 < 2").createOrReplaceTempView("few");
        rows = points.collectAsList();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void verticesAreClockwiseFromTheLeastX() {
        Dataset<Row> result = over("vq_hull(x, y)", "(4, 0), (2, 3), (1, 1), (2, 0), (0, 0), (4, 0)");

        assertThat(result.schema().fields()[0].dataType().catalogString())
                .isEqualTo("array<struct<x:double,y:double>>");
        assertThat(result.columns()).containsExactly("vq_hull(x, y)");
        assertThat(Vertex.listIn(result.head())).isEqualTo(TRIANGLE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 23})
    void everyPartitioningGivesTheSingleMachineAnswer(int partitions) {
        Row result =
                points.repartition(partitions).agg(vqHull(col("x"), col("y"))).head();

        assertThat(Vertex.listIn(result)).isEqualTo(Vertex.hullOf(rows));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 129, 1100, 20_000})
    void eachGroupGetsItsOwnHull(int groups) {
        Map<Long, List<Row>> members = rows.stream().collect(groupingBy(row -> row.getLong(2) % groups));

        List<Row> result = spark.sql("SELECT id % " + groups + ", count(*), vq_hull(x, y) FROM points GROUP BY 1")
                .collectAsList();

        assertThat(result).hasSize(groups);
        for (Row group : result) {
            assertThat(group.getLong(1)).isEqualTo(members.get(group.getLong(0)).size());
            assertThat(Vertex.listIn(group)).isEqualTo(Vertex.hullOf(members.get(group.getLong(0))));
        }
    }

    @Test
    @Tag("long")
    void aMillionGroupsEachGetTheirHull() {
        long triangles = spark.range(0, 3_000_000, 1, 2)
                .selectExpr("id % 1000000 AS g", "id AS x", "id * id AS y")
                .groupBy("g")
                .agg(vqHull(col("x"), col("y")).as("hull"))
                .where("size(hull) = 3 AND hull[0].x = g")
                .count();

        assertThat(triangles).isEqualTo(1_000_000);
    }

    @ParameterizedTest
    @CsvSource({
        "spark.sql.codegen.wholeStage, false",
        "spark.sql.codegen.factoryMode, NO_CODEGEN",
        "spark.sql.adaptive.enabled, false",
        "spark.sql.execution.replaceHashWithSortAgg, true",
        "spark.sql.execution.bypassPartialAggregation, true",
        // Spark spills its keys after every 50 rows, and merges their buffers afterwards.
        "spark.sql.TungstenAggregate.testFallbackStartsAt, '2, 50'"
    })
    void otherPlansGiveTheSameAnswer(String setting, String value) {
        SparkSession session = spark.newSession();
        session.conf().set(setting, value);
        VqHullFunctions.register(session);
        Dataset<Row> some = session.read().parquet(points.inputFiles()).where("id % 100 = 0");

        List<Row> result = some.selectExpr("x", "y", "id % 7 AS g")
                .sortWithinPartitions(setting.contains("Sort") ? "g" : "x")
                .groupBy("g")
                .agg(vqHull(col("x").cast("string"), col("y")))
                .collectAsList();

        assertThat(result)
                .hasSize(7)
                .allSatisfy(group -> assertThat(Vertex.listIn(group))
                        .isEqualTo(Vertex.hullOf(rows.stream()
                                .filter(row -> row.getLong(2) % 100 == 0 && row.getLong(2) % 7 == group.getLong(0))
                                .toList())));
    }

    /** Without the strategy, Spark serializes its buffers past 128 groups in a task, and sorts the remaining rows. */
    @Test
    void columnWorksWithoutRegistering() {
        Map<Long, List<Row>> members = rows.stream().collect(groupingBy(row -> row.getLong(2) % 200));

        List<Row> result = spark.newSession()
                .read()
                .parquet(points.inputFiles())
                .groupBy(col("id").mod(200))
                .agg(vqHull(col("x"), col("y")))
                .collectAsList();

        assertThat(result)
                .hasSize(200)
                .allSatisfy(group ->
                        assertThat(Vertex.listIn(group)).isEqualTo(Vertex.hullOf(members.get(group.getLong(0)))));
    }

    @Test
    void worksBesideDistinctAndFilteredAggregates() {
        Row result = over(
                        "count(DISTINCT x), count(DISTINCT y), vq_hull(DISTINCT x, y), vq_hull(y, x), "
                                + "vq_hull(x, y) FILTER (WHERE y < 9)",
                        "(0, 0), (2, 3), (4, 0), (4, 0), (2, 9)")
                .head();

        assertThat(result.getList(2)).hasToString("[[0.0,0.0], [2.0,9.0], [4.0,0.0]]");
        assertThat(result.getList(3)).hasToString("[[0.0,0.0], [0.0,4.0], [9.0,2.0]]");
        assertThat(Vertex.listIn(result)).isEqualTo(TRIANGLE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | SELECT vq_hull(x, y), hex(vq_hull_wkb(x, y)), size(vq_hull(x, y)) FROM few WHERE id % 2 = 0
            true  | SELECT vq_hull(nullif(id, 3), if(id % 5 = 0, NULL, float(y))) FROM few
            true  | SELECT count(*), vq_hull(x, y), avg(id), vq_hull(x, id), max(y) FROM few GROUP BY id % 3 ORDER BY 5
            true  | SELECT vq_hull(x, y), approx_count_distinct(id), vq_hull(y, x) FROM few GROUP BY id % 3 ORDER BY min(x)
            true  | SELECT vq_hull(x, y) FILTER (WHERE x > (SELECT min(x) / 2 FROM few)) FROM few
            true  | SELECT string(id % 3), nullif(id % 2, 0), vq_hull(x, y) FROM few GROUP BY ROLLUP(1, 2) ORDER BY 1, 2, 3
            true  | SELECT vq_hull(v.x, v.y) FROM (SELECT explode(vq_hull(x, y)) AS v FROM few GROUP BY id % 50)
            true  | SELECT vq_hull(x, y) FROM (SELECT /*+ REPARTITION(g) */ *, id % 3 AS g FROM few) GROUP BY g ORDER BY g
            false | SELECT vq_hull(x, y), count(DISTINCT id) FROM few
            false | SELECT vq_hull(x, y), percentile(id, 0.5) FROM few
            """)
    void bothFormsOfTheAggregateAgree(boolean hasTable, String query) {
        Dataset<Row> result = spark.sql(query);
        List<Row> answer = result.collectAsList();
        Scala.call(spark.experimental(), "extraStrategies_$eq", Scala.seq(List.of()));
        try {
            Dataset<Row> plain = spark.sql(query);
            assertThat(answer).isEqualTo(plain.collectAsList());
            assertThat(Loopback.planOf(plain)).doesNotContain("_partial(handle");
        } finally {
            VqHullFunctions.register(spark);
        }
        String plan = Loopback.planOf(result);
        assertThat(plan.contains("_partial(handle")).as(plan).isEqualTo(hasTable);
    }

    @Test
    void pruningPushdownAndReuseOfAShuffleStillHappen() {
        String hulls = "SELECT vq_hull(x, y) FROM points WHERE x > 0 GROUP BY sign(y)";
        Dataset<Row> twice = spark.sql(hulls + " UNION ALL " + hulls);

        assertThat(twice.collectAsList()).hasSize(4);
        assertThat(Loopback.planOf(twice))
                .contains("GreaterThan(x,0.0)", "ReadSchema: struct<x:double,y:double>", "ReusedExchange");
    }

    @Test
    void correlatedSubqueryWithoutRowsGivesAnEmptyHull() {
        List<Row> result = spark.sql("""
                        SELECT (SELECT hex(vq_hull_wkb(x, y)) FROM few WHERE id % 3 = g),
                               (SELECT vq_hull(x, y) FROM few WHERE id % 3 = g)
                        FROM VALUES 0, 7 AS t(g) ORDER BY g""").collectAsList();

        assertThat(Vertex.listIn(result.get(0)))
                .isEqualTo(Vertex.hullOf(spark.table("few").where("id % 3 = 0")));
        assertThat(result.get(1).getString(0)).isEqualTo("01" + "07000000" + "00000000");
        assertThat(Vertex.listIn(result.get(1))).isEmpty();
    }

    @Test
    void growingWindowGivesEachHullSoFar() {
        Dataset<Row> result =
                over("size(vq_hull(x, y) OVER (ORDER BY x))", "(0, 0), (1, 1), (2, 2), (3, 0), (4, 1), (9, 9)");

        assertThat(result.collectAsList()).extracting(row -> row.getInt(0)).containsExactly(1, 2, 2, 3, 4, 4);
    }

    @Test
    void zeroIsWrittenWithoutASign() {
        Row result = over("vq_hull(x, y)", "(-0.0D, -0.0D), (0D, 0D), (2D, 3D), (4D, -0.0D)")
                .head();

        assertThat(Vertex.listIn(result)).isEqualTo(TRIANGLE);
    }

    @Test
    void rowsWithANullAreIgnored() {
        String values = "(0D, 0D), (NULL, 9D), (9D, NULL), (NULL, double('NaN')), (2D, 3D), (4D, 0D)";

        assertThat(Vertex.listIn(over("vq_hull(x, y)", values).head())).isEqualTo(TRIANGLE);
        assertThat(Vertex.listIn(over("vq_hull(x, NULL)", values).head())).isEmpty();
        assertThat(Vertex.listIn(spark.sql("SELECT vq_hull(x, y) FROM points WHERE id < 0")
                        .head()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"float", "tinyint", "smallint", "int", "bigint", "decimal(20, 4)"})
    void numbersAreCastToDouble(String type) {
        String files = folder.resolve(type.replaceAll("\\W", "")).toString();
        over("CAST(x AS " + type + ") AS x, CAST(y AS " + type + ") AS y", "(0, 0), (2, 3), (NULL, 9), (4, 0)")
                .write()
                .parquet(files);

        Row result = spark.read().parquet(files).agg(vqHull(col("x"), col("y"))).head();

        assertThat(Vertex.listIn(result)).isEqualTo(TRIANGLE);
    }

    @ParameterizedTest
    @CsvSource({"vq_hull, NaN, 2.0", "vq_hull, 1.0, Infinity", "vq_hull_wkb, -Infinity, 2.0"})
    void nanOrInfinityFailsWithTheFunctionAndTheValue(String function, String x, String y) {
        Dataset<Row> result = over(function + "(x, y)", "(0, 0), (double('" + x + "'), double('" + y + "'))");

        assertThatThrownBy(result::head).hasMessageContaining(function + " was given the point (" + x + ", " + y + ")");
    }

    @Test
    void wrongArgumentsAreRefusedBeforeAnythingRuns() {
        assertThatThrownBy(() -> over("vq_hull(x, y, x)", "(0, 0)"))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContainingAll("vq_hull", "requires [1, 2] parameters");
        assertThatThrownBy(() -> over("vq_hull(x)", "(0, 0)"))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContainingAll("vq_hull", "BINARY", "INT");
        assertThatThrownBy(() -> over("vq_hull(x, array(y))", "(0, 0)"))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContainingAll("vq_hull", "DOUBLE", "ARRAY<INT>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (NULL, 1)                      | GEOMETRYCOLLECTION EMPTY
            (1, 2), (1, 2)                 | POINT (1 2)
            (2, 0), (1, 1), (0, 2)         | LINESTRING (0 2, 2 0)
            (4, 0), (2, 3), (1, 1), (0, 0) | POLYGON ((0 0, 4 0, 2 3, 0 0))
            """)
    void jtsReadsTheWellKnownBinary(String values, String expected) throws ParseException {
        byte[] fromSql = over("vq_hull_wkb(x, y)", values).head().getAs(0);
        byte[] fromColumn =
                over("*", values).agg(vqHullWkb(col("x"), col("y"))).head().getAs(0);

        assertThat(new WKBReader().read(fromSql).toText()).isEqualTo(expected);
        assertThat(fromColumn).isEqualTo(fromSql);
    }

    @Test
    void registeringTwiceIsHarmlessAndDescribesTheFunction() {
        VqHullFunctions.register(spark);

        assertThat(spark.sql("DESCRIBE FUNCTION vq_hull").collectAsList().toString())
                .contains("vq_hull(x, y) - Returns");
    }

    private static Dataset<Row> over(String select, String values) {
        return spark.sql("SELECT " + select + " FROM VALUES " + values + " AS t(x, y)");
    }
}
