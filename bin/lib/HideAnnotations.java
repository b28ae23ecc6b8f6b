import java.lang.classfile.ClassFile;
import java.lang.classfile.attribute.RuntimeInvisibleAnnotationsAttribute;
import java.lang.classfile.attribute.RuntimeVisibleAnnotationsAttribute;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Hides the annotations of the packages under a folder from reflection. Compilers and nullness checkers still read
 * {@code @NullMarked}, but jdeps no longer fails for want of JSpecify's jar, which nothing needs at run time.
 */
final class HideAnnotations {
    public static void main(String[] folder) throws Exception {
        ClassFile files = ClassFile.of();
        try (Stream<Path> all = Files.walk(Path.of(folder[0]))) {
            for (Path file : all.filter(path -> path.endsWith("package-info.class")).toList()) {
                Files.write(file, files.transformClass(files.parse(file), (out, part) -> out.with(
                        part instanceof RuntimeVisibleAnnotationsAttribute visible
                                ? RuntimeInvisibleAnnotationsAttribute.of(visible.annotations())
                                : part)));
            }
        }
    }
}
