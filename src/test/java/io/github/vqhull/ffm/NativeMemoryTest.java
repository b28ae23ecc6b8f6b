package io.github.vqhull.ffm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class NativeMemoryTest {
    @ParameterizedTest
    @ValueSource(strings = {"hulls", "streams"})
    void whatIsDroppedIsFreedThoughTheHeapIsIdle(String what) throws Exception {
        String[] lastIndexAndPeakMegabytes = run(what).strip().split(" ", 2);
        assertThat(lastIndexAndPeakMegabytes[0]).isEqualTo("1048575");
        assertThat(Long.parseLong(lastIndexAndPeakMegabytes[1])).isLessThan(700);
    }

    @Test
    void runningOutIsAnErrorAndTheNextCallWorks() throws Exception {
        assertThat(run("exhaust").lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("ran out of native memory"),
                        line -> assertThat(line).isEqualTo("1048576"));
    }

    private static String run(String argument) throws Exception {
        BuiltKernel.assumeBuilt();
        String classPath = ChildJvm.path(ChildJvm.MAIN_CLASSES, ChildJvm.TEST_CLASSES, BuiltKernel.JAR_CONTENTS);
        return ChildJvm.run(ChildJvm.java(
                "-Xms64m",
                "-Xmx64m",
                ChildJvm.NATIVE_ACCESS,
                "-cp",
                classPath,
                MemoryProgram.class.getName(),
                argument));
    }
}
