package io.github.vqhull.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoordinateSystemTest {
    private static final String DUTCH = "SRID=28992;POINT (155000 463000)\n";

    @TempDir
    Path folder;

    private static String geoJson(String crs) {
        return "{\"type\":\"Point\",\"coordinates\":[5,52],\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"" + crs
                + "\"}}}";
    }

    private Path las(String name, String wkt) throws IOException {
        byte[] las = Samples.las(4, 1, 1, 0, Samples.five());
        return Files.write(folder.resolve(name), Samples.withRecord(las, "LASF_Projection", 2112, wkt.getBytes(UTF_8)));
    }

    @Test
    void systemsThatDifferAreRefusedUnlessTheUserNamesOne() throws IOException {
        String mixed = DUTCH + "SRID=4326;POINT (5 52)";
        Run.fed(mixed).assertRefused(":2:", "EPSG:4326", ":1:", "EPSG:28992", "--crs");
        assertThat(Run.fed(mixed, "--crs", "epsg:3857", "--to", "wkt").lines())
                .containsExactly("SRID=3857;LINESTRING (5 52, 155000 463000)");
        Path file = Files.writeString(folder.resolve("a.json"), geoJson("urn:ogc:def:crs:OGC:1.3:CRS84"));
        Run.fed(DUTCH, "-", file).assertRefused("a.json", "OGC:CRS84");
        assertThat(Run.fed("SRID=4326;POINT (5 52)\nPOINT (5 52)", "-", file)).isEqualTo(new Run(0, "5 52\n", ""));
        Run.of("--crs", "+proj=utm").assertFailed(2, "such as EPSG:28992");
    }

    @Test
    void definitionsWithoutACodeAreComparedByTheirNumbers() throws IOException {
        Path first = las("a.las", "PROJCS[\"a 1\",PARAMETER[\"central_meridian\",9]]");
        assertThat(Run.of(first, las("b.las", "PROJCS[\"b 2\", PARAMETER[\"Central_Meridian\", 9.0]]"))
                        .err())
                .isEmpty();
        Run.of(first, las("c.las", "PROJCS[\"a 1\",PARAMETER[\"central_meridian\",15]]"))
                .assertRefused("c.las", "a.las");
        assertThat(Run.fed(DUTCH, "-", first).err()).contains("cannot be compared");
        Run.fed(geoJson("EPSG:4326"), "-", first).assertRefused("EPSG:4326");
    }

    @Test
    void projectedGeoJsonIsLabelledAndWarnedOf() {
        Run run = Run.fed(DUTCH, "--to", "geojson");
        assertThat(run.out())
                .contains("\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::28992\"}}");
        assertThat(run.err()).contains("not RFC 7946");
        assertThat(Run.fed(run.out(), "--to", "json").out()).contains("\"crs\": \"EPSG:28992\"");
        assertThat(Run.fed("155000 463000", "--to", "geojson").err()).contains("RFC 7946", "--crs");
        Run degrees = Run.fed(geoJson("EPSG:4326"), "--to", "geojson");
        assertThat(degrees.out() + degrees.err()).doesNotContain("crs", "Warning");
    }

    @Test
    void systemThatComesAfterTheFeaturesIsStillWritten() {
        String features = "{\"type\":\"Point\",\"coordinates\":[5,52]}\n".repeat(50_000) + geoJson("EPSG:28992");
        assertThat(Run.fed(features, "--each", "feature", "--to", "geojson")
                        .lines()
                        .getLast())
                .startsWith("],\"crs\":")
                .contains("EPSG::28992");
    }

    @Test
    void wktHasAnSridOnlyOnRequestOrIfTheInputHadOne() {
        assertThat(Run.fed(DUTCH, "--to", "wkt").out()).isEqualTo(DUTCH);
        assertThat(Run.fed(geoJson("EPSG:28992"), "--to", "wkt").out()).isEqualTo("POINT (5 52)\n");
        assertThat(Run.fed(geoJson("EPSG:28992"), "--to", "ewkt").out()).isEqualTo("SRID=28992;POINT (5 52)\n");
        assertThat(Run.fed("5 52", "--to", "ewkt").err()).contains("no SRID");
    }
}
