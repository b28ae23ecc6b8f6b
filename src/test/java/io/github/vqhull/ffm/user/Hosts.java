package io.github.vqhull.ffm.user;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Runs {@link LoadingProgram} in each way that a host may load code. */
public final class Hosts {
    private Hosts() {}

    /** Takes the kind of host, the library's jar, the classifier jar, its module's name, and the program's folder. */
    public static void main(String[] args) throws Exception {
        Path library = Path.of(args[1]);
        Path kernel = Path.of(args[2]);
        ClassLoader platform = ClassLoader.getPlatformClassLoader();
        ClassLoader host = switch (args[0]) {
            case "memory" -> new InMemory(library, kernel);
            case "parent" -> over(library, over(kernel, platform));
            case "context" -> {
                ClassLoader server = over(library, platform);
                Thread.currentThread().setContextClassLoader(over(kernel, server));
                yield server;
            }
            case "interrupted" -> {
                Thread.currentThread().interrupt();
                yield over(library, over(kernel, platform));
            }
            case "layer", "layer without kernel", "layer without access" -> {
                Set<String> roots =
                        args[0].endsWith("kernel") ? Set.of("io.github.vqhull") : Set.of("io.github.vqhull", args[3]);
                ModuleLayer boot = ModuleLayer.boot();
                Configuration modules =
                        boot.configuration().resolve(ModuleFinder.of(library, kernel), ModuleFinder.of(), roots);
                ModuleLayer.Controller controller =
                        ModuleLayer.defineModulesWithManyLoaders(modules, List.of(boot), platform);
                Module module =
                        controller.layer().findModule("io.github.vqhull").orElseThrow();
                if (!args[0].endsWith("access")) {
                    controller.enableNativeAccess(module);
                }
                yield module.getClassLoader();
            }
            default -> throw new IllegalArgumentException(args[0]);
        };
        over(Path.of(args[4]), host)
                .loadClass(LoadingProgram.class.getName())
                .getMethod("main", String[].class)
                .invoke(null, (Object) new String[0]);
    }

    private static ClassLoader over(Path entry, ClassLoader parent) throws IOException {
        return new URLClassLoader(new URL[] {entry.toUri().toURL()}, parent);
    }

    /** Has no URLs for its resources. */
    private static final class InMemory extends ClassLoader {
        private final Map<String, byte[]> files = new HashMap<>();

        InMemory(Path... jars) throws IOException {
            super(getPlatformClassLoader());
            for (Path jar : jars) {
                try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(jar))) {
                    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                        files.put(entry.getName(), zip.readAllBytes());
                    }
                }
            }
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = files.get(name.replace('.', '/') + ".class");
            if (bytes == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, bytes, 0, bytes.length);
        }

        @Override
        public InputStream getResourceAsStream(String name) {
            return files.containsKey(name) ? new ByteArrayInputStream(files.get(name)) : null;
        }
    }
}
