package io.github.vqhull.cli;

import static io.github.vqhull.cli.Samples.five;
import static io.github.vqhull.cli.Samples.littleEndian;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.cli.sink.Crs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of LAS and LAZ beyond x and y. {@code resources/laz/write.py} says what the LAZ files hold. */
class LasInputTest {
    @ParameterizedTest
    @CsvSource({"2, 0, 128, true", "4, 6, 4, true", "2, 0, 4, false", "4, 6, 128, false", "0, 0, 128, false"})
    void withheldFlagIsWhereThePointFormatHasIt(int minor, byte format, int flags, boolean withheld) {
        byte[] file = Samples.las(minor, 1, 1, 0, five());
        ByteBuffer las = littleEndian(file);
        las.put(104, format).put(las.getInt(96) + 21 + 15, (byte) flags);
        Run run = Run.fed(file, "--to", "indices");
        assertThat(run.lines()).containsExactly((withheld ? "4 3 2 0" : "1 4 3 2").split(" "));
        assertThat(run.err().contains("left out 1 of 5 points")).isEqualTo(withheld);
        assertThat(Run.fed(file, "--to", "indices", "--keep-withheld")).isEqualTo(new Run(0, "1\n4\n3\n2\n", ""));
    }

    @Test
    void realWithheldPointsAreLeftOut() throws IOException {
        Path las = Samples.shared("layers").resolve("withheld.las");
        Run run = Run.of(las, "--to", "indices");
        assertThat(run.lines())
                .isEqualTo(Files.readAllLines(las.resolveSibling("withheld.hull")).stream()
                        .map(line -> line.split(" ", -1)[0])
                        .toList());
        assertThat(run.err()).contains("895 of 1,000", "--keep-withheld");
    }

    @ParameterizedTest
    @ValueSource(strings = {"items-1", "items-2", "layered"})
    void lazIsReadWithItsFlagsInEveryKindOfCompression(String name) throws IOException {
        byte[] laz = Samples.resource("laz/" + name + ".laz");
        Run run = Run.fed(laz, "--to", "csv");
        assertThat(run.lines()).isEqualTo(hullOfFirst(110));
        assertThat(run.err()).contains("left out 10 of 120").hasLineCount(1);
        assertThat(Run.fed(laz, "--to", "csv", "--keep-withheld").lines()).isEqualTo(hullOfFirst(120));
    }

    private static List<String> hullOfFirst(int count) {
        String text = IntStream.range(0, count)
                .mapToObj(i -> i + " " + 7 * i * i % 101 + "\n")
                .collect(joining());
        return Run.fed(text, "--to", "csv").lines();
    }

    @ParameterizedTest
    @ValueSource(strings = {"items-1", "items-2", "layered"})
    void lazThatCountsTooFewPointsIsRefused(String name) throws IOException {
        byte[] laz = Samples.resource("laz/" + name + ".laz");
        for (int count : new int[] {0, 1, 50, 70, 100, 119}) {
            littleEndian(laz).putInt(107, 0).putInt(name.equals("layered") ? 247 : 107, count);
            Run.fed(laz).assertRefused("claims " + count + " points", "holds more");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {227, 235})
    void staleOffsetIntoThePointsIsIgnored(int offsetAt) {
        byte[] las = Samples.las(4, 1, 1, 0, five());
        littleEndian(las).putLong(offsetAt, 375 + 21);
        assertThat(Run.fed(las, "--to", "indices")).isEqualTo(new Run(0, "1\n4\n3\n2\n", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "1024 1 2048 4269 3072 26919, EPSG:26919",
        "1024 2 2048 4269, EPSG:4269",
        "1024 1 2048 4269 3072 32767,",
        "1024 1 2048 4269,"
    })
    void geoKeysDeclareTheSystem(String keys, String code) throws IOException {
        byte[] bytes = new byte[8 + 4 * keys.split(" ", -1).length];
        ByteBuffer record = littleEndian(bytes).putLong(0);
        for (String[] rest = keys.split(" ", -1); rest.length > 0; rest = Arrays.copyOfRange(rest, 2, rest.length)) {
            record.putShort(Short.parseShort(rest[0])).putInt(1 << 16).putShort(Short.parseShort(rest[1]));
        }
        assertThat(declared(34735, bytes).code()).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "PROJCS['a]',GEOGCS['b',AUTHORITY['EPSG','4269']],AUTHORITY['EPSG','26919']]|EPSG:26919",
                "PROJCS['a',GEOGCS['b',AUTHORITY['EPSG','4269']]]|",
                "COMPD_CS['c',PROJCS['a',AUTHORITY['EPSG','28992']],AUTHORITY['EPSG','7415']]|EPSG:28992",
                "COMPOUNDCRS['c',PROJCRS['a'],VERTCRS['v',ID['EPSG',5709]]]|",
                "GEOGCRS['WGS 84', ID['EPSG',4326]]|EPSG:4326"
            })
    void wktDeclaresItsHorizontalSystem(String text, String code) throws IOException {
        String wkt = text.replace('\'', '"');
        assertThat(declared(2112, (wkt + "\0").getBytes(UTF_8))).isEqualTo(new Crs(code, wkt, null));
    }

    private static Crs declared(int id, byte[] record) throws IOException {
        byte[] las = Samples.withRecord(Samples.las(4, 1, 1, 0, five()), "LASF_Projection", id, record);
        return Declared.by(las).getFirst();
    }
}
