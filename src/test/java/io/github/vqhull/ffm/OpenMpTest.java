package io.github.vqhull.ffm;

import static io.github.vqhull.ffm.BuiltKernel.JAR_CONTENTS;
import static io.github.vqhull.ffm.ChildJvm.MAIN_CLASSES;
import static io.github.vqhull.ffm.ChildJvm.NATIVE_ACCESS;
import static io.github.vqhull.ffm.ChildJvm.TEST_CLASSES;
import static io.github.vqhull.ffm.ChildJvm.path;
import static io.github.vqhull.ffm.ChildJvm.run;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.vqhull.ffm.user.ManyCallers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OpenMpTest extends LoadingFixture {
    private static final Path OPENMP = JAR_CONTENTS.resolveSibling("openmp-jar");
    private static final String RESOURCE = PLATFORM.resource("linux-x86_64-openmp");
    private static final String RESULTS = "results [" + GRID_CORNERS + "]";

    @BeforeEach
    void assumeBuilt() {
        assumeTrue(Files.exists(OPENMP.resolve(RESOURCE)), "the OpenMP kernel was not built");
    }

    @Test
    void winsAndAllCallersShareOneTeamOfTheSizeThatTheVariableSets() throws Exception {
        String output = run(with(callers(JAR_CONTENTS, OPENMP), "OMP_NUM_THREADS=4"));
        assertThat(output)
                .contains("4 threads. Threads come from OpenMP.", RESULTS)
                .containsPattern("workers \\[[^ ]+, [^ ]+, [^ ]+]");
    }

    @Test
    void placesBindTheWorkersAndNotTheThreadThatLoadsTheKernel() throws Exception {
        String place =
                Files.readString(Path.of("/proc/self/status")).replaceAll("(?s).*Cpus_allowed_list:\\s*(\\d+).*", "$1");
        assertThat(run(with(callers(OPENMP), "OMP_NUM_THREADS=3", "OMP_PLACES={" + place + "}")))
                .contains(RESULTS, "workers [" + place + ", " + place + "]", "caller moved false");
    }

    @Test
    void theOwnPoolIgnoresTheVariable() throws Exception {
        List<String> command = callers(JAR_CONTENTS);
        command.add(1, "-XX:ActiveProcessorCount=2");
        assertThat(run(with(command, "OMP_NUM_THREADS=4")))
                .contains("2 threads. Threads come from the kernel's own pool.", RESULTS);
    }

    @Test
    void withoutLibgompTheNextKernelRuns() throws Exception {
        // A library that asks for a libgomp which no machine has.
        Path contents = work.resolve("contents");
        Files.createDirectories(contents.resolve(RESOURCE).getParent());
        String library = Files.readString(OPENMP.resolve(RESOURCE), ISO_8859_1);
        Files.writeString(contents.resolve(RESOURCE), library.replace("libgomp.so.1", "libgomp.so.0"), ISO_8859_1);

        assertThat(run(callers(contents, JAR_CONTENTS)))
                .contains("Backend NATIVE", "own pool", "linux-x86_64-openmp cannot load libgomp", RESULTS);
        assertThat(run(onClassPath(contents))).contains(FALLBACK, "cannot load libgomp", "libgomp1");
    }

    private List<String> callers(Path... kernels) {
        String classPath = path(MAIN_CLASSES, TEST_CLASSES) + ":" + path(kernels);
        return java(NATIVE_ACCESS, "-cp", classPath, ManyCallers.class.getName());
    }
}
