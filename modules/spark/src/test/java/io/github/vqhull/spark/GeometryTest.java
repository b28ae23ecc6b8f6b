package io.github.vqhull.spark;

import static io.github.vqhull.spark.VqHullFunctions.vqHull;
import static io.github.vqhull.spark.VqHullFunctions.vqHullEach;
import static io.github.vqhull.spark.VqHullFunctions.vqHullWkb;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** The functions over well-known binary. JTS writes the geometries and computes the expected hulls. */
class GeometryTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int GROUPS = 20;
    private static final List<Geometry> GEOMETRIES = new ArrayList<>();

    @TempDir
    static Path folder;

    private static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = Loopback.start(Loopback.session("local[2]", folder));
        Random random = new Random(3);
        List<Row> rows = new ArrayList<>(List.of(RowFactory.create(-1, null)));
        for (int id = 0; id < 400; id++) {
            Geometry geometry = randomGeometry(random, 0);
            geometry.setSRID(4326);
            int order = random.nextBoolean() ? ByteOrderValues.BIG_ENDIAN : ByteOrderValues.LITTLE_ENDIAN;
            GEOMETRIES.add(geometry);
            rows.add(RowFactory.create(
                    id, new WKBWriter(random.nextInt(2, 4), order, random.nextBoolean()).write(geometry)));
        }
        String files = folder.resolve("shapes").toString();
        spark.createDataFrame(rows, StructType.fromDDL("id int, wkb binary"))
                .write()
                .parquet(files);
        spark.read().parquet(files).createOrReplaceTempView("shapes");
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void eachGeometryGetsItsHull() throws ParseException {
        List<Row> result =
                spark.table("shapes").select(col("id"), vqHullEach(col("wkb"))).collectAsList();

        assertThat(result).hasSize(GEOMETRIES.size() + 1);
        for (Row row : result) {
            if (row.getInt(0) < 0) {
                assertThat(row.isNullAt(1)).isTrue();
            } else {
                assertIsHullOf(row.getAs(1), GEOMETRIES.get(row.getInt(0)));
            }
        }
    }

    /** A new session lacks the planner strategy. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aggregateTakesEveryPointOfEveryGeometry(boolean registered) throws ParseException {
        List<Row> result = (registered ? spark : spark.newSession())
                .read()
                .parquet(spark.table("shapes").inputFiles())
                .groupBy(col("id").mod(GROUPS))
                .agg(vqHullWkb(col("wkb")), vqHull(col("wkb")))
                .collectAsList();

        assertThat(result).hasSize(GROUPS + 1);
        for (Row group : result) {
            Geometry members = FACTORY.createGeometryCollection(IntStream.range(0, GEOMETRIES.size())
                    .filter(id -> id % GROUPS == group.getInt(0))
                    .mapToObj(GEOMETRIES::get)
                    .toArray(Geometry[]::new));
            assertIsHullOf(group.getAs(1), members);
            assertThat(Vertex.listIn(group))
                    .isEqualTo(Vertex.hullOf(Arrays.stream(members.getCoordinates())
                            .map(point -> RowFactory.create(point.x, point.y))
                            .toList()));
        }
    }

    /** JTS writes Z only as PostGIS does. These are ISO's codes, and PostGIS's flag for M. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00 000003e9 3ff0000000000000 4000000000000000 4022000000000000                  | POINT (1 2)
            00 000007d1 3ff0000000000000 4000000000000000 4022000000000000                  | POINT (1 2)
            00 00000bb9 3ff0000000000000 4000000000000000 4022000000000000 7ff8000000000000 | POINT (1 2)
            01 01000040 000000000000f03f 0000000000000040 0000000000002240                  | POINT (1 2)
            01 01000000 0000000000000080 0000000000000040                                   | POINT (0 2)
            01 01000000 000000000000f87f 000000000000f87f                                   | GEOMETRYCOLLECTION EMPTY
            """)
    void furtherCoordinatesAreIgnored(String hex, String expected) throws ParseException {
        Row result = spark.sql("SELECT vq_hull_each(X'" + hex.replace(" ", "") + "')")
                .head();

        assertThat(new WKBReader().read(result.<byte[]>getAs(0)).toText()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vq_hull      | 01 01000000 000000000000f03f                  | is cut short
            vq_hull_wkb  | 01 02000000 ffffffff                          | claims 4294967295 points
            vq_hull_each | 504f494e542028312032 29                       | byte order is 80
            vq_hull_each | 01 63000000 00000000                          | type is 99
            vq_hull_each | 01 01000000 000000000000f07f 0000000000000040 | the point (Infinity, 2.0)
            vq_hull      | 01 01000000 000000000000f87f 0000000000000040 | the point (NaN, 2.0)
            """)
    void badGeometryFailsWithTheFunctionAndTheCause(String function, String hex, String cause) {
        byte[] wkb = HexFormat.of().parseHex(hex.replace(" ", ""));
        Dataset<Row> input =
                spark.createDataFrame(List.of(RowFactory.create((Object) wkb)), StructType.fromDDL("wkb binary"));

        assertThatThrownBy(() -> input.selectExpr(function + "(wkb)").head())
                .hasMessageContainingAll(function + " was given", cause);
    }

    private static void assertIsHullOf(byte[] wkb, Geometry geometry) throws ParseException {
        assertThat(new WKBReader().read(wkb).norm().toText())
                .isEqualTo(geometry.convexHull().norm().toText());
    }

    /** The grid is so coarse that many points are equal or in line. */
    private static Geometry randomGeometry(Random random, int depth) {
        Coordinate[] points = new Coordinate[3 + random.nextInt(1 << random.nextInt(7))];
        int size = 1 << random.nextInt(1, 8);
        Arrays.setAll(points, i -> new Coordinate(random.nextInt(size), random.nextInt(size), random.nextInt()));
        Coordinate[] ring = Arrays.copyOf(points, points.length + 1);
        ring[points.length] = points[0];
        return switch (random.nextInt(depth < 2 ? 7 : 6)) {
            case 0 -> FACTORY.createPoint(points[0]);
            case 1 -> FACTORY.createLineString(points);
            case 2 -> FACTORY.createPolygon(ring);
            case 3 -> FACTORY.createMultiPointFromCoords(points);
            case 4 -> FACTORY.buildGeometry(List.of(FACTORY.createPolygon(ring), FACTORY.createPolygon()));
            case 5 -> FACTORY.createEmpty(random.nextInt(-1, 3));
            default ->
                FACTORY.createGeometryCollection(
                        new Geometry[] {randomGeometry(random, depth + 1), randomGeometry(random, depth + 1)});
        };
    }
}
