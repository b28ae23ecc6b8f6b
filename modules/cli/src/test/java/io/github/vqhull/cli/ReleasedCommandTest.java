package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts depend on the commands, flags and formats of release 0.1.0. Add to these lists, and never change them. */
class ReleasedCommandTest {
    private static final String TRIANGLE = "0 0\n4 0\n1 3\n";
    private static final List<String> HULL = List.of("0 0", "1 3", "4 0");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-",
                "--to points",
                "--max-groups 1",
                "--skip-invalid",
                "--from text",
                "--from csv",
                "--from xyz",
                "--x 1 --y 2",
                "--delimiter space",
                "--decimal point",
                "--comment none",
                "--comment %",
                "--skip-lines 0",
                "--encoding windows-1252",
                "--backend scalar",
                "--backend vector",
                "--algorithm auto",
                "--algorithm quickhull",
                "--threads 2"
            })
    void flagIsTaken(String flags) {
        assertThat(Run.fed(TRIANGLE, (Object[]) flags.split(" ")).lines()).isEqualTo(HULL);
    }

    @Test
    void flagsThatNeedTheirOwnInputAreTaken() {
        assertThat(Run.fed("1,5\t2\ta\n", "--delimiter", "tab", "--decimal", "comma", "--group-by", 3)
                        .lines())
                .containsExactly("\"a\"\t1.5 2");
        // Where there is no kernel, the refusal is about that and not about the name.
        assertThat(Run.fed(TRIANGLE, "--backend", "native").err()).doesNotContain("Invalid value");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tsv|7\t8",
                "pbbs|pbbs_sequencePoint2d~7 8",
                "rbox|2~1~7 8",
                "wkt|POINT (7 8)",
                "geojson|[[7,8]]",
                "las|",
                "laz|",
                "npy|",
                "raw|"
            })
    void inputFormatKeepsItsName(String name, String text) {
        Run run = switch (name) {
            case "las", "laz" -> Run.fed(Samples.las(2, 1, 1, 0, 7, 8), "--from", name);
            case "npy" -> Run.fed(Samples.npy("<f8", false, 2, 7, 8), "--from", name);
            case "raw" -> Run.fed(Samples.doubles(7, 8), "--from", name);
            default -> Run.fed(text.replace('~', '\n'), "--from", name);
        };
        assertThat(run.lines()).containsExactly("7 8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "points|txt xy points|0 0~1 3~4 0~",
                "indices|indices idx|0~2~1~",
                "csv|csv|index,x,y~0,0,0~2,1,3~1,4,0~",
                "json|json|\"indices\": [0, 2, 1]",
                "wkt|wkt|POLYGON ((0 0, 4 0, 1 3, 0 0))",
                "geojson|geojson|\"Polygon\"",
                "svg|svg|<svg",
                "pbbs|pbbs|sequenceInt~0~2~1~"
            })
    void outputFormatKeepsItsNameAndExtensions(String name, String extensions, String part) throws IOException {
        String out = Run.fed(TRIANGLE, "--to", name).out();
        assertThat(out).contains(part.replace('~', '\n'));
        for (String extension : extensions.split(" ", -1)) {
            for (String flag : List.of("-o", "--output")) {
                Path file = folder.resolve(flag.length() + "." + extension);
                assertThat(Run.fed(TRIANGLE, flag, file).lines()).isEmpty();
                assertThat(Files.readString(file)).isEqualTo(out);
            }
        }
    }

    @Test
    void jsonKeepsItsMembers() {
        String members = "points size indices vertices area perimeter centroid bounds diameter minimumAreaRectangle"
                + " minimumWidthRectangle enclosingCircle";
        assertThat(Run.fed(TRIANGLE, "--to", "json").out())
                .contains(("\"" + members.replace(" ", "\": \"") + "\":").split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "demo ", "info ", "generate "})
    void everyCommandHasHelpAndAVersion(String command) {
        for (String flag : List.of("-h", "--help", "-V", "--version")) {
            assertThat(Run.of((Object[]) (command + flag).split(" ")).lines())
                    .anyMatch(line -> line.contains("vqhull"));
        }
    }

    @Test
    void otherCommandsKeepTheirFlags() {
        String engine = " --backend scalar --algorithm quickhull --threads 1";
        assertThat(Run.of((Object[]) ("info" + engine).split(" ")).lines()).isNotEmpty();
        for (String flag : List.of("-o", "--output")) {
            String demo = "demo --shape disk --points 100 --seed 1 " + flag + " -" + engine;
            assertThat(Run.of((Object[]) demo.split(" ")).lines()).anyMatch(line -> line.contains("<svg"));
        }
        Run.of("bench").assertFailed(2, "bin/vqhull bench");
    }

    @ParameterizedTest
    @CsvSource({"points, txt", "csv, csv", "pbbs, pbbs", "rbox, rbox", "npy, npy", "raw, f64", "raw, raw"})
    void generateKeepsItsFormats(String name, String extension) {
        Path named = folder.resolve("named");
        Path implied = folder.resolve("implied." + extension);
        Run.of("generate", "disk", 5, "--seed", 1, "--to", name, "-o", named).lines();
        Run.of("generate", "disk", 5, "--seed", 1, "--output", implied).lines();
        assertThat(named).isNotEmptyFile().hasSameBinaryContentAs(implied);
    }

    @Test
    void generateKeepsItsShapes() {
        String shapes = "kuzmin disk circle full-circle square gaussian clusters ellipse triangle ring frame"
                + " hollow-triangle horseshoe far-disk sorted scan drift grid near-collinear collinear equal lopsided"
                + " hidden-circle decoy-circle spiral huge-circle tiny-circle";
        assertThat(Run.of("generate", "--list").lines().stream().map(line -> line.split(" ", -1)[0]))
                .contains(shapes.split(" "));
    }
}
