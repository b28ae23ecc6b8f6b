package io.github.vqhull.ffm;

import static io.github.vqhull.ffm.BuiltKernel.JAR_CONTENTS;
import static io.github.vqhull.ffm.BuiltKernel.LIBRARY;
import static io.github.vqhull.ffm.ChildJvm.MAIN_CLASSES;
import static io.github.vqhull.ffm.ChildJvm.NATIVE_ACCESS;
import static io.github.vqhull.ffm.ChildJvm.TEST_CLASSES;
import static io.github.vqhull.ffm.ChildJvm.path;
import static io.github.vqhull.ffm.ChildJvm.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.ffm.loader.Platform;
import io.github.vqhull.ffm.user.Hosts;
import io.github.vqhull.ffm.user.Redeploys;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernel loads however the host loads code, and whatever the paths are called. */
@EnabledOnOs(OS.LINUX)
class HostsTest extends LoadingFixture {
    private static final String MODULE = Platform.moduleName(PLATFORM.classifier());

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void redeploysShareOneCopyAndOnePoolAndTheirLoadersAreCollected(boolean byProperty) throws Exception {
        redeploy(byProperty ? 2 : 5, byProperty);
    }

    @Test
    @Tag("long")
    void soDoFortyRedeploys() throws Exception {
        redeploy(40, false);
    }

    private void redeploy(int rounds, boolean byProperty) throws Exception {
        String output = run(java(
                NATIVE_ACCESS,
                "-Dvqhull.library=" + (byProperty ? LIBRARY : ""),
                "--class-path=" + TEST_CLASSES,
                Redeploys.class.getName(),
                Integer.toString(rounds),
                MAIN_CLASSES.toString(),
                TEST_CLASSES.toString(),
                classifierJar(JAR_CONTENTS).toString()));
        assertThat(output.lines())
                .containsExactly("results [NATIVE " + GRID_CORNERS + "]", "copies 1", "workers 2", "loaders 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"memory", "parent", "context", "interrupted", "layer"})
    void loadsIn(String host) throws Exception {
        assertThat(inHost(host)).startsWith(NATIVE);
    }

    @Test
    void adviceInAModuleLayerNamesNoFlagThatMissesTheLayer() throws Exception {
        assertThat(inHost("layer without kernel")).contains(FALLBACK, "resolve its module " + MODULE);
        assertThat(inHost("layer without access"))
                .contains(FALLBACK, "enableNativeAccess")
                .doesNotContain("--enable-native-access");
    }

    private String inHost(String host) throws Exception {
        return run(java(
                NATIVE_ACCESS,
                "--illegal-native-access=deny",
                "--class-path=" + TEST_CLASSES,
                Hosts.class.getName(),
                host,
                (host.equals("memory") ? jar("vqhull.jar", MAIN_CLASSES) : MAIN_CLASSES).toString(),
                classifierJar(JAR_CONTENTS).toString(),
                MODULE,
                TEST_CLASSES.toString()));
    }

    @Test
    void loadsFromAFolderWhoseNameHasEveryCharacterThatAUrlMinds() throws Exception {
        Files.createDirectory(work.resolve("a b+c%20#d?e!"));
        assertThat(run(onClassPath(jar("a b+c%20#d?e!/kernel.jar", JAR_CONTENTS))))
                .startsWith(NATIVE);
    }

    // The shell makes the names, since this JVM may be unable to spell them too.
    @ParameterizedTest
    @ValueSource(strings = {"-Djava.io.tmpdir=$name", "-Djava.io.tmpdir=link", "-Dvqhull.library=link/libvqhull.so"})
    void loadsThoughTheLocaleCannotSpellAFolder(String option) throws Exception {
        assertThat(inAsciiLocale(option)).contains(NATIVE);
    }

    @Test
    void blamesTheLocaleForALibraryThatItCannotSpell() throws Exception {
        assertThat(inAsciiLocale("-Dvqhull.library=$name/libvqhull.so")).contains(FALLBACK, "LC_ALL=C.UTF-8");
    }

    private String inAsciiLocale(String option) throws Exception {
        String script = "cd \"$0\" && name=$(printf 'caf\\303\\251') && mkdir $name && ln -s $name link"
                + " && cp \"$1\" $name && shift && LC_ALL=C \"$@\" " + option + " " + PROGRAM
                + "; rm -r $name link";
        List<String> command = java(NATIVE_ACCESS, "-cp", path(MAIN_CLASSES, TEST_CLASSES, JAR_CONTENTS));
        command.addAll(0, List.of("sh", "-c", script, work.toString(), LIBRARY.toString()));
        return run(command);
    }

    @Test
    @Tag("long")
    void loadsInALinkedImage() throws Exception {
        assertThat(inImage("io.github.vqhull," + MODULE)).startsWith(NATIVE);
    }

    @Test
    @Tag("long")
    void adviceInALinkedImageNamesNoModuleThatItLacks() throws Exception {
        assertThat(inImage("io.github.vqhull"))
                .contains(FALLBACK, "jlink", MODULE, "-Dvqhull.library")
                .doesNotContain("--add-modules");
    }

    private String inImage(String modules) throws Exception {
        Path image = work.resolve("image");
        tool(
                "jlink",
                "-p",
                path(MAIN_CLASSES, classifierJar(JAR_CONTENTS)),
                "--add-modules",
                modules,
                "--output",
                image);
        List<String> command = java("--enable-native-access=io.github.vqhull", "-cp", path(TEST_CLASSES), PROGRAM);
        command.set(0, image.resolve("bin/java").toString());
        return run(command);
    }
}
