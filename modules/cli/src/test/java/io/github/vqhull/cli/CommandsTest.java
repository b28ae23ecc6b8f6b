package io.github.vqhull.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.Hull;
import io.github.vqhull.cli.generate.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    private static Hull hullOfDisk(int count, long seed) {
        double[] x = new double[count];
        double[] y = new double[count];
        Shape.DISK.fill(seed, count, 0, MemorySegment.ofArray(x), MemorySegment.ofArray(y));
        return Hull.of(x, y);
    }

    @ParameterizedTest
    @ValueSource(strings = {"txt", "csv", "pbbs", "rbox", "npy", "f64", "npy.gz"})
    void generatedFileReadsBackAsTheSamePoints(String extension) {
        Path file = folder.resolve("disk." + extension);
        assertThat(Run.of("generate", "disk", "4e4", "--seed", 7, "-o", file).lines())
                .isEmpty();
        Hull expected = hullOfDisk(40_000, 7);
        assertThat(Run.of(file).lines().stream()
                        .mapToDouble(line -> Double.parseDouble(line.substring(0, line.indexOf(' '))))
                        .toArray())
                .containsExactly(expected.xs());
        assertThat(Run.of(file, "--to", "indices").lines())
                .isEqualTo(Arrays.stream(expected.indices())
                        .mapToObj(Long::toString)
                        .toList());
    }

    @Test
    void demoReportsAndDraws() {
        Path picture = folder.resolve("demo.svg");
        Run run = Run.of("demo", "--points", 5000, "--shape", "disk", "--backend", "scalar", "-o", picture);
        long size = hullOfDisk(5000, 1).size();
        assertThat(run.out())
                .containsPattern("Vertices: +" + size + "\n")
                .containsPattern("Backend: +scalar")
                .contains("Time:", "Instruction set:");
        assertThat(picture).content().contains(size + " vertices");
    }

    @Test
    void infoAndHelpSayWhatThereIs() {
        assertThat(Run.of("info", "--backend", "scalar").out()).containsIgnoringCase("scalar");
        assertThat(Run.of("--help").out()).contains("Examples:", "demo", "info", "generate", "bench", "--group-by");
        assertThat(Run.of("generate", "--help").out()).contains("Examples:", "--seed");
        assertThat(Run.of("generate", "--list").lines()).hasSize(Shape.values().length);
    }

    @ParameterizedTest
    @CsvSource({
        "--frob, --frob",
        "--to pdf, pdf",
        "--threads 0, --threads",
        "--x a, --y",
        "-o a.pdf, --to",
        "-o ., folder",
        "--group-by g --to pbbs, --group-by",
        "--encoding klingon, klingon",
        "--delimiter ab, --delimiter",
        "generate blob 5, kuzmin",
        "generate disk 1.5, whole",
        "generate, --list",
        "bench, checkout"
    })
    void wrongCallExitsWithTwo(String words, String message) {
        Run.of((Object[]) words.split(" ")).assertFailed(2, message);
    }

    @Test
    void fileThatCannotBeReadIsNamed() {
        Run.of(folder.resolve("absent.csv")).assertRefused("absent.csv: cannot be read: no such file");
        Run.of(folder).assertRefused("is a folder");
    }

    @Test
    void terminalIsNotWaitedForButGetsABar() throws IOException {
        Run.on(InputStream.nullInputStream(), true).assertFailed(2, "Name a file");
        Path file = Files.writeString(folder.resolve("a.txt"), "1 2\n");
        Run run = Run.on(InputStream.nullInputStream(), true, file);
        assertThat(run.lines()).containsExactly("1 2");
        assertThat(run.err()).contains("a.txt [#", "%").endsWith(" \r");
        assertThat(Run.of(file).err()).isEmpty();
    }

    @Test
    void extensionPicksTheFormat() throws IOException {
        assertThat(Run.fed("1 2", "-o", folder.resolve("a.WKT.gz")).lines()).isEmpty();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("a.WKT.gz")))) {
            assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo("POINT (1 2)\n");
        }
        assertThat(Run.fed("1 2", "-o", folder.resolve("a.wkt"), "--to", "indices")
                        .lines())
                .isEmpty();
        assertThat(folder.resolve("a.wkt")).hasContent("0");
    }

    @Test
    void existingFileSurvivesBadInputAndIsNeverItsOwnOutput() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "7 8\n7 8\n");
        Run.fed("1 2\n3 ?\n", "-o", file).assertRefused(":2:");
        Run.of(file, "-o", folder.resolve("./a.txt")).assertFailed(2, "is an input");
        assertThat(file).hasContent("7 8\n7 8\n");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacedFileKeepsItsLinkAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
        assertThat(Run.fed("1 2", "-o", link).lines()).isEmpty();
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("1 2");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }
}
