package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        home = Files.createDirectory(folder.resolve("my tools"));
        String archive = System.getProperty("vqhull.archive");
        assertThat(Child.run(new ProcessBuilder("tar", "xzf", archive, "--strip-components=1"), home)
                        .lines())
                .isEmpty();
    }

    @Test
    void launcherRunsThroughALinkOutsideTheCheckout() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("hull"), Path.of("my tools/bin/vqhull"));
        Files.writeString(folder.resolve("a b.csv"), "\"x\",y\n1,1\n");
        Files.writeString(folder.resolve("c.json"), "[[0,0]]");
        ProcessBuilder command = new ProcessBuilder(link.toString(), "a b.csv", "c.json");
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        assertThat(Child.run(command, folder).lines()).containsExactly("0 0", "1 1");
    }

    @Test
    void everyLibraryHasItsNotice() throws Exception {
        String notices = Files.readString(home.resolve("THIRD-PARTY.txt"));
        assertThat(home.resolve("lib").toFile().list())
                .filteredOn(jar -> !jar.startsWith("vqhull-"))
                .isNotEmpty()
                .allMatch(notices::contains);
        assertThat(home.resolve("LICENSE")).exists();
        assertThat(home.resolve("licenses").toFile().list()).isNotEmpty().allMatch(notices::contains);
    }
}
