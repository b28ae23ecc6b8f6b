package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** DuckDB writes each table as Parquet, and often as CSV too, which must give the same. */
class ParquetInputTest {
    /** With nulls, a dictionary, and groups that first appear in a late row group. */
    private static final String TABLE = """
            SELECT 'k' || hash(i) % 7 AS name, CASE WHEN i % 11 > 0 THEN i // 9000 - 1 END AS part,
                CASE WHEN i % 9973 > 0 THEN (hash(i, 1) % 100003)::INT / 64 END AS lat,
                (hash(i * 31 + 7) % 509)::INT AS lon
            FROM range(1, 30000) t(i)""";

    @TempDir
    Path folder;

    private Path parquet(String query, String... options) throws IOException {
        return DuckDb.write(folder.resolve("a.parquet"), query, options);
    }

    private static String geo(String column) {
        return "KV_METADATA {geo: '{\"version\":\"1.1.0\",\"primary_column\":\"shape\",\"columns\":{\"shape\":{"
                + column + "}}}'}";
    }

    @ParameterizedTest
    @CsvSource({
        "uncompressed, V1",
        "snappy, V1",
        "gzip, V1",
        "zstd, V1",
        "lz4_raw, V1",
        "brotli, V1",
        "snappy, V2",
        "zstd, V2"
    })
    void everyCodecAndEncodingGivesWhatCsvDoes(String codec, String version) throws IOException {
        Path csv = DuckDb.write(folder.resolve("a.csv"), TABLE);
        Path file = parquet(TABLE, "COMPRESSION " + codec, "PARQUET_VERSION " + version, "ROW_GROUP_SIZE 4096");
        for (String flags : List.of("", "--group-by name", "--group-by part --group-by NAME")) {
            List<String> expected = run(csv, flags + " --threads 1").lines();
            assertThat(expected).hasSizeGreaterThan(10);
            assertThat(run(file, flags + " --threads 1").lines()).isEqualTo(expected);
            assertThat(run(file, flags + " --threads 3").lines()).isEqualTo(expected);
        }
        Run.of(file, "--threads", "3").assertRefused("a.parquet: row 9972: column \"lat\" is null", "--skip-invalid");
    }

    private static Run run(Path file, String flags) {
        return Run.of((Object[]) (file + " --skip-invalid --to json " + flags).split(" +", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.1::FLOAT|0.10000000149011612",
                "0.1::DECIMAL(4, 1)|0.1",
                "-123456.7890123::DECIMAL(18, 7)|-123456.7890123",
                "0.30000000000000004441::DECIMAL(38, 20)|0.30000000000000004",
                "4000000000::UINTEGER|4000000000",
                "-9007199254740992::BIGINT|-9007199254740992",
                "'1.5e3'::VARCHAR|1500"
            })
    void coordinateOfAnyNumericTypeIsCorrectlyRounded(String value, String expected) throws IOException {
        assertThat(Run.of(parquet("SELECT {'lat': 2, 'lon': " + value + "} AS place"))
                        .lines())
                .containsExactly(expected + " 2");
    }

    @Test
    void valueThatIsNoCoordinateIsNamed() throws IOException {
        Run.of(parquet("SELECT 9007199254740993 x, 1 y"), "--skip-invalid").assertRefused("cannot hold exactly");
        Run.of(parquet("SELECT 1 x, 'inf'::DOUBLE y")).assertRefused("row 0", "\"y\" holds \"Infinity\"");
        Run.of(parquet("SELECT 1 a, 2 b, [3] c")).assertRefused("no columns are named x and y", "\"c[]\"");
        Run.of(folder.resolve("a.parquet"), "--x", "a", "--y", "3").assertRefused("is a list");
        Run.of(folder.resolve("a.parquet"), "--x", "a", "--y", "4").assertRefused("there are 3");
        assertThat(Run.of(folder.resolve("a.parquet"), "--x", "2", "--y", "A").lines())
                .containsExactly("2 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"points", "multipolygons"})
    void filesOfTheSpecificationGiveTheirHulls(String name) throws IOException {
        Path file = Samples.shared("layers").resolve(name + ".parquet");
        assertThat(Run.of(file, "--to", "csv").lines().stream().skip(1))
                .containsExactlyElementsOf(Files.readAllLines(file.resolveSibling(name + ".hull")).stream()
                        .map(line -> line.replace(".0", "").replace(' ', ','))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"geometry", "native type", "wkb", "wkt", "hex", "lists", "interleaved"})
    void everyEncodingOfGeometriesGivesTheSame(String encoding) throws IOException {
        String wkt = "(VALUES (1, 'MULTILINESTRING ((0 0, 4 0), (1 3, 1 1))'), (2, NULL), (1, 'MULTILINESTRING EMPTY'),"
                + " (1, 'MULTILINESTRING ((7 7, 8 9))')) t(g, w)";
        String lists = "SELECT g, [[%s FOR p IN l] FOR l IN w] AS shape FROM (VALUES (1, [[[0, 0], [4, 0]], [],"
                + " [[1, 3], [1, 1]]]), (2, NULL), (1, []), (1, [[[7, 7], [8, 9]]])) t(g, w)";
        Path file = switch (encoding) {
            case "geometry" -> parquet("SELECT g, w::GEOMETRY AS shape FROM " + wkt);
            case "native type" -> parquet("SELECT g, w::GEOMETRY AS shape FROM " + wkt, "GEOPARQUET_VERSION 'NONE'");
            case "wkb" -> parquet("SELECT g, ST_AsWKB(w::GEOMETRY) AS shape FROM " + wkt);
            case "wkt" -> parquet("SELECT g, w AS shape FROM " + wkt);
            case "hex" -> parquet("SELECT g, hex(ST_AsWKB(w::GEOMETRY)) AS shape FROM " + wkt);
            case "lists" ->
                parquet(
                        lists.formatted("{'x': p[1]::DOUBLE, 'y': p[2]::DOUBLE, 'z': 5.0}"),
                        geo("\"encoding\":\"multilinestring\""));
            default -> parquet(lists.formatted("[p[1]::DOUBLE, p[2], 5]"), geo("\"encoding\":\"multilinestring\""));
        };
        assertThat(Run.of(file, "--each", "feature", "--to", "csv").lines())
                .containsExactly(
                        "group,index,x,y,\"g\"",
                        "\"0\",0,0,0,1",
                        "\"0\",2,1,3,1",
                        "\"0\",1,4,0,1",
                        "\"1\",,,,2",
                        "\"2\",,,,1",
                        "\"3\",4,7,7,1",
                        "\"3\",5,8,9,1");
        assertThat(Run.fed(Files.readAllBytes(file), "--group-by", "g", "--to", "wkt")
                        .lines())
                .containsExactly("\"1\"\tPOLYGON ((0 0, 4 0, 8 9, 1 3, 0 0))", "\"2\"\tGEOMETRYCOLLECTION EMPTY");
    }

    @Test
    void emptyPointOfGeoArrowHasNoIndex() throws IOException {
        String points = "SELECT {'x': v::DOUBLE, 'y': v::DOUBLE} AS shape FROM (VALUES ('nan'), ('3')) t(v)";
        assertThat(Run.of(parquet(points, geo("\"encoding\":\"point\"")), "--to", "csv")
                        .lines())
                .containsExactly("index,x,y", "0,3,3");
    }

    @Test
    void oneOfSeveralGeometryColumnsMustBeChosen() throws IOException {
        Path file = parquet("SELECT ST_AsWKB('POINT (1 2)'::GEOMETRY) a, ST_AsWKB('POINT (3 4)'::GEOMETRY) b, 5 c");
        Run.of(file).assertRefused("column \"a\" or column \"b\"", "--geometry");
        assertThat(Run.of(file, "--geometry", "B").lines()).containsExactly("3 4");
        Run.of(file, "--geometry", "c").assertRefused("holds neither WKB");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "|OGC:CRS84",
                ",\"crs\":null|",
                ",\"crs\":{\"base_crs\":{\"id\":{\"authority\":\"EPSG\",\"code\":4289}},\"id\":{\"authority\":\"EPSG\",\"code\":28992}}|EPSG:28992",
                ",\"crs\":{\"components\":[{\"id\":{\"authority\":\"EPSG\",\"code\":28992}},{}],\"id\":{\"authority\":\"EPSG\",\"code\":7415}}|EPSG:28992"
            })
    void missingSystemIsLongitudeAndLatitudeAndANullOneIsUnknown(String member, String code) throws IOException {
        Path file = parquet(
                "SELECT ST_AsWKB('POINT (1 2)'::GEOMETRY) AS shape",
                geo("\"encoding\":\"WKB\"" + (member == null ? "" : member)));
        assertThat(Run.of(file, "--to", "json").lines().stream().filter(line -> line.contains("crs")))
                .isEqualTo(code == null ? List.of() : List.of("  \"crs\": \"" + code + "\","));
    }

    @Test
    void attributesKeepTheirTypes() throws IOException {
        Path file = parquet("""
                SELECT 1 x, 2 y, '007' AS code, 2.0::DOUBLE AS real, 1.50 AS price, true AS flag, NULL::INT AS nothing,
                    DATE '2020-02-29' AS born, TIMESTAMP '2020-01-02 03:04:05.5' AS seen, '\\xFF\\x00'::BLOB AS raw,
                    [[1, NULL], [], NULL, [2]] AS lists, {'a': ['"'], 'b': 18446744073709551615::UBIGINT} AS inside""");
        assertThat(Run.of(file, "--each", "feature", "--to", "geojson").out())
                .contains(
                        "\"code\":\"007\",\"real\":2.0,\"price\":1.50,\"flag\":true,\"nothing\":null,"
                                + "\"born\":\"2020-02-29\",\"seen\":\"2020-01-02T03:04:05.500\",\"raw\":\"ff00\","
                                + "\"lists\":[[1,null],[],null,[2]],\"inside.a\":[\"\\\"\"],\"inside.b\":18446744073709551615}");
    }

    @Test
    void folderIsOneInputWithItsPartitionsAsColumns() throws IOException {
        Path table = DuckDb.write(
                folder.resolve("table"),
                "SELECT 'a/' || i % 2 AS zone, i AS x, i * i AS y FROM range(6) t(i)",
                "FORMAT parquet",
                "PARTITION_BY zone");
        Files.writeString(table.resolve("_SUCCESS"), "");
        assertThat(Run.of(table, "--group-by", "zone", "--to", "wkt").lines())
                .containsExactly(
                        "\"a/0\"\tPOLYGON ((0 0, 2 4, 4 16, 0 0))", "\"a/1\"\tPOLYGON ((1 1, 3 9, 5 25, 1 1))");
        assertThat(Run.of(table, "--each", "file", "--to", "wkt").lines()).hasSize(1);
        Run.of(table, "-o", table.resolve("hull.parquet")).assertFailed(2, "is an input");
        Files.writeString(table.resolve("more.csv"), "9 9\n");
        Run.of(table).assertRefused("more.csv in it is no Parquet file");
    }

    @Test
    void wkbThatClaimsTooMuchIsRefusedWithItsRow() throws IOException {
        Path file = parquet(
                "SELECT unhex(w) AS shape FROM (VALUES (NULL), ('0102000000FFFFFF7F')) t(w)",
                geo("\"encoding\":\"WKB\""));
        Run.of(file, "--skip-invalid").assertRefused("row 1", "claims 2147483647 points");
    }

    @Test
    void fileThatIsCutShortAnywhereIsRefused() throws IOException {
        byte[] file = Files.readAllBytes(parquet("SELECT i x, i y FROM range(50) t(i)"));
        for (int length = 0; length < file.length; length += 7) {
            Run.fed(Arrays.copyOf(file, length), "--from", "parquet").assertRefused("(standard input): is ");
        }
    }
}
