package io.github.vqhull.cli;

import static io.github.vqhull.cli.Samples.five;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BinaryInputTest {
    @TempDir
    Path folder;

    private Path file(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<f8", "<f4", "<i4", "<i8", ">f8", ">f4", ">i4"})
    void npyIsReadInEitherOrderWithTwoOrThreeColumns(String type) throws IOException {
        for (int variant = 0; variant < 4; variant++) {
            Path file = file("a.npy", Samples.npy(type, variant % 2 == 0, 2 + variant / 2, five()));
            assertThat(Run.of(file, "--to", "csv").lines())
                    .containsExactly("index,x,y", "1,0,1", "4,1,5", "3,6,4", "2,5,0");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void lasIsScaledAndOffset(int minor) throws IOException {
        assertThat(Run.of(file("a.las", Samples.las(minor, 0.5, 0.25, 100, five())))
                        .lines())
                .containsExactly("100 100.25", "100.5 101.25", "103 101", "102.5 100");
    }

    @ParameterizedTest
    @CsvSource({"-1, 1, 3 4 1 2", "1, -1, 1 2 3 4", "-1, -1, 3 2 1 4"})
    void negativeScaleKeepsTheOrderClockwiseFromTheLeft(double xScale, double yScale, String indices) {
        byte[] las = Samples.las(2, xScale, yScale, 10, five());
        assertThat(Run.fed(las, "--to", "indices").lines()).containsExactly(indices.split(" "));
        assertThat(Run.fed(las).lines()).contains((int) (10 + 6 * xScale) + " " + (int) (10 + 4 * yScale));
    }

    @Test
    void storedIntegersDecideAcrossFilesOfOneGrid() throws IOException {
        // Scaled to doubles, these three points are not collinear.
        assertThat(Run.fed("0.1 0.30000000000000004\n0.2 0.6000000000000001\n0.5 1.5\n")
                        .lines())
                .hasSize(3);
        Path first = file("a.las", Samples.las(2, 0.1, 0.1, 0, 1, 3, 2, 6));
        Path second = file("b.las", Samples.las(4, 0.1, 0.1, 0, 5, 15));
        assertThat(Run.of(first, second, "--to", "indices").lines()).containsExactly("0", "2");
    }

    @Test
    void filesOfDifferentScalesAndFormatsGiveOneHull() throws IOException {
        Path coarse = file("a.las", Samples.las(2, 2, -2, 0, 0, 0, 4, 0));
        Path fine = file("b.las", Samples.las(2, 0.25, 0.25, 0, 32, 0, 32, 32, 8, 8));
        assertThat(Run.fed("0 0\n0 8\n", coarse, fine, "-", file("c.f64", Samples.doubles(4, 9)), "--to", "csv")
                        .lines())
                .containsExactly("index,x,y", "0,0,0", "6,0,8", "7,4,9", "3,8,8", "1,8,0");
    }

    @Test
    void pointThatIsNotFiniteIsNamedOrSkipped() throws IOException {
        Path file = file("a.f64", Samples.doubles(0, 0, 1, Double.NaN, Double.NEGATIVE_INFINITY, 0, 2, 2));
        Run.of(file).assertRefused("a.f64: the point with index 1 is (1.0, NaN)");
        Run run = Run.of(file, "--skip-invalid", "--to", "json");
        assertThat(run.lines()).contains("  \"points\": 2,", "  \"indices\": [0, 3],");
        assertThat(run.err()).contains("Skipped 2 invalid of 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(3, 1, 2)", "(1, 3, 2)", "(3L, 2L)"})
    void axesOfLengthOneDoNotMatter(String shape) {
        assertThat(Run.fed(Samples.npy("<f8", false, shape, Samples.doubles(0, 0, 1, 5, 2, 1)))
                        .lines())
                .containsExactly("0 0", "1 5", "2 1");
    }

    @Test
    void rawDoublesNeedTheirNameOrAFlag() {
        byte[] raw = Samples.doubles(1, 2, 3, 4);
        Run.fed(raw).assertRefused("--from raw");
        assertThat(Run.fed(raw, "--from", "raw").lines()).containsExactly("1 2", "3 4");
        Run.fed(Arrays.copyOf(raw, 24), "--from", "raw").assertRefused("cut short");
    }

    @Test
    void emptyArraysHaveNoVertices() {
        assertThat(Run.fed(Samples.npy("<f8", false, 2)).lines()).isEmpty();
        assertThat(Run.fed(Samples.las(4, 1, 1, 0)).lines()).isEmpty();
        assertThat(Run.of("--from", "raw").lines()).isEmpty();
    }

    @Test
    void everyTruncationIsRefused() throws IOException {
        for (byte[] whole : List.of(
                Samples.las(4, 1, 1, 0, five()),
                Samples.npy("<f4", true, 3, five()),
                Samples.gzip(Samples.npy("<f8", false, 2, five())))) {
            for (int length = 6; length < whole.length; length += 3) {
                Run.of(file("cut", Arrays.copyOf(whole, length))).assertRefused("cut: ", "cut short");
            }
        }
    }

    @Test
    void headerThatCannotBeUsedIsNamed() {
        Run.fed(Samples.npy("<f8", false, "(2, 5)", new byte[80])).assertRefused("shape \"(2, 5)\"");
        Run.fed(Samples.npy("|O", false, "(1, 2)", new byte[16])).assertRefused("type \"|O\"");
        byte[] large =
                Samples.littleEndian(new byte[16]).putLong((1L << 53) + 1).array();
        Run.fed(Samples.npy("<i8", false, "(1, 2)", large)).assertRefused("9007199254740993");
        Run.fed(Samples.las(2, 0, 1, 0, five())).assertRefused("x has scale 0.0");
        Run.fed(Samples.las(2, 1, 1e308, 0, five())).assertRefused("y has scale");
        Run.fed(Samples.las(7, 1, 1, 0, five())).assertRefused("version 1.7");
    }
}
