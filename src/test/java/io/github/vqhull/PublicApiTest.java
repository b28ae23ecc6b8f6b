package io.github.vqhull;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Users compile against what {@code src/test/resources/public-api.txt} lists, so its lines may only be added to. */
class PublicApiTest {
    @Test
    void thePublicSignaturesAreThoseOnRecord() throws Exception {
        List<String> recorded = Files.readAllLines(
                Path.of(getClass().getResource("/public-api.txt").toURI()));
        List<String> actual = signatures();
        Path current = Files.write(Path.of(System.getProperty("vqhull.root", "."), "target", "public-api.txt"), actual);

        assertThat(actual).as("a public signature must not disappear or change").containsAll(recorded);
        assertThat(recorded).as("record new signatures: copy %s", current).containsAll(actual);
    }

    private static List<String> signatures() throws Exception {
        List<String> lines = new ArrayList<>(signatures(""));
        lines.addAll(signatures("portable."));
        return lines;
    }

    private static List<String> signatures(String prefix) throws Exception {
        Path folder = Path.of(Hull.class.getResource("Hull.class").toURI()).resolveSibling(prefix.replace(".", ""));
        List<String> names;
        try (Stream<Path> files = Files.list(folder)) {
            names = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.replace(".class", ""))
                    .sorted()
                    .toList();
        }
        List<String> lines = new ArrayList<>();
        for (String name : names) {
            Class<?> type = Class.forName("io.github.vqhull." + prefix + name, false, Hull.class.getClassLoader());
            if (Modifier.isPublic(type.getModifiers())) {
                lines.add(type.toGenericString());
                members(type).sorted().forEach(lines::add);
            }
        }
        return lines.stream().map(line -> line.replace("io.github.vqhull.", "")).toList();
    }

    private static Stream<String> members(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getInterfaces()).map(face -> type.getName() + " implements " + face.getName()),
                        Stream.of(type.getFields()).map(Field::toGenericString),
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getMethods())
                                .filter(method -> method.getDeclaringClass() == type)
                                .map(Method::toGenericString))
                .flatMap(signatures -> signatures);
    }
}
