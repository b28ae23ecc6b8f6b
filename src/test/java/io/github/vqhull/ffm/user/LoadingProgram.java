package io.github.vqhull.ffm.user;

import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What a user would run: prints the default backend, its hull, and the library's files in memory. */
public final class LoadingProgram {
    private LoadingProgram() {}

    public static void main(String[] args) throws IOException {
        VqHull engine = VqHull.builder().build();
        long[] indices = engine.hull(Points.of(new double[] {4, 2, 2, 0}, new double[] {0, 3, 1, 0}))
                .indices();
        System.out.println("result " + engine.backend() + " " + Arrays.toString(indices));
        Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.matches(".* r-xp .*lib(vqhull|gomp|hwy)[.].*"))
                .forEach(line -> System.out.println("mapped " + line.substring(line.indexOf('/'))));
    }

    /** Runs the program in two class loaders, each over the class path entries that are given. */
    public static final class Twice {
        private Twice() {}

        public static void main(String[] entries) throws Exception {
            URL[] urls = new URL[entries.length];
            for (int i = 0; i < urls.length; i++) {
                urls[i] = Path.of(entries[i]).toUri().toURL();
            }
            try (URLClassLoader first = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
                    URLClassLoader second = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
                for (ClassLoader loader : new ClassLoader[] {first, second}) {
                    loader.loadClass(LoadingProgram.class.getName())
                            .getMethod("main", String[].class)
                            .invoke(null, (Object) new String[0]);
                }
            }
        }
    }
}
