package io.github.vqhull.ffm.user;

import io.github.vqhull.Algorithm;
import io.github.vqhull.HullAccumulator;
import io.github.vqhull.VqHull;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;

/** What a server does: loads an application again and again, and closes each loader while the next one starts. */
public final class Redeploys {
    private Redeploys() {}

    /** Takes the number of rounds, and the application's class path entries. */
    public static void main(String[] args) throws Exception {
        URL[] urls = new URL[args.length - 1];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = Path.of(args[i + 1]).toUri().toURL();
        }
        List<Reference<ClassLoader>> loaders = new ArrayList<>();
        System.out.println("results " + deploy(Integer.parseInt(args[0]), urls, loaders));
        System.out.println("copies " + LoadingProgram.mappedLibraries().size());
        System.out.println("workers " + LoadingProgram.workers().size());
        for (int i = 0; i < 100 && loaders.stream().anyMatch(loader -> !loader.refersTo(null)); i++) {
            System.gc();
            Thread.sleep(20);
        }
        System.out.println("loaders "
                + loaders.stream().filter(loader -> !loader.refersTo(null)).count());
    }

    private static Set<String> deploy(int rounds, URL[] urls, List<Reference<ClassLoader>> loaders) throws Exception {
        Set<String> results = new TreeSet<>();
        URLClassLoader old = new URLClassLoader(urls, null);
        for (int round = 0; round < rounds; round++) {
            URLClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
            loaders.add(new WeakReference<>(loader));
            CompletableFuture<Void> started = new CompletableFuture<>();
            URLClassLoader closing = old;
            Thread closer = Thread.ofPlatform().start(() -> closeUntil(started, closing, urls));
            try {
                Callable<?> application = (Callable<?>) loader.loadClass(Application.class.getName())
                        .getConstructor()
                        .newInstance();
                results.add(String.valueOf(application.call()));
            } finally {
                started.complete(null);
            }
            closer.join();
            old = loader;
        }
        old.close();
        return results;
    }

    // A loader that has read a resource closes the JVM's cached handle on its jar. One closing would rarely hit.
    private static void closeUntil(CompletableFuture<Void> started, URLClassLoader old, URL[] urls) {
        try {
            old.close();
            while (!started.isDone()) {
                try (URLClassLoader other = new URLClassLoader(new URL[] {urls[urls.length - 1]}, null)) {
                    other.getResourceAsStream("META-INF/LICENSE").close();
                }
                Thread.sleep(1);
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Uses the kernel's threads, and keeps native memory in a static field. */
    public static final class Application implements Callable<String> {
        private static final VqHull ENGINE =
                VqHull.builder().algorithm(Algorithm.QUICKHULL).threads(3).build();
        private static final HullAccumulator SEEN = ENGINE.accumulator();

        @Override
        public String call() {
            SEEN.add(LoadingProgram.grid());
            return ENGINE.backend() + " " + Arrays.toString(SEEN.hull().indices());
        }
    }
}
