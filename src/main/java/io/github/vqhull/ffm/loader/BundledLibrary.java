package io.github.vqhull.ffm.loader;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** A library from a classifier jar, with its SHA-256. */
@SuppressWarnings("ArrayRecordComponent") // handed over, never compared
record BundledLibrary(byte[] bytes, String checksum) {
    static BundledLibrary of(byte[] bytes) {
        try {
            return new BundledLibrary(
                    bytes,
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    static Optional<BundledLibrary> find(Platform platform, String classifier) throws LoadFailure {
        String library = "The native library for " + classifier;
        String resource = platform.resource(classifier);
        List<String> modules = List.of(Platform.moduleName(classifier), Platform.moduleName(Platform.ALL));
        try {
            byte[] bytes = Resources.read(resource, modules);
            if (bytes == null) {
                return Optional.empty();
            }
            // Damaged code could crash the JVM, and reading a jar does not check its CRCs.
            BundledLibrary found = of(bytes);
            byte[] expected = Resources.read(resource + ".sha256", modules);
            if (expected != null && !new String(expected, US_ASCII).strip().equals(found.checksum)) {
                throw new LoadFailure(
                        library + " is damaged (its checksum is wrong)",
                        "fetch the jar again, and keep resource filtering away from it");
            }
            return Optional.of(found);
        } catch (IOException | RuntimeException e) {
            throw new LoadFailure(
                    library + " cannot be read (" + e + ")",
                    "check that its jar is whole and still in place, or name a library with -D" + Loader.PROPERTY);
        }
    }
}
