package io.github.vqhull.ffm;

import static io.github.vqhull.ffm.ChildJvm.MAIN_CLASSES;
import static io.github.vqhull.ffm.ChildJvm.NATIVE_ACCESS;
import static io.github.vqhull.ffm.ChildJvm.TEST_CLASSES;
import static io.github.vqhull.ffm.ChildJvm.path;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.ffm.loader.Platform;
import io.github.vqhull.ffm.user.LoadingProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of loading share: each starts JVMs with a temporary folder that must be empty afterwards. */
abstract class LoadingFixture {
    static final String NATIVE = "result NATIVE [3, 1, 0]";
    static final String FALLBACK = "result SCALAR [3, 1, 0]";
    static final String GRID_CORNERS = "[0, 261632, 262143, 511]";
    static final String PROGRAM = LoadingProgram.class.getName();
    static final Platform PLATFORM = Platform.current();

    @TempDir
    Path work;

    Path temporary;

    @BeforeEach
    void makeTemporaryFolder() throws IOException {
        BuiltKernel.assumeBuilt();
        temporary = Files.createDirectory(work.resolve("temporary files"));
    }

    @AfterEach
    void nothingIsLeftBehind() {
        if (temporary != null) {
            assertThat(temporary).isEmptyDirectory();
        }
    }

    List<String> onClassPath(Path kernel) {
        return java(NATIVE_ACCESS, "-cp", path(MAIN_CLASSES, TEST_CLASSES, kernel), PROGRAM);
    }

    List<String> java(String... arguments) {
        List<String> command = ChildJvm.java("-Djava.io.tmpdir=" + temporary);
        command.addAll(List.of(arguments));
        return command;
    }

    Path classifierJar(Path contents) {
        return jar("vqhull-1.0-" + PLATFORM.classifier() + ".jar", contents);
    }

    Path jar(String name, Path contents) {
        Path jar = work.resolve(name);
        tool("jar", "-cf", jar, "-C", contents, ".");
        return jar;
    }

    static void tool(String name, Object... arguments) {
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }

    /** Returns the command with these variables in its environment. */
    static List<String> with(List<String> command, String... variables) {
        command.addAll(0, List.of(variables));
        command.addFirst("env");
        return command;
    }
}
