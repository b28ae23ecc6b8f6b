package io.github.vqhull.ffm;

import static io.github.vqhull.ffm.BuiltKernel.JAR_CONTENTS;
import static io.github.vqhull.ffm.BuiltKernel.LIBRARY;
import static io.github.vqhull.ffm.ChildJvm.MAIN_CLASSES;
import static io.github.vqhull.ffm.ChildJvm.NATIVE_ACCESS;
import static io.github.vqhull.ffm.ChildJvm.TEST_CLASSES;
import static io.github.vqhull.ffm.ChildJvm.path;
import static io.github.vqhull.ffm.ChildJvm.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class LoadingTest extends LoadingFixture {
    @Test
    void loadsFromTheClassPathWithoutLibgompOrLibhwy() throws Exception {
        assertThat(run(onClassPath(classifierJar(JAR_CONTENTS))).lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo(NATIVE),
                        line -> assertThat(line)
                                .startsWith("mapped " + temporary.toRealPath())
                                .endsWith("libvqhull.so (deleted)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"io.github.vqhull", "ALL-MODULE-PATH"})
    void loadsFromTheModulePathWhetherOrNotTheClassifierJarIsResolved(String roots) throws Exception {
        String output = run(java(
                "--enable-native-access=io.github.vqhull",
                "--module-path=" + path(MAIN_CLASSES, classifierJar(JAR_CONTENTS)),
                "--add-modules=" + roots,
                "--class-path=" + TEST_CLASSES,
                PROGRAM));
        assertThat(output).startsWith(NATIVE);
    }

    @Test
    void loadsFromOneMergedJar() throws Exception {
        Path merged = work.resolve("merged.jar");
        tool("jar", "-cf", merged, "-C", MAIN_CLASSES, "io", "-C", JAR_CONTENTS, "META-INF");
        assertThat(run(java(NATIVE_ACCESS, "-cp", path(merged, TEST_CLASSES), PROGRAM)))
                .startsWith(NATIVE);
    }

    @Test
    void loadsWhereThePropertyPointsWithoutACopy() throws Exception {
        Path relative = Path.of("").toAbsolutePath().relativize(LIBRARY.toAbsolutePath());
        assertThat(withLibrary(relative).lines()).containsExactly(NATIVE, "mapped " + LIBRARY.toRealPath());
    }

    @Test
    void namesTheMissingClassifierAndDrawsNoWarningFromTheJvm() throws Exception {
        assertThat(run(java("-cp", path(MAIN_CLASSES, TEST_CLASSES), PROGRAM)))
                .contains(FALLBACK, "No native library for " + PLATFORM.classifier(), "with that classifier")
                .doesNotContain("WARNING");
    }

    @Test
    void fallsBackWhenNativeAccessIsDenied() throws Exception {
        String classPath = path(MAIN_CLASSES, TEST_CLASSES, JAR_CONTENTS);
        assertThat(run(java("--illegal-native-access=deny", "-cp", classPath, PROGRAM)))
                .contains(FALLBACK, "Native access is denied", NATIVE_ACCESS);
    }

    @ParameterizedTest
    @CsvSource({"noexec, may be mounted noexec", "ro, Read-only file system"})
    void fallsBackWhenTheTemporaryFolderIsMounted(String option, String reason) throws Exception {
        // The mount exists only in the child's own namespace.
        List<String> command = new ArrayList<>(List.of("unshare", "--map-root-user", "--mount", "sh", "-c"));
        command.add("mount -t tmpfs -o " + option + " none \"$0\" && \"$@\" && test -z \"$(ls -A \"$0\")\"");
        command.add(temporary.toString());
        assumeTrue(succeeds(command), "this user may not mount a file system in a namespace");
        command.addAll(onClassPath(JAR_CONTENTS));
        assertThat(run(command)).contains(FALLBACK, reason, "-Djava.io.tmpdir");
    }

    @Test
    void refusesATemporaryFolderWhereOthersCouldSwapTheLibrary() throws Exception {
        run(List.of("chmod", "0777", temporary.toString()));
        assertThat(run(onClassPath(JAR_CONTENTS))).contains(FALLBACK, "Other users could swap", "chmod +t");
        run(List.of("chmod", "+t", temporary.toString()));
        assertThat(run(onClassPath(JAR_CONTENTS))).startsWith(NATIVE);
    }

    @Test
    void noticesOneChangedByteInTheJar() throws Exception {
        byte[] library = Files.readAllBytes(LIBRARY);
        library[library.length / 2] ^= 1;
        Path contents = work.resolve("contents");
        Path copy = contents.resolve(PLATFORM.resource(PLATFORM.classifier()));
        Files.createDirectories(copy.getParent());
        Files.write(copy, library);
        Files.copy(Path.of(LIBRARY + ".sha256"), Path.of(copy + ".sha256"));
        assertThat(run(onClassPath(classifierJar(contents)))).contains(FALLBACK, "is damaged", "checksum");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 5000})
    void survivesALibraryThatIsCutShort(int length) throws Exception {
        assertThat(withLibrary(Arrays.copyOf(Files.readAllBytes(LIBRARY), length)))
                .contains(FALLBACK, "cut short");
    }

    @Test
    void namesALibraryForAnotherProcessor() throws Exception {
        byte[] library = Files.readAllBytes(LIBRARY);
        library[18] = (byte) 243; // e_machine: RISC-V
        assertThat(withLibrary(library)).contains(FALLBACK, "another processor");
    }

    @Test
    void namesAFileThatIsMissingOrNoLibrary() throws Exception {
        assertThat(withLibrary(work.resolve("absent.so"))).contains(FALLBACK, "absent.so is not a file");
        assertThat(withLibrary(Files.writeString(work.resolve("text.so"), "not found")))
                .contains(FALLBACK, "text.so is not a Linux shared library");
    }

    @ParameterizedTest
    @CsvSource({
        "int other(void) { return 1; }, lacks vqhull_abi_version",
        "int vqhull_abi_version(void) { return 0; }, has ABI version 0",
        "int vqhull_abi_version(void) { return 99; }, vqhull_instruction_set"
    })
    void namesALibraryThatIsNotThisVersion(String source, String reason) throws Exception {
        Path file = Files.writeString(work.resolve("foreign.c"), source);
        Path library = work.resolve("foreign.so");
        run(List.of("cc", "-shared", "-fPIC", "-o", library.toString(), file.toString()));
        assertThat(withLibrary(library)).contains(FALLBACK, reason, "-Dvqhull.library");
    }

    @Test
    void refusesALibraryThatFailsItsSelfTest() throws Exception {
        // Every other function is found in the real library, on which this one depends.
        Path file = Files.writeString(
                work.resolve("wrong.c"), "const char* vqhull_self_test(void) { return \"a hull is wrong\"; }");
        Path real = Files.copy(LIBRARY, work.resolve("libvqhull.so.0"));
        Path library = work.resolve("wrong.so");
        run(List.of(
                "cc",
                "-shared",
                "-fPIC",
                "-o",
                library.toString(),
                file.toString(),
                "-Wl,--no-as-needed,-rpath,$ORIGIN",
                real.toString()));
        assertThat(withLibrary(library)).contains(FALLBACK, "failed its self-test", "a hull is wrong");
    }

    private String withLibrary(byte[] library) throws Exception {
        return withLibrary(Files.write(work.resolve("library.so"), library));
    }

    private String withLibrary(Path library) throws Exception {
        return run(
                java(NATIVE_ACCESS, "-Dvqhull.library=" + library, "-cp", path(MAIN_CLASSES, TEST_CLASSES), PROGRAM));
    }

    private static boolean succeeds(List<String> command) throws InterruptedException {
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
