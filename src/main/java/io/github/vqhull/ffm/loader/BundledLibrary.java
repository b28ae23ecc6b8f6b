package io.github.vqhull.ffm.loader;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the library from its classifier jar, wherever that is: on the class path, the module path, or shaded. */
final class BundledLibrary {
    private BundledLibrary() {}

    static byte[] read(Platform platform) throws LoadFailure {
        String library = "The native library for " + platform.classifier();
        try {
            byte[] bytes = resource(platform, platform.resource());
            if (bytes == null) {
                throw new LoadFailure(
                        "No native library for " + platform.classifier() + " on the class path",
                        "add io.github.vqhull:vqhull with that classifier");
            }
            // Damaged code could crash the JVM, and reading a jar does not check its CRCs.
            byte[] sum = resource(platform, platform.resource() + ".sha256");
            if (sum != null && !new String(sum, US_ASCII).strip().equals(sha256(bytes))) {
                throw new LoadFailure(
                        library + " is damaged (its checksum is wrong)",
                        "fetch the jar again, and keep resource filtering away from it");
            }
            return bytes;
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new LoadFailure(library + " cannot be read (" + e + ")", "fetch the jar again");
        }
    }

    private static String sha256(byte[] bytes) throws NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    }

    private static byte @Nullable [] resource(Platform platform, String name) throws IOException {
        ClassLoader loader = BundledLibrary.class.getClassLoader();
        try (InputStream in =
                loader == null ? ClassLoader.getSystemResourceAsStream(name) : loader.getResourceAsStream(name)) {
            return in == null ? fromModulePath(platform, name) : in.readAllBytes();
        }
    }

    // No module requires a classifier jar, so on the module path it is not resolved and no class loader sees it.
    private static byte @Nullable [] fromModulePath(Platform platform, String name) throws IOException {
        String modulePath = System.getProperty("jdk.module.path");
        if (modulePath == null) {
            return null;
        }
        Path[] entries = Arrays.stream(modulePath.split(File.pathSeparator))
                .map(Path::of)
                .toArray(Path[]::new);
        Optional<ModuleReference> module = ModuleFinder.of(entries).find(platform.moduleName());
        if (module.isEmpty()) {
            return null;
        }
        try (ModuleReader reader = module.get().open();
                InputStream in = reader.open(name).orElse(null)) {
            return in == null ? null : in.readAllBytes();
        }
    }
}
