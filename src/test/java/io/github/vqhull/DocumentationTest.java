package io.github.vqhull;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles and runs each Java snippet of a page as the body of a method. A comment {@code // prints TEXT} promises a
 * line of output.
 */
class DocumentationTest {
    private static final Pattern SNIPPET = Pattern.compile("(?ms)^ *```java\\R(.*?)^ *```");
    private static final Pattern PROMISE = Pattern.compile("// prints (.*)");
    private static final String IMPORTS = """
            import io.github.vqhull.*;
            import java.lang.foreign.*;
            import java.nio.*;
            import java.nio.channels.*;
            import java.nio.file.*;
            import java.util.*;
            import java.util.stream.*;
            import static java.lang.foreign.ValueLayout.*;
            """;

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/api.md", "docs/sphere.md"})
    void everySnippetCompilesRunsAndPrintsWhatItSays(String page, @TempDir Path folder) throws Exception {
        String text = Files.readString(Path.of(System.getProperty("vqhull.root", "."), page));
        List<String> snippets =
                SNIPPET.matcher(text).results().map(match -> match.group(1)).toList();
        assertThat(snippets).isNotEmpty();

        compile(snippets, folder);
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            for (int i = 0; i < snippets.size(); i++) {
                List<String> printed = run(loader.loadClass("Snippet" + i));
                List<String> promised = PROMISE.matcher(snippets.get(i))
                        .results()
                        .map(match -> match.group(1).strip())
                        .toList();
                assertThat(printed.stream().filter(promised::contains))
                        .as("%s%nprinted %s", snippets.get(i), printed)
                        .containsExactlyElementsOf(promised);
            }
        }
    }

    private static void compile(List<String> snippets, Path folder) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
        for (int i = 0; i < snippets.size(); i++) {
            var parts = snippets.get(i)
                    .lines()
                    .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
            String source = "%s%s%npublic class Snippet%d { public static void run() throws Exception {%n%s%n}}"
                    .formatted(IMPORTS, parts.get(true), i, parts.get(false));
            arguments.add(Files.writeString(folder.resolve("Snippet" + i + ".java"), source)
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(UTF_8)).isZero();
    }

    private static List<String> run(Class<?> snippet) throws Exception {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream console = System.out;
        System.setOut(new PrintStream(output, true, UTF_8));
        try {
            snippet.getMethod("run").invoke(null);
        } finally {
            System.setOut(console);
        }
        return output.toString(UTF_8).lines().toList();
    }
}
