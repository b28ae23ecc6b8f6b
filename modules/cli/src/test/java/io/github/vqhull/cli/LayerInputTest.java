package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that are read through GDAL, which also writes the binary ones. */
@EnabledOnOs(OS.LINUX)
class LayerInputTest {
    /** GDAL's formats of text would round each of these. */
    private static final String LINE = "LINESTRING (1e-20 0.30000000000000004, 5.000000000000001 0.9999999999999999)";

    private static final String KML = """
            <kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2"><Document>
            <Folder><name>a "b' c</name><Placemark><Point><coordinates>1e-20,0.30000000000000004</coordinates></Point></Placemark></Folder>
            <Folder><Placemark><gx:Track><when>2020-01-01T00:00:00Z</when><gx:coord>3 0.6 0</gx:coord>
            <when>2020-01-01T00:00:01Z</when><gx:coord>5.000000000000001 0.9999999999999999 0</gx:coord></gx:Track></Placemark></Folder>
            %s</Document></kml>""";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheSource() throws Exception {
        assumeTrue(shell("command -v ogr2ogr").exitCode() == 0, "GDAL is not installed");
        Files.writeString(folder.resolve("in.geojson"), """
                {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"Köln\\t\\"a\\\\\\n","n":7},
                "geometry":{"type":"LineString","coordinates":[[1e-20,0.30000000000000004],[5.000000000000001,0.9999999999999999]]}}]}""");
    }

    private Run shell(String script) throws Exception {
        return Child.run(Child.script(script), folder);
    }

    private Path convert(String name, String flags) throws Exception {
        Run run = shell("ogr2ogr " + flags + " " + name + " in.geojson");
        assertThat(run.exitCode()).as(run.err()).isZero();
        return folder.resolve(name);
    }

    private Path zip(String name, String prefix, String... files) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (String file : files) {
                zip.putNextEntry(new ZipEntry(prefix + file));
                Files.copy(folder.resolve(file), zip);
            }
        }
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.shp", "a.gpkg", "a.fgb", "zipped"})
    void binaryFormatKeepsEveryDigitItsAttributesAndItsSystem(String name) throws Exception {
        Path file = convert(name.equals("zipped") ? "a.shp" : name, "-a_srs EPSG:28992");
        file = name.equals("zipped") ? zip("a.zip", "../../up/", "a.dbf", "a.prj", "a.shp", "a.shx") : file;
        assertThat(Run.of(file, "--group-by", "N", "--to", "ewkt").lines())
                .containsExactly("\"7\"\tSRID=28992;" + LINE);
        assertThat(Run.of(file, "--each", "feature", "--to", "geojson").out())
                .contains("\"name\":\"Köln\\u0009\\\"a\\\\\\u000a\",\"n\":7}");
    }

    @Test
    void textFormatsKeepEveryDigit() throws Exception {
        String gpx = """
                <?xml version="1.0"?><gpx version="1.1" creator="a" xmlns="http://www.topografix.com/GPX/1/1">
                <wpt lon="1e-20" lat="0.30000000000000004"/><trk><trkseg><trkpt lon="3" lat="0.6"/>
                <trkpt lon="5.000000000000001" lat="0.9999999999999999"/></trkseg></trk></gpx>""";
        String topoJson = """
                {"type":"Topology","objects":{"a":{"type":"GeometryCollection","geometries":[{"type":"LineString","arcs":[0]}]}},
                "arcs":[[[1e-20,0.30000000000000004],[3,0.6],[5.000000000000001,0.9999999999999999]]]}""";
        Files.writeString(folder.resolve("doc.kml"), KML.formatted(""));
        for (Run run : List.of(
                Run.fed(gpx, "--to", "geojson"),
                Run.fed(topoJson, "--to", "geojson"),
                Run.fed(KML.formatted(""), "--to", "geojson"),
                Run.of(zip("a.kmz", "", "doc.kml"), "--to", "geojson"))) {
            assertThat(run.err()).isEmpty();
            assertThat(run.out())
                    .contains(
                            "\"points\":3,",
                            "[[[1e-20,0.30000000000000004],[3,0.6],[5.000000000000001,0.9999999999999999],");
        }
    }

    @Test
    void layersInDifferentSystemsNeedAChoice() throws Exception {
        convert("a.gpkg", "-nln roads -a_srs EPSG:28992");
        convert("a.gpkg", "-update -nln notes -nlt NONE");
        Path file = convert("a.gpkg", "-update -nln rivers");
        Run.of(file).assertRefused("layer \"rivers\"", "EPSG:4326", "layer \"roads\"", "EPSG:28992");
        assertThat(Run.of(file, "--layer", "rivers", "--to", "ewkt").lines()).containsExactly("SRID=4326;" + LINE);
        Run.of(file, "--layer", "notes").assertRefused("no layer \"notes\"", "It has \"roads\", \"rivers\".");
        Run.of(file, "--layer", "roads", "--group-by", "g").assertRefused("no field \"g\"", "\"name\"");
    }

    @Test
    void nameOfAFileIsNeverAnOptionOrAnAddress() throws Exception {
        Path file = convert("a.gpkg", "");
        for (String name : List.of("-sql", "CSV:in.geojson", "$(touch made); x.vrt")) {
            Files.copy(file, folder.resolve(name));
            assertThat(shell("\"$@\" --to wkt -- '" + name + "'").lines()).containsExactly(LINE);
        }
        assertThat(folder.resolve("made")).doesNotExist();
    }

    @Test
    void contentReachesNoOtherFile() throws Exception {
        Path other = folder.resolve("in.geojson");
        String virtual = "<OGRVRTDataSource><!-- <gpx> --><OGRVRTLayer name=\"in\"><SrcDataSource>" + other
                + "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>";
        Files.writeString(folder.resolve("a.gpx"), virtual);
        assertThat(shell("ogr2ogr -f GeoJSON /vsistdout/ a.gpx").out()).contains("LineString");
        assertThat(Run.of(folder.resolve("a.gpx")).out()).isEmpty();

        Path linked =
                Files.writeString(folder.resolve("b.kml"), KML.formatted("").replace("3 0.6", "77 77"));
        String link = "<NetworkLink><Link><href>" + linked + "</href></Link></NetworkLink>";
        assertThat(Run.fed(KML.formatted(link)).lines()).hasSize(3).doesNotContain("77 77");
    }

    @Test
    void viewInAGeoPackageReachesNoOtherFile() throws Exception {
        Path file = convert("a.gpkg", "-nln a");
        Path other = Files.writeString(folder.resolve("other.csv"), "word\nsecret\n");
        Files.writeString(folder.resolve("steps"), """
                CREATE VIRTUAL TABLE t USING VirtualText('%s', 'UTF-8', 1, POINT, DOUBLEQUOTE, ',')
                CREATE VIEW v AS SELECT a.fid AS fid, a.geom AS geom, t.word AS word FROM a, t
                INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES ('v', 'features', 'v', 4326)
                INSERT INTO gpkg_geometry_columns VALUES ('v', 'geom', 'LINESTRING', 4326, 0, 0)
                """.formatted(other));
        Run plain = shell("while read -r sql; do ogrinfo -q a.gpkg -sql \"$sql\"; done <steps; ogrinfo -q a.gpkg v");
        assumeTrue(plain.out().contains("secret"), "This GDAL has no SpatiaLite");
        Run run = Run.of(file, "--each", "feature", "--to", "geojson");
        assertThat(run.out() + run.err()).doesNotContain("secret");
    }

    @Test
    void damagedFileIsRefused() throws Exception {
        for (String name : List.of("a.shp", "a.fgb", "a.gpkg")) {
            byte[] whole = Files.readAllBytes(convert(name, ""));
            Files.write(folder.resolve(name), Arrays.copyOf(whole, name.endsWith("gpkg") ? 5000 : whole.length - 9));
            Run.of(folder.resolve(name)).assertRefused(name + ": is damaged");
        }
    }

    @Test
    void withoutGdalTheUserHearsWhatToInstall() throws Exception {
        convert("a.shp", "");
        shell("PATH=/nowhere \"$@\" a.shp").assertRefused("a.shp: is a shapefile", "ogr2ogr", "gdal-bin");
        Run run = shell("echo 'SRID=28992;POINT (1 2)' | PATH=/nowhere \"$@\" -o a.parquet");
        assertThat(run.err()).contains("gdalsrsinfo", "just the code");
        assertThat(Run.of(folder.resolve("a.parquet"), "--to", "ewkt").lines())
                .containsExactly("SRID=28992;POINT (1 2)");
        assertThat(DuckDb.rows("SELECT ST_AsText(geometry) FROM '" + folder.resolve("a.parquet") + "'"))
                .containsExactly("POINT (1 2)");
    }
}
