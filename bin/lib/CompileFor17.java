import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Compiles some sources of a module again, for Java 17, over the classes for Java 25. One flat jar then serves both,
 * which unlike a multi-release jar survives shading.
 *
 * <p>The arguments are the folder of the sources, that of their classes, the class path, and a file whose lines are
 * regular expressions for the sources' paths within their folder. Without that file there is nothing to do.
 */
final class CompileFor17 {
    private static final short JAVA_17 = 61;
    private static final int VERSION_OFFSET = 6;

    /**
     * JtsHull has overloads that name this class, so reflection on JtsHull loads it. It needs Java 25 to run, but its
     * file uses nothing that Java 17 cannot load, and is marked so.
     */
    private static final String LOADABLE = "io/github/vqhull/VqHull.class";

    public static void main(String[] arguments) throws IOException {
        Path sources = Path.of(arguments[0]);
        Path classes = Path.of(arguments[1]);
        if (!Files.exists(Path.of(arguments[3]))) {
            return;
        }
        String wanted = "(" + String.join("|", Files.readAllLines(Path.of(arguments[3]))) + ")\\.java";
        List<String> names;
        try (Stream<Path> all = Files.walk(sources)) {
            names = all.map(file -> sources.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.matches(wanted))
                    .toList();
        }
        if (names.isEmpty()) {
            throw new IllegalArgumentException("No source in " + sources + " matches " + wanted);
        }
        // Maven compiles the modules that depend on this one again whenever a class is written.
        if (names.stream().allMatch(name -> isFor17(classes.resolve(name.replace(".java", ".class"))))) {
            return;
        }

        List<String> javac = new ArrayList<>(List.of("--release", "17", "-g", "-proc:none", "-implicit:none", "-nowarn"));
        javac.addAll(List.of("-encoding", "UTF-8", "-d", classes.toString()));
        javac.addAll(names.contains("module-info.java")
                ? List.of("--module-path", arguments[2], "--module-version", System.getProperty("version"))
                : List.of("--class-path", arguments[2]));
        names.forEach(name -> javac.add(sources.resolve(name).toString()));
        if (ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, javac.toArray(String[]::new)) != 0) {
            System.exit(1);
        }

        Path loadable = classes.resolve(LOADABLE);
        if (Files.exists(loadable)) {
            Files.write(loadable, ByteBuffer.wrap(Files.readAllBytes(loadable)).putShort(VERSION_OFFSET, JAVA_17).array());
        }
    }

    private static boolean isFor17(Path file) {
        try {
            return ByteBuffer.wrap(Files.readAllBytes(file)).getShort(VERSION_OFFSET) == JAVA_17;
        } catch (IOException absent) {
            return false;
        }
    }
}
