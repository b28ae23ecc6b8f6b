package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits and faults, met by a real process in a heap of 128 MB. */
@EnabledOnOs(OS.LINUX)
class SmallHeapTest {
    /** Writes its argument for ever, with no line end. */
    private static final String ENDLESS = "endless() { yes \"$1\" | tr -d '\\n'; } 2>/dev/null; ";

    @TempDir
    Path folder;

    private Run run(String script, String... javaFlags) throws Exception {
        return Child.run(Child.script(script, javaFlags), folder);
    }

    static Stream<Arguments> endlessInputs() {
        return Stream.of(
                arguments("endless 1", "", "longer than the limit of 4194304 bytes"),
                arguments(
                        "echo x,y; echo 1,2; endless 1 | gzip -1 | gunzip", "", ":3: the row is longer than the limit"),
                arguments("echo x,y; echo 1,2; printf '\"'; yes a", "", ":3: the row is longer than the limit"),
                arguments("endless 1,", "", "limit of 65536 columns"),
                arguments("echo x,y; echo 1,2; endless '\"1\",'", "", "limit of 65536 columns"),
                arguments("endless 'GEOMETRYCOLLECTION('", "", "nested deeper than the limit of 200"),
                arguments("printf 'POINT (1'; endless 1", "", "longer than the limit of 2000"),
                arguments("endless [", "", "nested deeper than the limit of 200"),
                arguments("printf '{\"type\":\"'; endless a", "", "longer than the limit"),
                arguments("printf '[{\"x\":1,\"y\":2'; endless ',\"a\":1'", "", "record is longer than the limit"),
                arguments("printf 'x\\\\ty\\\\n1\\\\t\"'; endless a", "", "longer than the limit"),
                arguments("printf '[[1'; endless 1", "", "longer than the limit of 2000"),
                arguments("seq -f '1 2 parcel-%.0f' inf", "--group-by 3", "more groups than the limit of 250000"),
                arguments("seq -f '1 2 %01900.0f' inf", "--group-by 3", "out of memory"));
    }

    @ParameterizedTest
    @MethodSource("endlessInputs")
    void inputPastALimitIsRefusedWithoutBeingReadToItsEnd(String input, String flags, String message) throws Exception {
        run(ENDLESS + "\"$@\" " + flags + " < <(exec 2>/dev/null; " + input + ")")
                .assertRefused("(standard input)", message);
    }

    @Test
    void headerThatClaimsTooManyPointsIsRefused() throws Exception {
        byte[] las = Samples.las(4, 1, 1, 0, Samples.five());
        Samples.littleEndian(las).putLong(247, Long.MAX_VALUE);
        Files.write(folder.resolve("a.las"), las);
        Files.write(folder.resolve("a.npy"), Samples.npy("<f8", true, "(999999999999999999, 3)", new byte[48]));
        run("\"$@\" a.las")
                .assertRefused("a.las: is cut short", "claims " + Long.MAX_VALUE + " points, but the file holds 5");
        run("\"$@\" a.npy").assertRefused("a.npy: is cut short", "but the file holds 2");
    }

    /** Bytes all over the file are made in turn to claim as much as they can, in one process. */
    @Test
    void damagedParquetIsReadOrRefused() throws Exception {
        String query =
                "SELECT 'g' || i % 2 AS g, ('LINESTRING (0 0, 1 ' || i || ')')::GEOMETRY AS shape FROM range(9) t(i)";
        DuckDb.write(folder.resolve("a.parquet"), query, "COMPRESSION uncompressed");
        assertThat(run("\"${@:1:$#-1}\" '" + Damage.class.getName() + "' a.parquet")
                        .lines())
                .containsExactly("some were refused");
    }

    static final class Damage {
        public static void main(String[] args) throws IOException {
            byte[] whole = Files.readAllBytes(Path.of(args[0]));
            int refused = 0;
            for (int at = 0; at + 5 <= whole.length; at += 7) {
                byte[] file = whole.clone();
                System.arraycopy(new byte[] {-2, -1, -1, -1, 7}, 0, file, at, 4 + at % 2);
                Run run = Run.fed(file, "--from", "parquet", "--group-by", "g");
                if (run.exitCode() != 0) {
                    run.assertRefused("(standard input)");
                    assertThat(run.err()).doesNotContain("out of memory");
                    refused++;
                }
            }
            System.out.println(refused > 30 ? "some were refused" : "few were refused");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"geojson", "csv"})
    void featuresStreamThroughWhateverTheirNumber(String format) throws Exception {
        String rows = "seq -f '1,2,%0200.0f' 700000";
        assertThat(run("(echo x,y,name; " + rows + ") | \"$@\" --each feature --to " + format + " | grep -c 00000000")
                        .lines())
                .containsExactly("700000");
    }

    @Test
    void fullDiskUnderStandardOutputIsReported() throws Exception {
        run("echo 1 2 | \"$@\" >/dev/full").assertRefused("Standard output: cannot be written");
    }

    /** The limit on a file's size makes a write fail halfway, as a full disk does. */
    @Test
    void writeThatFailsHalfwayLeavesTheOldFileAlone() throws Exception {
        Files.writeString(folder.resolve("a.txt"), "old");
        run("ulimit -f 64; \"$@\" generate disk 1e5 -o a.txt").assertRefused("a.txt: cannot be written");
        assertThat(folder.resolve("a.txt")).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    void terminationLeavesNoFile() throws Exception {
        Run run = run(
                "\"$@\" generate disk 1e12 -o a.txt & until [ -n \"$(ls -A)\" ]; do sleep 0.05; done; kill $!; wait $!");
        assertThat(run.exitCode()).isEqualTo(128 + 15);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void closedPipeEndsTheRunQuietly() throws Exception {
        Run run = run("\"$@\" generate equal 1e12 | head -n 1");
        assertThat(run.lines()).containsExactly("0.1 0.7");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void plainTextLoadsNoOtherFormatsLibrary() throws Exception {
        assertThat(run("printf 'x,y\\n1.5,2\\n' | \"$@\"", "-Xlog:class+load:file=classes.log")
                        .lines())
                .containsExactly("1.5 2");
        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .anyMatch(line -> line.contains("fastdoubleparser"))
                .noneMatch(
                        line -> line.contains("jackson") || line.contains("laszip") || line.contains("apache.parquet"));
    }

    @Test
    @Tag("long")
    void fiveGigabytesOfTextStreamThrough() throws Exception {
        String rows = "(yes '0.123456789012345678 0.234567890123456789' || true) | head -n 120000000";
        assertThat(run("(echo 0 0; " + rows + "; echo 0 1; echo 1 0) | \"$@\" --to indices")
                        .lines())
                .containsExactly("0", "120000001", "120000002");
    }
}
