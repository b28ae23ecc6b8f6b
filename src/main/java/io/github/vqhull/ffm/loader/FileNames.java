package io.github.vqhull.ffm.loader;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The JVM passes names to the system in the locale's encoding, which under LC_ALL=C is ASCII. */
final class FileNames {
    static final String REMEDY = "start Java in a UTF-8 locale, such as LC_ALL=C.UTF-8, or use a path in ASCII";

    private static final Charset ENCODING =
            Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"), Charset.defaultCharset());

    private FileNames() {}

    /** Whether the dynamic linker would be given this very path. */
    static boolean canPassOn(Path path) {
        try {
            String name = path.toString();
            return ENCODING.newEncoder().canEncode(name) && Path.of(name).equals(path);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** The end of a sentence about a path that cannot be passed on. */
    static String fault() {
        return "has a name that this locale's encoding, " + ENCODING + ", cannot spell";
    }
}
