package io.github.vqhull;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What the library does to the process around it. The assertions are in {@link Scenario}. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "reads /proc")
@ParameterizedClass
@MethodSource("io.github.vqhull.Engines#backends")
class ServerTest {
    @Parameter
    Backend backend;

    @Test
    void thousandsOfCallersShareAFewWorkersThatThenRest() {
        passes(Scenario.LOAD, "-XX:ActiveProcessorCount=4", "-XX:+UseSerialGC", "-Xmx2g");
    }

    @Test
    void aLimitOfOneProcessorStartsNoThread() {
        passes(Scenario.ONE_PROCESSOR, "-XX:ActiveProcessorCount=1", "-XX:+UseSerialGC");
    }

    @Test
    void nativeMemoryIsFlatOverAMillionCalls() {
        // The heap is all there from the start, so only a leak can show.
        passes(Scenario.FLAT_MEMORY, "-Xms96m", "-Xmx96m", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC");
    }

    @Test
    @Tag("long")
    void aHugeHeapArrayDoesNotHoldUpTheCollector() {
        // The JVM clears a new array without a safepoint, and on untouched pages that outlasts any step of ours.
        passes(Scenario.SAFEPOINTS, "-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC");
    }

    private void passes(Scenario scenario, String... flags) {
        Stream<String> common = Stream.of(
                "-Dvqhull.backend=" + backend,
                "--add-modules=jdk.incubator.vector",
                "--enable-native-access=ALL-UNNAMED",
                "-XX:-UseDynamicNumberOfCompilerThreads");
        assertThatNoException()
                .isThrownBy(() -> scenario.inNewJvm(
                        Stream.concat(common, Stream.of(flags)).toArray(String[]::new)));
    }
}
