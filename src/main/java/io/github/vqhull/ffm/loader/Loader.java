package io.github.vqhull.ffm.loader;

import io.github.vqhull.ffm.generated.vqhull_h;
import java.io.IOException;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Loads the library into this class's loader, which is where the generated bindings look for it. */
public final class Loader {
    private static final String PROPERTY = "vqhull.library";

    private final Platform platform = Platform.current();
    private final String path = System.getProperty(PROPERTY, "");

    private Loader() {}

    /** Loads and checks the library, and returns the instruction set that it chose. */
    public static String load() throws LoadFailure {
        Loader loader = new Loader();
        try {
            if (loader.path.isEmpty()) {
                loader.loadBundled();
            } else {
                loader.loadNamed();
            }
            return loader.greet();
        } catch (IllegalCallerException e) {
            Module module = Loader.class.getModule();
            throw new LoadFailure(
                    "Native access is denied",
                    "run java with --enable-native-access=" + (module.isNamed() ? module.getName() : "ALL-UNNAMED"));
        } catch (LinkageError | RuntimeException e) {
            throw loader.unusable("cannot be loaded (" + (e.getCause() == null ? e : e.getCause()) + ")");
        }
    }

    private void loadBundled() throws LoadFailure {
        byte[] library = BundledLibrary.read(platform);
        inspect(library);
        loadCopy(library);
    }

    private void loadNamed() throws LoadFailure {
        Path file = Path.of(path).toAbsolutePath();
        if (!Files.isRegularFile(file)) {
            throw unusable("is not a file");
        }
        byte[] library;
        try {
            library = Files.readAllBytes(file);
        } catch (IOException | OutOfMemoryError e) {
            throw unusable("cannot be read (" + e + ")");
        }
        inspect(library);
        try {
            System.load(file.toString());
        } catch (UnsatisfiedLinkError e) {
            if (!mentions(e, "another classloader")) {
                throw e;
            }
            loadCopy(library);
        }
    }

    private void inspect(byte[] library) throws LoadFailure {
        Optional<String> fault = platform.os().equals("linux") ? ElfFile.fault(library, platform) : Optional.empty();
        if (fault.isPresent()) {
            throw unusable(fault.get());
        }
    }

    private void loadCopy(byte[] library) throws LoadFailure {
        try (PrivateCopy copy = PrivateCopy.write(library, platform.fileName())) {
            System.load(copy.file().toString());
        } catch (UnsatisfiedLinkError e) {
            // How glibc and musl report a mapping that may not be executed.
            if (mentions(e, "failed to map segment") || mentions(e, "Operation not permitted")) {
                throw new LoadFailure(
                        "The native library cannot run from the temporary folder "
                                + System.getProperty("java.io.tmpdir") + ", which may be mounted noexec",
                        PrivateCopy.REMEDY);
            }
            throw e;
        }
    }

    // Functions are only ever added, so a newer library will do.
    private String greet() throws LoadFailure {
        if (SymbolLookup.loaderLookup().find("vqhull_abi_version").isEmpty()) {
            throw unusable("is not VQhull's (it lacks vqhull_abi_version)");
        }
        int version = vqhull_h.vqhull_abi_version();
        if (version < vqhull_h.VQHULL_ABI_VERSION()) {
            throw unusable("has ABI version " + version + ", and " + vqhull_h.VQHULL_ABI_VERSION() + " is needed");
        }
        return vqhull_h.vqhull_instruction_set().getString(0);
    }

    private LoadFailure unusable(String fault) {
        return path.isEmpty()
                ? new LoadFailure(
                        "The native library for " + platform.classifier() + " " + fault,
                        "use the classifier jar of this version, or build the library here and name it with -D"
                                + PROPERTY)
                : new LoadFailure(
                        "The native library " + path + " " + fault,
                        "set -D" + PROPERTY + " to this version's " + platform.fileName() + " for "
                                + platform.classifier());
    }

    private static boolean mentions(Throwable thrown, String text) {
        return String.valueOf(thrown.getMessage()).contains(text);
    }
}
