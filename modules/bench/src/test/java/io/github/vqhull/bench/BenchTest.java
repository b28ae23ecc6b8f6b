package io.github.vqhull.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.bench.groups.Row;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
    @TempDir
    Path output;

    @TempDir
    Path temp;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int bench(String words, String... more) {
        Stream<String> folders = Stream.of("-o", output.toString(), "--temp", temp.toString());
        return Bench.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Stream.of(Stream.of(words.split(" ")), Stream.of(more), folders)
                        .flatMap(part -> part)
                        .toArray(String[]::new));
    }

    @Test
    void aSmallRunReportsEveryChosenSuiteAndLeavesOnlyItsResults() throws IOException {
        String suites = "few,circles,worst,paper,java,memory,billion,layouts,collector,streams,geometry,java17,sphere";
        int exitCode = bench(suites + " --quick --points 2e3 --runs 1 --threads 2 --shapes disk,full-circle,equal");

        assertThat(exitCode).as(err.toString()).isZero();
        assertThat(out.toString())
                .contains(Stream.of(suites.split(","))
                        .map(suite -> "### " + suite)
                        .toList())
                .contains("at most 24 reads", "not run: no --authors library was given", "only a guide", "a prediction")
                .doesNotContain("kuzmin", "wrong", "failed")
                .isEqualTo(Files.readString(output.resolve("results.md")));
        assertThat(temp).isEmptyDirectory();
    }

    @Test
    void aCommandThatIsWrongFailsTheRunButLosesNothing(@TempDir Path tools) throws IOException {
        Path launcher = Files.writeString(tools.resolve("vqhull"), "#!/bin/sh\necho 0\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();

        int exitCode =
                bench("few command --quick --points 1000 --runs 1 --shapes disk,ring --launcher", launcher.toString());

        assertThat(exitCode).isEqualTo(1);
        assertThat(out.toString()).contains("FAILED: command, disk, LAS: vqhull: 1 vertices, not", "| ring | time |");
    }

    @Test
    void theFilesOfTheCommandAreCheckedAndRemoved(@TempDir Path tools) throws IOException {
        String java = "'" + Path.of(System.getProperty("java.home"), "bin", "java") + "' -XX:TieredStopAtLevel=1 -cp '"
                + System.getProperty("java.class.path") + "' io.github.vqhull.cli.Main";
        Path right = Files.writeString(tools.resolve("right"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
        Path wrong = Files.writeString(tools.resolve("wrong"), "#!/bin/sh\n" + java + " \"$@\" --x y --y x\n");
        assertThat(right.toFile().setExecutable(true) && wrong.toFile().setExecutable(true))
                .isTrue();
        String flags = " --quick --points 1e4 --runs 1 --threads 1 --launcher";

        assertThat(bench("features,laz" + flags, right.toString()))
                .as(out.toString())
                .isZero();
        assertThat(bench("parquet" + flags, wrong.toString())).isEqualTo(1);

        assertThat(out.toString()).contains("time over DuckDB's", "is not JTS's");
        assertThat(temp).isEmptyDirectory();
    }

    @Test
    void aRowRunsAloneOnTheRingsOfAFile(@TempDir Path data) throws IOException {
        Files.writeString(data.resolve("plots.wkt"), "POLYGON ((0 0, 4 0, 1 1, 0 3, 0 0))\nLINESTRING (0 0, 1 1, 2 2)");

        int exitCode = bench("--rows plots/rectangles/scalar --quick --points 1e3 --runs 1 --data", data.toString());

        assertThat(exitCode).as(err.toString()).isZero();
        assertThat(out.toString())
                .contains("| plots/rectangles/scalar | speed over JTS's |", "| exact |")
                .doesNotContain("random-8", "wrong");
    }

    @Test
    @Tag("long")
    void everyTaskGivesTheExactAnswer() {
        String rows = Stream.of(Row.Task.values())
                .map(task -> new Row("regions", task, Row.Engine.DEFAULT).toString())
                .collect(Collectors.joining(","));

        assertThat(bench("--quick --points 1e3 --runs 1 --threads 2 --rows " + rows))
                .as(err.toString())
                .isZero();
        assertThat(out.toString()).contains(rows.split(",")).doesNotContain("| not measured");
    }

    @Test
    @Tag("long")
    void theSuitesThatForkRunToo() {
        assertThat(bench("fallback avx2 peers scaling groups small command --quick --points 1e4 --shapes disk"))
                .as(err.toString())
                .isZero();
        assertThat(out.toString()).contains("| rings/each | speed over JTS's |", "| disk, LAS | 10,000 | vqhull |");
    }

    @ParameterizedTest
    @CsvSource({
        "nonsense, nonsense",
        "--shapes blob, Choose from kuzmin",
        "--rows blob, no workload",
        "--rows rings/scalar/each, is no row",
        "few --rows rings, belongs to the suite groups",
        "--points 12, --points must be",
        "--points 1000.5, whole number",
        "--runs 0, --runs must be",
        "--threads 0, --threads must be",
        "--authors missing.so, no file missing.so",
        "circles --shapes disk, None of these suites"
    })
    void aWrongCallNamesItsCause(String words, String cause) {
        assertThat(bench(words)).isEqualTo(2);
        assertThat(err.toString()).contains(cause).doesNotContain("Exception");
        assertThat(output).isEmptyDirectory();
    }
}
