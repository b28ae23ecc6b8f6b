package io.github.vqhull.ffm.loader;

import io.github.vqhull.ffm.generated.Functions;
import java.io.IOException;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Finds a native library that works here, and hands it to the generated bindings. */
public final class Loader {
    static final String PROPERTY = "vqhull.library";

    private final Platform platform;
    private final String subject;
    private final String remedy;

    /** An attempt on one library, with the words for its failure. */
    private Loader(Platform platform, String name, String remedy) {
        this.platform = platform;
        this.subject = "The native library " + name;
        this.remedy = remedy;
    }

    /** Loads the library that the system property names, or else the first from a classifier jar that works. */
    public static Library load() throws LoadFailure {
        Platform platform = Platform.current();
        String path = System.getProperty(PROPERTY, "");
        try {
            if (path.isEmpty()) {
                return loadBundled(platform);
            }
            String remedy =
                    "set -D" + PROPERTY + " to this version's " + platform.fileName() + " for " + platform.classifier();
            return new Loader(platform, path, remedy).loadFile(path);
        } catch (IllegalCallerException e) {
            throw Host.noNativeAccess();
        }
    }

    private static Library loadBundled(Platform platform) throws LoadFailure {
        String remedy =
                "use the classifier jar of this version, or build the library here and name it with -D" + PROPERTY;
        LoadFailure failure = null;
        for (String classifier : platform.classifiers()) {
            try {
                Optional<BundledLibrary> library = BundledLibrary.find(platform, classifier);
                if (library.isPresent()) {
                    return new Loader(platform, "for " + classifier, remedy)
                            .loadCopy(library.get(), failure == null ? "" : failure.reason());
                }
            } catch (LoadFailure e) {
                failure = e;
            }
        }
        throw failure == null ? Host.noKernel(platform) : failure;
    }

    private Library loadCopy(BundledLibrary library, String remark) throws LoadFailure {
        inspect(library.bytes());
        try {
            return adopt(SharedLibraries.open(library, platform), remark);
        } catch (LinkageError | RuntimeException e) {
            throw notLoaded(e);
        }
    }

    private Library loadFile(String path) throws LoadFailure {
        try {
            Path file = Path.of(path).toAbsolutePath();
            if (!Files.isRegularFile(file)) {
                throw unusable("is not a file");
            }
            byte[] bytes = Files.readAllBytes(file);
            inspect(bytes);
            return adopt(
                    FileNames.canPassOn(file.toRealPath())
                            ? SharedLibraries.open(file)
                            : SharedLibraries.open(BundledLibrary.of(bytes), platform),
                    "");
        } catch (InvalidPathException e) {
            throw new LoadFailure(subject + " " + FileNames.fault(), FileNames.REMEDY);
        } catch (IOException | OutOfMemoryError e) {
            throw unusable("cannot be read (" + e + ")");
        } catch (LinkageError | RuntimeException e) {
            throw notLoaded(e);
        }
    }

    private void inspect(byte[] library) throws LoadFailure {
        refuse(platform.os().equals("linux") ? ElfFile.fault(library, platform) : Optional.empty());
    }

    private Library adopt(SymbolLookup symbols, String remark) throws LoadFailure {
        Examination examination = new Examination(symbols);
        refuse(examination.fault());
        Library library = examination.describe(remark);
        Functions.bind(symbols);
        return library;
    }

    private void refuse(Optional<String> fault) throws LoadFailure {
        if (fault.isPresent()) {
            throw unusable(fault.get());
        }
    }

    private LoadFailure notLoaded(Throwable thrown) {
        if (thrown instanceof IllegalCallerException denied) {
            throw denied; // No other library would do better.
        }
        if (String.valueOf(thrown.getMessage()).contains("libgomp.so")) {
            return new LoadFailure(
                    subject + " cannot load libgomp",
                    "install it (Debian: libgomp1), or use the classifier " + platform.classifier());
        }
        return unusable("cannot be loaded (" + (thrown.getCause() == null ? thrown : thrown.getCause()) + ")");
    }

    private LoadFailure unusable(String fault) {
        return new LoadFailure(subject + " " + fault, remedy);
    }
}
