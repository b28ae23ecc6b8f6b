package io.github.vqhull.ffm.loader;

import io.github.vqhull.ffm.generated.Functions;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Path;
import java.security.Security;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * Maps each library once for the whole JVM, and for good. It belongs to no class loader, so a server that loads this
 * class again at each redeploy keeps one copy and one pool of threads, and can collect the old loaders.
 */
final class SharedLibraries {
    private SharedLibraries() {}

    /** Opens a file where it lies. The system itself knows whether it is mapped already. */
    static SymbolLookup open(Path file) {
        if (System.getenv("OMP_PLACES") == null
                && System.getenv("OMP_PROC_BIND") == null
                && System.getenv("GOMP_CPU_AFFINITY") == null) {
            return map(file);
        }
        // With these settings libgomp binds the thread that loads it to one place, and so all that this thread starts.
        try {
            return CompletableFuture.supplyAsync(() -> map(file), task -> new Thread(task, "vqhull-loader").start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /**
     * Opens a temporary copy, unless another class loader has done so. The copy is deleted at once, so the first loader
     * leaves the functions' addresses for the others. It leaves them in security properties, which the whole JVM shares
     * and which, unlike system properties, no tool hands on to another process.
     */
    static SymbolLookup open(BundledLibrary library, Platform platform) throws LoadFailure {
        String prefix = "vqhull.kernel." + library.checksum() + ".";
        Map<String, Long> addresses = new HashMap<>();
        synchronized (prefix.intern()) {
            for (String name : Functions.NAMES) {
                if (Security.getProperty(prefix + name) == null) {
                    publish(prefix, openCopy(library.bytes(), platform));
                }
                addresses.put(name, Long.valueOf(Security.getProperty(prefix + name)));
            }
        }
        return name -> {
            long address = addresses.getOrDefault(name, 0L);
            return address == 0 ? Optional.empty() : Optional.of(MemorySegment.ofAddress(address));
        };
    }

    private static void publish(String prefix, SymbolLookup symbols) {
        for (String name : Functions.NAMES) {
            Security.setProperty(
                    prefix + name,
                    Long.toString(symbols.find(name).orElse(MemorySegment.NULL).address()));
        }
    }

    private static SymbolLookup openCopy(byte[] library, Platform platform) throws LoadFailure {
        try (PrivateCopy copy = PrivateCopy.write(library, platform)) {
            try {
                return open(copy.file());
            } catch (UnsatisfiedLinkError e) {
                // How glibc and musl report a mapping that may not be executed.
                String message = String.valueOf(e.getMessage());
                if (message.contains("failed to map segment") || message.contains("Operation not permitted")) {
                    throw copy.cannotRun();
                }
                throw e;
            }
        }
    }

    private static SymbolLookup map(Path file) {
        try {
            return SymbolLookup.libraryLookup(file, Arena.global());
        } catch (IllegalArgumentException e) {
            System.load(file.toString()); // It fails too, but with the system's reason.
            throw e;
        }
    }
}
