package io.github.vqhull.cli;

import static io.github.vqhull.cli.Samples.littleEndian;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code resources/laz/write_fields.py} wrote the files. */
class LasGroupingTest {
    @TempDir
    Path folder;

    /** Returns the files' points as a table, with an invalid row for each withheld one. */
    private static String table(int classStep) {
        StringBuilder table =
                new StringBuilder("x,y,classification,point_source_id,user_data,return_number,treeID,height,crown\n");
        for (int i = 0; i < 120; i++) {
            table.append("%s,%d,%d,%d,%d,%d,%s,%s,%s\n"
                    .formatted(
                            i < 110 ? i : "?",
                            7 * i * i % 101,
                            i % 4 * classStep,
                            65000 + i / 45,
                            200 + i % 3,
                            1 + i % 2,
                            i % 7 == 0 ? "" : i % 7 * 100000 - 200000,
                            List.of("10", "10.25", "10.5", "10.75", "11").get(i % 5),
                            List.of("0", "0.5", "1").get(i % 3)));
        }
        return table.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fields-1.las", "fields-1.laz", "fields-6.las", "fields-6.laz"})
    void eachFieldGroupsAsItsColumnInATableDoes(String name) throws IOException {
        byte[] file = Samples.resource("laz/" + name);
        String table = table(name.contains("6") ? 60 : 9);
        for (String fields : List.of(
                "classification",
                "point_source_id",
                "user_data",
                "return_number",
                "treeID",
                "height",
                "crown",
                "treeID classification")) {
            List<String> args = new ArrayList<>(List.of("--to", "csv", "--skip-invalid"));
            for (String field : fields.split(" ", -1)) {
                args.add("--group-by=" + field);
            }
            List<String> expected = Run.fed(table, words(args, 1)).lines();
            assertThat(Run.fed(file, words(args, 1)).lines()).as(fields).isEqualTo(expected);
            assertThat(Run.fed(file, words(args, 3)).lines()).as(fields).isEqualTo(expected);
        }
    }

    private static Object[] words(List<String> args, int threads) {
        return (String.join(" ", args).replace('=', ' ') + " --threads " + threads).split(" ", -1);
    }

    @Test
    void fieldIsKnownByItsUsualSpellings() throws IOException {
        byte[] file = Samples.resource("laz/fields-6.laz");
        assertThat(Run.fed(file, "--group-by", "PointSourceId").lines())
                .isEqualTo(Run.fed(file, "--group-by", "point-source").lines())
                .anyMatch(line -> line.startsWith("\"65002\""));
        Run.fed(file, "--group-by", "species").assertRefused("no field \"species\"", "\"treeID\"");
    }

    @Test
    void groupsAreJoinedAcrossFilesOnDifferentGrids() throws IOException {
        byte[] las = Samples.resource("laz/fields-1.las");
        Path first = Files.write(folder.resolve("a.las"), las);
        littleEndian(las).putDouble(155, 1000);
        Path second = Files.write(folder.resolve("b.las"), las);
        StringBuilder table = new StringBuilder("x,y,g\n");
        for (int k = 0; k < 360; k++) {
            int i = k % 120;
            table.append("%d,%d,%d\n".formatted(i + (k / 120 == 1 ? 1000 : 0), 7 * i * i % 101, 200 + i % 3));
        }
        assertThat(Run.of(first, second, first, "--group-by", "user_data", "--keep-withheld", "--to", "json")
                        .lines())
                .isEqualTo(Run.fed(table.toString(), "--group-by", "g", "--to", "json")
                        .lines());
    }

    @ParameterizedTest
    @ValueSource(strings = {"items-1", "items-2", "layered"})
    void threadsChangeNeitherAnswerNorRefusalWhateverByteIsDamaged(String name) throws IOException {
        byte[] laz = Samples.resource("laz/" + name + ".laz");
        for (int at = littleEndian(laz).getInt(96); at < laz.length; at += 13) {
            laz[at] ^= 0x05;
            assertThat(Run.fed(laz, "--threads", "3")).isEqualTo(Run.fed(laz, "--threads", "1"));
            laz[at] ^= 0x05;
        }
    }
}
