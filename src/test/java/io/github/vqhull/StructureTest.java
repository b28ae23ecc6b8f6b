package io.github.vqhull;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the packages in layers, and the core of the Java backends fit for Java 17. */
class StructureTest {
    private static final String ROOT = "io.github.vqhull";

    /** A package may use only those after it, which also rules out cycles. The first is the public one. */
    private static final List<String> LAYERS = List.of(
            "",
            ".ffm",
            ".ffm.loader",
            ".ffm.generated",
            ".stream",
            ".groups",
            ".jvm",
            ".jvm.vector",
            ".jvm.segments",
            ".jvm.small",
            ".jvm.filter",
            ".jvm.quickhull",
            ".jvm.loops",
            ".measure",
            ".exact",
            ".jvm.columns",
            ".kernel");

    private static final List<String> ARRAY_ONLY =
            List.of("exact", "jvm/columns", "jvm/loops", "jvm/quickhull", "jvm/filter", "jvm/small");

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

    @Test
    void arrayOnlyCodeCompilesForJava17(@TempDir Path folder) throws IOException {
        // Whatever these packages use is compiled with them. It is found in a copy, which has no module-info.java.
        Path sources = PROJECT.resolve("src/main/java");
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-proc:none"));
        arguments.addAll(List.of("-d", folder.resolve("classes").toString(), "-sourcepath", folder.toString()));
        arguments.addAll(List.of("-classpath", jspecify()));
        try (Stream<Path> files = Files.walk(sources.resolve("io"))) {
            for (Path file : files.toList()) {
                Path copy = Files.copy(file, folder.resolve(sources.relativize(file)));
                if (ARRAY_ONLY.stream().anyMatch(file.getParent()::endsWith)) {
                    arguments.add(copy.toString());
                }
            }
        }

        run("javac", arguments.toArray(String[]::new));

        assertThat(folder.resolve("classes/io/github/vqhull/jvm/filter/FilterPass.class"))
                .exists();
    }

    private static String jspecify() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.contains("jspecify"))
                .findFirst()
                .orElseThrow();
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
