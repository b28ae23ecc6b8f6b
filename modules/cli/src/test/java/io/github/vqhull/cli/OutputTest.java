package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;
import org.xml.sax.InputSource;

class OutputTest {
    private static final String RECTANGLE = "1 1\n4 3\n0 0\n4 0\n0 3\n";

    @Test
    void ringsAreClosedAndCounterClockwise() {
        assertThat(Run.fed(RECTANGLE, "--to", "wkt").lines()).containsExactly("POLYGON ((0 0, 4 0, 4 3, 0 3, 0 0))");
        assertThat(Run.fed(RECTANGLE, "--to", "geojson").lines())
                .containsExactly("{\"type\":\"Feature\",\"properties\":{\"points\":5,\"vertices\":4},\"geometry\":"
                        + "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[4,0],[4,3],[0,3],[0,0]]]}}");
    }

    @Test
    void pbbsIsASequenceOfIndices() {
        assertThat(Run.fed(RECTANGLE, "--to", "pbbs").lines()).containsExactly("sequenceInt", "2", "4", "1", "3");
    }

    @ParameterizedTest
    @CsvSource({
        "/points, 5",
        "/size, 4",
        "/indices/1, 4",
        "/vertices/2/0, 4",
        "/area, 12",
        "/perimeter, 14",
        "/centroid/1, 1.5",
        "/bounds/maxY, 3",
        "/diameter/length, 5",
        "/minimumAreaRectangle/area, 12",
        "/minimumWidthRectangle/width, 3",
        "/enclosingCircle/radius, 2.5",
        "/enclosingCircle/center/0, 2"
    })
    void jsonHasTheMeasures(String path, double expected) throws IOException {
        assertThat(Double.parseDouble(values(Run.fed(RECTANGLE, "--to", "json")).get(path)))
                .isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"'', GeometryCollection, 0", "1 2;1 2, Point, 1", "0 0;1 1;2 2, LineString, 2"})
    void degenerateHullIsValidInEveryFormat(String points, String type, int size) throws Exception {
        String input = points.replace(';', '\n');
        Geometry geometry = new WKTReader().read(Run.fed(input, "--to", "wkt").out());
        assertThat(geometry.getGeometryType()).isEqualTo(type);
        assertThat(geometry.isValid()).isTrue();
        assertThat(values(Run.fed(input, "--to", "geojson")))
                .containsEntry(size == 0 ? "/geometry" : "/geometry/type", size == 0 ? "null" : type);
        assertThat(values(Run.fed(input, "--to", "json")))
                .containsEntry("/size", "" + size)
                .containsEntry("/area", "0");
        for (String format : new String[] {"points", "csv", "wkt", "geojson"}) {
            assertThat(Run.fed(Run.fed(input, "--to", format).out()).lines())
                    .hasSize(size)
                    .isEqualTo(Run.fed(input).lines());
        }
    }

    @Test
    void measureThatOverflowsIsNull() throws IOException {
        assertThat(values(Run.fed("-1e308 0\n1e308 0\n0 1e308\n", "--to", "json")))
                .containsEntry("/area", "null");
    }

    @Test
    void groupsAreValidJson() throws IOException {
        String table = "0 0 a\n1 1 b\n";
        assertThat(values(Run.fed(table, "--group-by", "3", "--to", "json"))).containsEntry("/1/group", "b");
        assertThat(values(Run.fed(table, "--group-by", "3", "--to", "geojson")))
                .containsEntry("/features/1/properties/group", "b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "1 2",
                "0 0\n0 1",
                "0 0\n1 0",
                RECTANGLE,
                "-1.7e308 -1e308\n1.7e308 0\n0 1.7e308",
                "0 0\n5e-324 0\n0 5e-324"
            })
    void pictureIsWellFormedAndInsideItsFrame(String points) throws Exception {
        String svg = Run.fed(points, "--to", "svg").out();
        var root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getDocumentElement();
        var positions = Pattern.compile("[ML]([-\\d.e]+) ([-\\d.e]+)")
                .matcher(svg)
                .results()
                .toList();
        assertThat(svg).doesNotContain("NaN", "Infinity");
        assertThat(positions).hasSizeGreaterThanOrEqualTo((int) points.lines().count());
        for (MatchResult position : positions) {
            assertThat(Double.parseDouble(position.group(1)))
                    .isBetween(0.0, Double.parseDouble(root.getAttribute("width")));
            assertThat(Double.parseDouble(position.group(2)))
                    .isBetween(0.0, Double.parseDouble(root.getAttribute("height")));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"points", "raw"})
    void pictureSamplesTheWholeInput(String format) {
        int count = 40_000;
        double[] xy = new double[2 * count];
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            xy[2 * i] = i;
            text.append(i).append(" 0\n");
        }
        Run run = format.equals("raw")
                ? Run.fed(Samples.doubles(xy), "--from", "raw", "--to", "svg")
                : Run.fed(text.toString(), "--to", "svg");
        assertThat(run.out()).contains("40,000 points (2,500 shown): 2 vertices");
        long onTheRight =
                Pattern.compile("M[4-7]\\d\\d[. ]").matcher(run.out()).results().count();
        assertThat(onTheRight).isBetween(1100L, 1400L);
    }

    @Test
    void pictureIsDrawnWhenOnlyEmptyRowsFollowASkippedOne() {
        String text = "0 0\n".repeat(99) + "1 n/a\n\n";
        assertThat(Run.fed(text, "--skip-invalid", "--to", "svg").out()).contains("99 points", "1 vertex");
    }

    /** Returns each value of strictly parsed JSON by its path. */
    private static Map<String, String> values(Run run) throws IOException {
        Map<String, String> values = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(String.join("\n", run.lines()))) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return values;
    }
}
