package io.github.vqhull.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

class GroupingTest {
    @Test
    void eachGroupGetsTheHullOfItsOwnRowsWithIndicesOfTheWholeFile() {
        Random random = new Random(5);
        StringBuilder table = new StringBuilder("g,x,y\n");
        List<StringBuilder> alone =
                List.of(new StringBuilder("x,y\n"), new StringBuilder("x,y\n"), new StringBuilder("x,y\n"));
        for (int i = 0; i < 3000; i++) {
            int group = i < 3 ? i : random.nextInt(3);
            int x = random.nextInt(group == 0 ? 1000 : 9);
            String point = x + "," + (group == 0 ? x * x : random.nextInt(9)) + "\n";
            table.append("g").append(group).append(",").append(point);
            for (int other = 0; other < 3; other++) {
                alone.get(other).append(other == group ? point : "?,?\n");
            }
        }
        List<String> expected = new ArrayList<>();
        for (int group = 0; group < 3; group++) {
            for (String index : Run.fed(alone.get(group).toString(), "--skip-invalid", "--to", "indices")
                    .lines()) {
                expected.add("\"g" + group + "\"\t" + index);
            }
        }
        assertThat(Run.fed(table.toString(), "--group-by", "G", "--to", "indices")
                        .lines())
                .hasSizeGreaterThan(500)
                .isEqualTo(expected);
    }

    @Test
    void featuresAreGroupedWhereverTheirPropertiesStand() {
        String features = """
                {"type":"Feature","geometry":{"type":"Point","coordinates":[0,0]},"properties":{"k":1.50}}
                {"type":"Feature","properties":null,"geometry":{"type":"Point","coordinates":[5,5]}}
                {"properties":{"k":"1.50"},"geometry":{"type":"Point","coordinates":[1,1]},"type":"Feature"}
                {"type":"Feature","properties":{"k":"bare"},"geometry":null}
                """;
        assertThat(Run.fed(features, "--group-by", "k", "--to", "wkt").lines())
                .containsExactly(
                        "\"'1.50\"\tLINESTRING (0 0, 1 1)", "\"\"\tPOINT (5 5)", "\"bare\"\tGEOMETRYCOLLECTION EMPTY");
        Run.fed(features, "--group-by", "K").assertRefused("no feature has the property \"K\"");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "=1+1, '=1+1",
                "@SUM(A1), '@SUM(A1)",
                "-2, '-2",
                "+a, '+a",
                "'a, ''a",
                "007, '007",
                "1e5, '1e5",
                "1/2, '1/2",
                "SEPT2, 'SEPT2",
                "TRUE, 'TRUE",
                "12, 12",
                "3rd, 3rd",
                "oak, oak"
            })
    void nameStaysTextInASpreadsheetAndInJson(String name, String cell) {
        String table = "g,x,y\n" + name + ",1,2\n";
        assertThat(Run.fed(table, "--group-by", "g", "--to", "csv").lines())
                .containsExactly("group,index,x,y", "\"" + cell + "\",0,1,2");
        assertThat(Run.fed(table, "--group-by", "g", "--to", "json").out()).contains("\"group\": \"" + name + "\"");
    }

    @Test
    void markupInANameStaysText() throws Exception {
        String table = "g,x,y\n\"</title><script>&\"\"\\\n\1\",1,2\n";
        assertThat(Run.fed(table, "--group-by", "g").lines())
                .containsExactly("\"</title><script>&\"\"\\\\\\n\\x01\"\t1 2");
        assertThat(Run.fed(table, "--group-by", "g", "--to", "geojson").out())
                .contains("\"group\":\"</title><script>&\\\"\\\\\\u000a\\u0001\"");
        String svg = Run.fed(table, "--group-by", "g", "--to", "svg").out();
        var picture =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
        assertThat(picture.getElementsByTagName("script").getLength()).isZero();
        assertThat(picture.getElementsByTagName("title").item(1).getTextContent())
                .startsWith("</title><script>&\"");
    }

    @Test
    void nameInALegacyCodePageNeedsItsEncoding() {
        byte[] table = "g,x,y\nKöln,1,2\n".getBytes(ISO_8859_1);
        Run.fed(table, "--group-by", "g").assertRefused(":2:", "--encoding");
        assertThat(Run.fed(table, "--group-by", "g", "--encoding", "windows-1252")
                        .lines())
                .containsExactly("\"Köln\"\t1 2");
    }

    @Test
    void accentsAreOneGroupHoweverStoredAndLookAlikesGetAWarning() {
        Run run = Run.fed("g,x,y\né,0,0\ne\u0301,1,1\nÉ,2,2\n", "--group-by", "g", "--to", "indices");
        assertThat(run.lines()).containsExactly("\"é\"\t0", "\"é\"\t1", "\"É\"\t2");
        assertThat(run.err()).contains("look alike");
    }

    @Test
    void inputWithoutTheGroupsIsRefused() {
        Run.fed("x,y\n1,2\n", "--group-by", "g").assertRefused("no column \"g\"", "\"x\", \"y\"");
        Run.fed("POINT (1 2)", "--group-by", "g").assertRefused("needs a table or GeoJSON");
        Run.fed("[[1,2]]", "--group-by", "g").assertRefused("needs features");
        Run.fed("1 2 a\n1 2 b\n", "--group-by", "3", "--max-groups", "1").assertRefused("--max-groups");
    }
}
