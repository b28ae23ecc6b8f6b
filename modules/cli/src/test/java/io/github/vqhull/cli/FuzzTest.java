package io.github.vqhull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.cli.fuzz.Target;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FuzzTest {
    @ParameterizedTest
    @EnumSource(Target.class)
    void seedsAreValidInput(Target target) throws IOException {
        for (byte[] seed : target.seeds()) {
            assertThat(target.accepts(seed, 0)).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    @Tag("long")
    @EnabledOnOs(OS.LINUX)
    void fuzzerFindsNothing(Target target) throws Exception {
        Path module =
                Path.of(System.getProperty("vqhull.root"), "modules", "cli").toAbsolutePath();
        ProcessBuilder fuzz = new ProcessBuilder(module.resolve("fuzz").toString(), "30", target.label());
        fuzz.environment().put("FUZZ_CLASSPATH", System.getProperty("java.class.path"));
        fuzz.environment().put("JAVA_HOME", System.getProperty("java.home"));
        assertThat(Child.run(fuzz, module).lines()).anyMatch(line -> line.contains("Done"));
    }
}
