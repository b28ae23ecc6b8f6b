package io.github.vqhull;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.classfile.ClassFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the packages in layers, and the core of the Java backends fit for Java 17. */
class StructureTest {
    private static final String ROOT = "io.github.vqhull";

    /** A package may use only those after it, which also rules out cycles. The first is the public one. */
    private static final List<String> LAYERS = List.of(
            "",
            ".portable",
            ".backend",
            ".ffm",
            ".ffm.loader",
            ".ffm.generated",
            ".jvm.vector",
            ".segments",
            ".wkb",
            ".sphere",
            ".stream",
            ".groups",
            ".jvm",
            ".jvm.small",
            ".jvm.filter",
            ".jvm.quickhull",
            ".jvm.loops",
            ".measure",
            ".exact",
            ".jvm.columns",
            ".kernel");

    private static final Path PROJECT = Path.of(System.getProperty("vqhull.root", "."));

    private record Use(String user, String used) {}

    @Test
    void dependenciesPointDownTheLayers() {
        assertThat(uses().filter(use -> use.used().startsWith(ROOT)))
                .isNotEmpty()
                .allSatisfy(use -> assertThat(layer(use.user())).isLessThan(layer(use.used())));
    }

    @Test
    void onePackageNamesTheVectorApi() {
        assertThat(uses().filter(use -> use.used().equals("jdk.incubator.vector")))
                .extracting(Use::user)
                .containsExactly(ROOT + ".jvm.vector");
    }

    /** With the layers, this means that code for Java 17 reaches code for Java 25 only through the choice of backend. */
    @Test
    void theLayersBelowSegmentsAreCompiledForJava17() throws IOException {
        Path classes = PROJECT.resolve("target/classes/io/github/vqhull");
        try (Stream<Path> files = Files.walk(classes)) {
            assertThat(files.filter(Files::isRegularFile).filter(file -> {
                        String folder = classes.relativize(file.getParent()).toString();
                        return !folder.isEmpty()
                                && layer(ROOT + "." + folder.replace(File.separatorChar, '.'))
                                        > LAYERS.indexOf(".segments");
                    }))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(ClassFile.of().parse(file).majorVersion())
                            .as("%s", file)
                            .isEqualTo(ClassFile.JAVA_17_VERSION));
        }
    }

    private static int layer(String name) {
        String layer = name.substring(ROOT.length());
        assertThat(LAYERS).as("a new package needs a place in LAYERS").contains(layer);
        return LAYERS.indexOf(layer);
    }

    private static Stream<Use> uses() {
        String classes = PROJECT.resolve("target/classes/io").toString();
        return Pattern.compile("(?m)^\\s+(io\\.\\S+)\\s+->\\s+(\\S+)")
                .matcher(run("jdeps", "-verbose:package", classes))
                .results()
                .map(line -> new Use(line.group(1), line.group(2)));
    }

    private static String run(String tool, String... arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        int status = ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments);
        assertThat(status).as("%s said: %s", tool, output).isZero();
        return output.toString();
    }
}
