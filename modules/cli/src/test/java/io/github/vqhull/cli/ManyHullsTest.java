package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;

class ManyHullsTest {
    @TempDir
    Path folder;

    /** Features of every size straddle the batches, and two are larger than one. */
    @Test
    void eachFeatureGetsTheHullThatJtsGivesIt() throws Exception {
        Random random = new Random(14);
        List<String> features = new ArrayList<>();
        for (int i = 0; i < 9000; i++) {
            StringJoiner line = new StringJoiner(", ", "LINESTRING (", ")");
            for (int k = i % 4500 == 77 ? 140_000 : 2 + random.nextInt(12); k > 0; k--) {
                line.add(random.nextInt(99) + " " + random.nextInt(99));
            }
            features.add(line.toString());
        }
        String input = String.join("\n", features);
        List<String> lines = Run.fed(input, "--each", "feature", "--to", "wkt", "--threads", 2)
                .lines();
        assertThat(lines).hasSameSizeAs(features);
        WKTReader reader = new WKTReader();
        StringBuilder table = new StringBuilder("g,shape\n");
        for (int i = 0; i < lines.size(); i++) {
            String[] nameAndHull = lines.get(i).split("\t", -1);
            Geometry expected = reader.read(features.get(i)).convexHull().norm();
            assertThat(nameAndHull[0]).isEqualTo("\"" + i + "\"");
            assertThat(reader.read(nameAndHull[1]).norm().toText()).isEqualTo(expected.toText());
            table.append(i).append(",\"").append(features.get(i)).append("\"\n");
        }
        assertThat(Run.fed(input, "--each", "feature", "--to", "json").lines())
                .isEqualTo(Run.fed(table.toString(), "--group-by", "g", "--to", "json")
                        .lines());
    }

    @Test
    void skippedRowKeepsItsNumberAndItsIndex() {
        assertThat(Run.fed("x,y\n1,1\n?,2\n3,3\n", "--each", "feature", "--skip-invalid", "--to", "indices")
                        .lines())
                .containsExactly("\"0\"\t0", "\"2\"\t2");
    }

    @Test
    void everyGeoJsonGeometryIsOneFeature() {
        String input = """
                {"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[0,0]},{"coordinates":[1,1],"type":"Point"}]}
                {"type":"Feature","properties":{}}
                [[2,2],{"type":"Point","coordinates":[3,3]}]""";
        assertThat(Run.fed(input, "--each", "feature", "--to", "wkt").lines())
                .containsExactly(
                        "\"0\"\tLINESTRING (0 0, 1 1)",
                        "\"1\"\tGEOMETRYCOLLECTION EMPTY",
                        "\"2\"\tPOINT (2 2)",
                        "\"3\"\tPOINT (3 3)");
    }

    @Test
    void propertiesAreKeptAsTheyAreWrittenAndNeverReplaceOurs() {
        String input = """
                {"type":"Feature","id":7,"geometry":{"type":"Point","coordinates":[0,0]},
                 "properties":{"n":-1.50,"t":"=A1","Group":"x","o":{"a":[1,{}],"b:":"[",  "c":NaN}}}
                {"type":"Feature","properties":{"late":true,"t":"007"},"geometry":{"type":"Point","coordinates":[1,1]}}""";
        assertThat(Run.fed(input, "--each", "feature", "--to", "geojson").out())
                .contains("{\"group\":\"0\",\"points\":1,\"vertices\":1,\"id\":7,\"n\":-1.50,\"t\":\"=A1\","
                        + "\"Group_2\":\"x\",\"o\":{\"a\":[1,{}],\"b:\":\"[\",\"c\":\"NaN\"}}");
        assertThat(Run.fed(input, "--each", "feature", "--to", "csv").lines())
                .startsWith("group,index,x,y,\"id\",\"n\",\"t\",\"Group_2\",\"o\",\"late\"")
                .anyMatch(line -> line.startsWith("\"0\",0,0,0,7,-1.50,\"'=A1\",\"x\",\"{\"\"a\"\":"))
                .endsWith("\"1\",1,1,1,,,\"'007\",,,true");
    }

    @Test
    void fieldsOfATableAreText() {
        assertThat(Run.fed("a,x,y,a,\n007,1,2,\"b\"\"\",\n", "--each", "feature", "--to", "geojson")
                        .out())
                .contains("\"vertices\":1,\"a\":\"007\",\"a_4\":\"b\\\"\"}");
    }

    @Test
    void eachFileGetsItsOwnHullWithIndicesThatGoOn() throws IOException {
        Path a = Files.writeString(folder.resolve("a.csv"), "x,y,g\n0,0,p\n1,1,q\n");
        Path b = Files.writeString(folder.resolve("b.csv"), "x,y,g\n");
        assertThat(Run.of(a, b, a, "--each", "file", "--to", "indices").lines())
                .containsExactly("\"" + a + "\"\t0", "\"" + a + "\"\t1", "\"" + a + "\"\t2", "\"" + a + "\"\t3");
        assertThat(Run.of(a, b, "--each", "file", "--to", "wkt").lines())
                .endsWith("\"" + b + "\"\tGEOMETRYCOLLECTION EMPTY");
        assertThat(Run.of(a, a, "--each", "file", "--group-by", "g", "--to", "csv")
                        .lines())
                .hasSize(5)
                .startsWith("group,index,x,y,\"file\",\"g\"")
                .endsWith("\"" + a + ",q\",3,1,1,\"" + a + "\",\"q\"");
    }

    @Test
    void severalColumnsNeverRunTogether() {
        String table = "a,b,x,y\n\"p,q\",r,0,0\np,\"q,r\",1,1\np,\"q,r\",2,2\n";
        assertThat(Run.fed(table, "--group-by", "a", "--group-by", "b", "--to", "geojson")
                        .out())
                .contains(
                        "{\"group\":\"\\\"p,q\\\",r\",\"points\":1,\"vertices\":1,\"a\":\"p,q\",\"b\":\"r\"}",
                        "{\"group\":\"p,\\\"q,r\\\"\",\"points\":2,\"vertices\":2,\"a\":\"p\",\"b\":\"q,r\"}");
    }

    /** Lines that end in CR alone never take the quick path. */
    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t"})
    void longGroupedTableGivesTheSameOnTheQuickPath(String separator) {
        List<String> names = List.of(
                "a",
                " a ",
                "\"a\"",
                "\" a\" ",
                "\"a\"\"b\"",
                "\"a,;b\"",
                "\"\"",
                "",
                "é",
                "e\u0301",
                "a long name",
                "a long nam",
                "5\" pipe");
        Random random = new Random(3);
        StringBuilder table = new StringBuilder("n|x|g|y\n");
        for (int i = 0; i < 60_000; i++) {
            String quote = random.nextInt(9) == 0 ? "\"" : "";
            table.append("\"n, ").append(random.nextInt(3 + i / 20_000)).append("\"|");
            table.append(quote).append(random.nextInt(9999) / 8.0).append(quote).append('|');
            table.append(names.get(random.nextInt(names.size())))
                    .append('|')
                    .append(random.nextInt(9999))
                    .append('\n');
        }
        String text = table.toString().replace("|", separator);
        Object[] flags = {"--group-by", "g", "--group-by", "n", "--to", "json", "--threads", 2};
        assertThat(Run.fed(text, flags).lines())
                .isEqualTo(Run.fed(text.replace('\n', '\r'), flags).lines())
                .filteredOn(line -> line.contains("\"group\""))
                .hasSize(8 * 5);
        Run.fed(text + "n|1|new|2\n".replace("|", separator), "--group-by", "g", "--max-groups", 8)
                .assertRefused(":60002: there are more groups");
    }

    @Test
    void measuresAreColumnsOrProperties() {
        String table = "g,x,y\na,0,0\na,3,4\na,-1,7\na,-4,3\na,6,8\na,2,11\n";
        assertThat(Run.fed(table, "--group-by", "g", "--measures", "--to", "geojson")
                        .out())
                .contains("\"area\":50,\"perimeter\":30,\"rectangle_area\":50,\"rectangle_length\":10,"
                        + "\"rectangle_width\":5,\"rectangle_angle\":53.1301023541");
        assertThat(Run.fed("0 0\n2 0\n", "--measures", "--to", "csv").lines())
                .containsExactly(
                        "index,x,y,area,perimeter,rectangle_area,rectangle_length,rectangle_width,rectangle_angle",
                        "0,0,0,0,4,0,2,0,0",
                        "1,2,0,0,4,0,2,0,0");
    }

    @Test
    void flagsThatDoNotGoTogetherAreAWrongCall() {
        Run.of("--each", "feature", "--group-by", "g").assertFailed(2, "does not go with");
        Run.of("--each", "file", "--to", "pbbs").assertFailed(2, "holds one hull");
        Run.of("--group-by", "g", "--group-by", "g").assertFailed(2, "twice");
        Run.of("--measures").assertFailed(2, "needs a format with columns");
        Run.fed(Samples.las(2, 1, 1, 0, Samples.five()), "--each", "feature").assertRefused("holds only points");
    }

    @Test
    void lateFaultLeavesNoFile() {
        Run.fed("POINT (1 2)\n".repeat(100_000) + "POINT (", "--each", "feature", "-o", folder.resolve("a.wkt"))
                .assertRefused(":100001:");
        assertThat(folder).isEmptyDirectory();
    }
}
