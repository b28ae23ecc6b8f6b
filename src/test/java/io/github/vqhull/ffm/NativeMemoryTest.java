package io.github.vqhull.ffm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class NativeMemoryTest {
    /** The program drops 1.4 GB, which is less than the heap may grow to. */
    @ParameterizedTest
    @ValueSource(strings = {"hulls", "streams"})
    void whatIsDroppedIsFreedThoughTheHeapIsIdle(String what) throws Exception {
        String[] lastIndexAndPeakMegabytes = run(what, "-Xmx2g").strip().split(" ", 2);
        assertThat(lastIndexAndPeakMegabytes[0]).isEqualTo("1048575");
        assertThat(Long.parseLong(lastIndexAndPeakMegabytes[1])).isLessThan(500);
    }

    @Test
    void runningOutIsAnErrorAndTheNextCallWorks() throws Exception {
        assertThat(run("exhaust", "-Xmx64m").lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("ran out of native memory"),
                        line -> assertThat(line).isEqualTo("1048576"));
    }

    private static String run(String argument, String largestHeap) throws Exception {
        BuiltKernel.assumeBuilt();
        String classPath = ChildJvm.path(ChildJvm.MAIN_CLASSES, ChildJvm.TEST_CLASSES, BuiltKernel.JAR_CONTENTS);
        return ChildJvm.run(ChildJvm.java(
                "-Xms64m",
                largestHeap,
                ChildJvm.NATIVE_ACCESS,
                "-cp",
                classPath,
                MemoryProgram.class.getName(),
                argument));
    }
}
