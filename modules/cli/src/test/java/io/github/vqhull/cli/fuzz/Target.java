package io.github.vqhull.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.Backend;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.DuckDb;
import io.github.vqhull.cli.Samples;
import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.Gatherer;
import io.github.vqhull.cli.gather.HullWriter;
import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.cli.gather.Wishes;
import io.github.vqhull.cli.input.Inputs;
import io.github.vqhull.cli.input.detect.InputFormat;
import io.github.vqhull.cli.input.table.DecimalMark;
import io.github.vqhull.cli.input.table.TableOptions;
import io.github.vqhull.cli.output.OutputFormat;
import io.github.vqhull.cli.output.Style;
import io.github.vqhull.cli.sink.Crs;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Progress;
import io.github.vqhull.cli.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A parser to fuzz. Whatever the bytes, it must give finite vertices or a refusal that names the file. */
public enum Target {
    /** Format detection, gzip and encodings. */
    DETECTION(null),
    TABLE(InputFormat.TEXT),
    JSON(InputFormat.JSON),
    PLY(InputFormat.PLY),
    PCD(InputFormat.PCD),
    PTS(InputFormat.PTS),
    PBBS(InputFormat.PBBS),
    RBOX(InputFormat.RBOX),
    WKT(InputFormat.WKT),
    GEOJSON(InputFormat.GEOJSON),
    /** The bytes are one geometry, which goes into a table as hex digits. */
    WKB(InputFormat.TEXT),
    PARQUET(InputFormat.PARQUET),
    LAS(InputFormat.LAS),
    LAZ(InputFormat.LAZ),
    NPY(InputFormat.NPY),
    RAW(InputFormat.RAW);

    private static final Progress SILENT = new Progress(System.err, false, Duration.ZERO);

    private final InputFormat format;

    Target(InputFormat format) {
        this.format = format;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<byte[]> seeds() throws IOException {
        return switch (this) {
            case DETECTION -> {
                List<byte[]> seeds = new ArrayList<>(
                        List.of(Samples.gzip("1 2\n".getBytes(UTF_8)), "x\ty\n1\t2\n".getBytes(UTF_16)));
                for (Target other : List.of(TABLE, JSON, PLY, PCD, PTS, PBBS, RBOX, WKT, GEOJSON, LAS, NPY)) {
                    seeds.addAll(other.seeds());
                }
                yield seeds;
            }
            case TABLE ->
                texts(
                        "0 0 a\n1.5 2e3 b\r\n-4 1 a\r",
                        "A title\n\ng;Lat (deg);lon\n\"a;\"\"b\";1,5;2\n# remark\nb;1.000,5;-3\n;;\n",
                        "sep=,\nx,y,g\n1,2,\"é\n\"\n3,4,=1\n",
                        "# y x\n1\t2\n",
                        "g\tLat_DD\tLon_DD\n\"a\t1\t2\nb\"\t3\t4\n",
                        "\"V1\" \"V2\"\n\"1\" 1.5 2\n\"2\" 3 4\n",
                        "g,shape\na,\"SRID=4326;LINESTRING (0 0, 1 1)\"\nb,0101000000000000000000F03F0000000000000040\n");
            case JSON ->
                texts(
                        "[{\"g\":\"a\",\"at\":{\"lat\":1,\"lon\":\"2\"},\"tags\":[1]},null]",
                        "{\"wkt\":\"POINT (1 2)\"}\n{\"wkt\":null}\n",
                        "[[\"y\",\"x\"],[1,2]]");
            case PLY -> texts("""
                        ply
                        format ascii 1.0
                        element vertex 2
                        property float x
                        property float y
                        element face 1
                        property list uchar int v
                        end_header
                        0 0
                        1 2
                        2 0 1
                        """);
            case PCD -> texts("FIELDS n x y\nCOUNT 2 1 1\nPOINTS 2\nDATA ascii\n0 0 1 2\n0 0 nan nan\n");
            case PTS -> texts("2\n0 0 0 9\n1 2 3 9\n1\n4 5 6 9\n");
            case PBBS -> texts("pbbs_sequencePoint2d\n1.0e+00 -2.5e-01\n3 4\n");
            case RBOX -> texts("2 rbox 2 D2\n2\n0.5 1 \n-1 2 \n", "# a\n2 1 b\n0.5 1\n");
            case WKT ->
                texts(
                        "SRID=4326;GEOMETRYCOLLECTION (POINT Z (1 2 3), MULTIPOINT ((0 0), 1 5), POLYGON EMPTY)",
                        "MULTIPOLYGON (((0 0, 4 0, 1 3, 0 0)))\nLINESTRINGM (1 2 NaN, 3 4 5)");
            case GEOJSON ->
                texts(
                        "{\"crs\":{\"properties\":{\"name\":\"EPSG:28992\"}},"
                                + "\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"properties\":{\"g\":\"a\"},"
                                + "\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[4,0,1],[1,3.5]]]}}]}",
                        "[{\"geometries\":[{\"type\":\"Point\",\"coordinates\":[1,2]},null],\"type\":\"GeometryCollection\"}]");
            case LAS -> List.of(Samples.las(2, 0.01, -0.5, 7, Samples.five()), Samples.las(4, 1, 1, 0, Samples.five()));
            case LAZ -> lazSeeds();
            case WKB ->
                Stream.of(
                                "0101000020E6100000000000000000F03F0000000000000040",
                                "0107000000020000000103000000010000000100000000000000000008400000000000001040"
                                        + "00000003EA00000001" + "3FF0000000000000".repeat(3))
                        .map(HexFormat.of()::parseHex)
                        .toList();
            case PARQUET -> parquetSeeds();
            case NPY ->
                List.of(Samples.npy("<f8", false, 2, Samples.five()), Samples.npy(">i8", true, 3, Samples.five()));
            case RAW -> List.of(Samples.doubles(0, 0, 1e308, 1, -3, Double.MIN_VALUE));
        };
    }

    /** The bits of {@code choices} stand for the flags. Returns false for a proper refusal. */
    public boolean accepts(byte[] input, int choices) throws IOException {
        boolean grouped = (choices & 1) != 0;
        boolean each = !grouped && (choices & 6) == 4;
        Wishes wishes = new Wishes(
                grouped ? List.of(this == LAS || this == LAZ ? "classification" : "g") : List.of(),
                each ? Wishes.Each.FEATURE : null,
                100,
                (choices & 2) != 0,
                Crs.UNKNOWN,
                true,
                true,
                false);
        byte[] content = this == WKB ? ("g,shape\na," + HexFormat.of().formatHex(input)).getBytes(UTF_8) : input;
        TableOptions table = this == WKB
                ? new TableOptions(null, null, "shape", ',', null, null, null, null, false)
                : (choices & 12) == 12
                        ? new TableOptions("2", "1", null, null, DecimalMark.COMMA, "", false, 1L, true)
                        : TableOptions.DETECTED;
        VqHull.Builder engine = VqHull.builder().backend(Backend.SCALAR).threads(1);
        OutputFormat[] formats = OutputFormat.values();
        HullWriter writer = formats[(choices >>> 4) % formats.length].open(
                OutputStream.nullOutputStream(),
                new Style(wishes.isMany(), each, true, false, engine.build(), _ -> {}));
        Gatherer gatherer = new Gatherer(engine, wishes, new Checked(writer), _ -> {});
        gatherer.beginInput("input");
        try (Source source = Source.of("input", new ByteArrayInputStream(content), SILENT)) {
            new Inputs(format, null, table, null, false).read(source, gatherer);
        } catch (BadInputException e) {
            if (!e.getMessage().startsWith("input:") || e.getMessage().chars().anyMatch(Character::isISOControl)) {
                throw new AssertionError("A refusal is one line that names the file", e);
            }
            return false;
        }
        gatherer.finish();
        writer.close();
        return true;
    }

    private record Checked(HullWriter writer) implements HullWriter {
        @Override
        public void write(NamedHull named, Findings soFar) throws IOException {
            Outline hull = named.outline();
            for (int i = 0; i < hull.size(); i++) {
                if (!Double.isFinite(hull.x(i)) || !Double.isFinite(hull.y(i)) || hull.index(i) < 0) {
                    throw new AssertionError("Vertex " + i + " is no input point");
                }
            }
            writer.write(named, soFar);
        }

        @Override
        public void finish(Findings findings) throws IOException {
            writer.finish(findings);
        }
    }

    private static List<byte[]> texts(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
    }

    private static List<byte[]> parquetSeeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        Path file = Files.createTempFile("vqhull", ".parquet");
        for (String columns : List.of(
                "i / 2 AS x, (i * i)::DECIMAL(9, 2) AS y, [[i], NULL] AS lists, DATE '2020-01-01' + i::INT AS born",
                "('LINESTRING (0 0, 1 ' || i || ')')::GEOMETRY AS shape, i % 2 = 0 AS flag",
                "[{'x': i::DOUBLE, 'y': 1::DOUBLE}] AS shape")) {
            for (String options : List.of("COMPRESSION snappy", "COMPRESSION uncompressed, PARQUET_VERSION V2")) {
                String query = "SELECT CASE WHEN i > 0 THEN 'a' END AS g, " + columns + " FROM range(12) t(i)";
                seeds.add(Files.readAllBytes(DuckDb.write(file, query, options)));
            }
        }
        Files.delete(file);
        return seeds;
    }

    /** Nothing here writes LAZ, so beyond an empty file its seeds are the shared ones, where they are present. */
    private static List<byte[]> lazSeeds() throws IOException {
        byte[] empty = Samples.las(2, 1, 1, 0);
        empty[104] = (byte) 0x80;
        List<byte[]> seeds = new ArrayList<>(List.of(empty));
        for (String name : List.of("simple-1.2.laz", "evlr-1.4.laz")) {
            Path file = Path.of(System.getProperty("vqhull.shared", "absent"), "data", name);
            if (Files.exists(file)) {
                seeds.add(Files.readAllBytes(file));
            }
        }
        return seeds;
    }
}
