package io.github.vqhull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;

/** The choice is made once in a JVM, so most of these start their own. */
class BackendChoiceTest {
    private static final String NO_LIBRARY = "-Dvqhull.library=no-such-library";
    private static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

    @Test
    void aWorkingNativeKernelLogsNothingAndLeavesTheVectorApiUnloaded() throws Exception {
        assumeTrue(Engines.backends().contains(Backend.NATIVE), "NATIVE is not under test");
        String output = Scenario.REPORT.inNewJvm(VECTOR_API, "--enable-native-access=ALL-UNNAMED", "-verbose:class");
        assertThat(output.lines())
                .anyMatch(line -> line.startsWith("Backend NATIVE"))
                .noneMatch(line -> line.contains("jdk.incubator.vector.") || line.startsWith("INFO"));
    }

    @Test
    void aFallbackIsLoggedOnceAndReportedInTheSameWords() throws Exception {
        String output = Scenario.REPORT.inNewJvm(NO_LIBRARY, "-Duser.language=en");
        assertThat(output.lines().filter(line -> line.startsWith("INFO: ")))
                .singleElement()
                .satisfies(line -> {
                    assertThat(line)
                            .contains("no-such-library", "jdk.incubator.vector")
                            .endsWith("Using SCALAR.");
                    assertThat(output.lines())
                            .anyMatch(report -> report.startsWith("Backend SCALAR")
                                    && report.endsWith(line.substring("INFO: ".length())));
                });
        assertThat(output).contains("available: [SCALAR]");
    }

    @Test
    void theVectorApiIsPassedOverWhereItIsSlowUnlessForced() throws Exception {
        String noC2 = "-XX:TieredStopAtLevel=1";
        assertThat(Scenario.REPORT.inNewJvm(NO_LIBRARY, VECTOR_API, noC2)).contains("Backend SCALAR");
        assertThat(Scenario.REPORT.inNewJvm(NO_LIBRARY, VECTOR_API, noC2, "-Dvqhull.backend=vector"))
                .contains("Backend VECTOR")
                .doesNotContain("Using VECTOR");
    }

    @Test
    void aForcedBackendThatCannotRunIsAnExceptionWithTheRemedy() throws Exception {
        assertThat(Scenario.REPORT.inNewJvm("-Dvqhull.backend=vector"))
                .contains("refused: Backend VECTOR is set by -Dvqhull.backend but cannot run.", "--add-modules");
    }

    @Test
    void aMisspeltBackendIsAnException() throws Exception {
        assertThat(Scenario.REPORT.inNewJvm("-Dvqhull.backend=fast"))
                .contains("refused: -Dvqhull.backend=fast names no backend");
    }

    @Test
    void anEngineTellsItsSettings() {
        for (Backend backend : Engines.backends()) {
            VqHull engine = VqHull.builder()
                    .backend(backend)
                    .algorithm(Algorithm.QUICKHULL)
                    .threads(5)
                    .build();
            assertThat(backend.isAvailable()).isTrue();
            assertThat(engine.backend()).isEqualTo(backend);
            assertThat(engine.report()).contains(backend.name(), engine.instructionSet(), "QUICKHULL", "5 threads");
        }
    }
}
