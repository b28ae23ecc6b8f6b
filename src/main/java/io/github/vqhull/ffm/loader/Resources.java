package io.github.vqhull.ffm.loader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads a file from a classifier jar, however the host has loaded that. */
final class Resources {
    private static final String LOCAL_JAR = "jar:file:";

    private Resources() {}

    /** Returns the first resource of that name, or null. {@code modules} are those that may hold it. */
    static byte @Nullable [] read(String name, List<String> modules) throws IOException {
        ClassLoader own = Resources.class.getClassLoader();
        byte[] bytes = fromLoader(own == null ? ClassLoader.getSystemClassLoader() : own, name);
        for (String module : modules) {
            bytes = bytes != null ? bytes : fromModule(module, name);
        }
        // A server may hold the library, and an application in it the classifier jar.
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return bytes != null || context == null || context.equals(own) ? bytes : fromLoader(context, name);
    }

    // getResourceAsStream comes last. It takes its jar from a cache for the whole JVM, and closing any class loader
    // that did the same closes the jar under its readers. But some loaders have no URLs, or none that open.
    private static byte @Nullable [] fromLoader(ClassLoader loader, String name) throws IOException {
        URL url = loader.getResource(name);
        try {
            return url == null ? drain(loader.getResourceAsStream(name)) : fromUrl(url, name);
        } catch (IOException | IllegalArgumentException e) {
            byte[] bytes = drain(loader.getResourceAsStream(name));
            if (bytes == null) {
                throw e;
            }
            return bytes;
        }
    }

    private static byte @Nullable [] fromUrl(URL url, String name) throws IOException {
        File jar = localJar(url.toString(), name);
        if (jar != null) {
            try (ZipFile zip = new ZipFile(jar)) {
                ZipEntry entry = zip.getEntry(name);
                return entry == null ? null : drain(zip.getInputStream(entry));
            }
        }
        URLConnection connection = url.openConnection();
        connection.setUseCaches(false);
        return drain(connection.getInputStream());
    }

    // A jar: URL does not open if a folder's name ends in "!", though classes load from there.
    private static @Nullable File localJar(String url, String name) {
        String end = "!/" + name;
        if (!url.startsWith(LOCAL_JAR) || !url.endsWith(end)) {
            return null;
        }
        String path = url.substring(LOCAL_JAR.length(), url.length() - end.length());
        File jar = new File(URLDecoder.decode(path.replace("+", "%2B"), UTF_8));
        return jar.isFile() ? jar : null;
    }

    private static byte @Nullable [] fromModule(String module, String name) throws IOException {
        // In a layer, each module may have a class loader of its own.
        ModuleLayer layer = Resources.class.getModule().getLayer();
        Optional<Module> resolved = layer == null ? Optional.empty() : layer.findModule(module);
        if (resolved.isPresent()) {
            return drain(resolved.get().getResourceAsStream(name));
        }
        // No module requires a classifier jar, so it is seldom resolved, and then no class loader sees it.
        Optional<ModuleReference> found = unresolved(module);
        if (found.isEmpty()) {
            return null;
        }
        try (ModuleReader reader = found.get().open()) {
            return drain(reader.open(name).orElse(null));
        }
    }

    private static Optional<ModuleReference> unresolved(String module) {
        Optional<ModuleReference> linked =
                Host.isLinkedImage() ? ModuleFinder.ofSystem().find(module) : Optional.empty();
        String modulePath = System.getProperty("jdk.module.path");
        if (linked.isPresent() || modulePath == null) {
            return linked;
        }
        Path[] entries = Arrays.stream(modulePath.split(File.pathSeparator))
                .map(Path::of)
                .toArray(Path[]::new);
        return ModuleFinder.of(entries).find(module);
    }

    private static byte @Nullable [] drain(@Nullable InputStream stream) throws IOException {
        try (InputStream in = stream) {
            return in == null ? null : in.readAllBytes();
        }
    }
}
