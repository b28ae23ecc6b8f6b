package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedFilesTest {
    @TestFactory
    List<DynamicTest> realFilesGiveTheirHulls() throws IOException {
        return testsOf("data");
    }

    @TestFactory
    List<DynamicTest> reportedCasesGiveTheirHulls() throws IOException {
        return testsOf("cases");
    }

    @TestFactory
    List<DynamicTest> filesOfOtherToolsAreReadOrExplained() throws IOException {
        Path folder = Samples.shared("files");
        List<List<Double>> expected = numbers(Files.readAllLines(folder.resolve("all.hull")).stream());
        return Files.readAllLines(folder.resolve("sources.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(source -> dynamicTest(source[0], () -> {
                    Run run = Run.of(folder.resolve(source[0]), "--to", "csv");
                    if (source[1].equals("be read") || run.err().isEmpty()) {
                        assertThat(numbers(run.lines().stream().skip(1))).isEqualTo(expected);
                    }
                    assertThat(run.err()).doesNotContain("--skip-invalid");
                }))
                .toList();
    }

    @Test
    void theCaseWithNaNIsRefused() {
        Run.of(Samples.shared("cases").resolve("nan-point.txt"))
                .assertRefused("nan-point.txt:4: column 1 holds \"nan\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple-1.2.laz", "evlr-1.4.laz", "evlr-1.4.las"})
    void realFileThatIsCutOrMiscountedIsRefused(String name) throws IOException {
        byte[] file = Files.readAllBytes(Samples.shared("data").resolve(name));
        for (int length = 100; length < file.length * 0.9; length += file.length / 20) {
            Run.fed(Arrays.copyOf(file, length)).assertRefused("(standard input)", "cut short");
        }
        int countAt = name.contains("1.4") ? 247 : 107;
        int count = Samples.littleEndian(file).getInt(countAt);
        for (int claimed : new int[] {count + 1, count + 50, Integer.MAX_VALUE}) {
            Samples.littleEndian(file).putInt(107, 0).putInt(countAt, claimed);
            Run.fed(file).assertRefused("claims " + claimed + " points");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {476, 600})
    void lazThatSendsTheDecoderIntoEndlessRecursionIsRefused(int damagedFrom) throws IOException {
        byte[] file = Files.readAllBytes(Samples.shared("data").resolve("simple-1.2.laz"));
        Arrays.fill(file, damagedFrom, damagedFrom + 2000, (byte) 0xff);
        Run.fed(file).assertRefused("cut short or damaged");
    }

    private static List<DynamicTest> testsOf(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Samples.shared(folder))) {
            List<DynamicTest> tests = files.filter(file -> !file.equals(answerOf(file)) && Files.exists(answerOf(file)))
                    .sorted()
                    .map(file -> dynamicTest(file.getFileName().toString(), () -> check(file)))
                    .toList();
            assertThat(tests).isNotEmpty();
            return tests;
        }
    }

    private static void check(Path file) throws IOException {
        List<List<Double>> expected = numbers(Files.readAllLines(answerOf(file)).stream());
        assertThat(numbers(Run.of(file, "--to", "csv").lines().stream().skip(1)))
                .isEqualTo(expected);
        Run piped = Run.fed(
                Samples.gzip(Files.readAllBytes(file)),
                "--to",
                "csv",
                "--backend",
                "scalar",
                "--algorithm",
                "quickhull");
        assertThat(numbers(piped.lines().stream().skip(1))).isEqualTo(expected);
    }

    private static Path answerOf(Path file) {
        return file.resolveSibling(file.getFileName().toString().replaceFirst("\\.\\w+$", ".hull"));
    }

    private static List<List<Double>> numbers(Stream<String> lines) {
        return lines.map(line ->
                        Arrays.stream(line.split("[ ,]")).map(Double::valueOf).toList())
                .toList();
    }
}
