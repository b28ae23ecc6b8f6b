package io.github.vqhull;

import io.github.vqhull.ffm.NativeKernel;
import io.github.vqhull.ffm.loader.Library;
import io.github.vqhull.jvm.JavaKernel;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Probe;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A backend that can run, and why it is the one in use. Each backend is probed only when it is wanted, so a working
 * native kernel never loads the Vector API.
 */
record BackendChoice(Backend backend, Kernel kernel, String reason) {
    private static final String PROPERTY = "vqhull.backend";

    /** Returns the requested backend, else the one that the system property names, else the best that works. */
    static BackendChoice of(@Nullable Backend requested) {
        if (requested != null) {
            return forced(requested, "was asked for");
        }
        String name = System.getProperty(PROPERTY, "").strip();
        return name.isEmpty() ? Best.CHOICE : forced(named(name), "is set by -D" + PROPERTY);
    }

    /** The most threads for one call, unless the user sets them. OpenMP's variable counts where OpenMP runs. */
    int defaultThreads() {
        return kernel instanceof NativeKernel loaded
                        && loaded.library().openMp()
                        && System.getenv("OMP_NUM_THREADS") != null
                ? loaded.library().defaultThreads()
                : Runtime.getRuntime().availableProcessors();
    }

    /** Says in sentences where the threads come from, and why this backend runs. */
    String explanation() {
        if (!(kernel instanceof NativeKernel loaded)) {
            return "Threads come from the common fork-join pool. " + reason;
        }
        Library library = loaded.library();
        return "Threads come from " + (library.openMp() ? "OpenMP. " : "the kernel's own pool. ") + reason
                + (library.remark().isEmpty() ? "" : " " + sentence(library.remark()));
    }

    static Probe probe(Backend backend) {
        return switch (backend) {
            case NATIVE -> NativeKernel.probe();
            case VECTOR -> JavaKernel.probeVector();
            case SCALAR -> new Probe.Ready(JavaKernel.scalar());
        };
    }

    private static Backend named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "native" -> Backend.NATIVE;
            case "vector" -> Backend.VECTOR;
            case "scalar" -> Backend.SCALAR;
            default ->
                throw new IllegalStateException(
                        "-D" + PROPERTY + "=" + name + " names no backend: use native, vector or scalar.");
        };
    }

    private static BackendChoice forced(Backend backend, String how) {
        return switch (probe(backend)) {
            case Probe.Ready(Kernel kernel) -> new BackendChoice(backend, kernel, backend + " " + how + ".");
            case Probe.Unavailable(String why) ->
                throw new IllegalStateException("Backend " + backend + " " + how + " but cannot run. " + sentence(why));
        };
    }

    private static BackendChoice best() {
        return switch (probe(Backend.NATIVE)) {
            case Probe.Ready(Kernel kernel) ->
                new BackendChoice(Backend.NATIVE, kernel, "NATIVE is the fastest backend, and it runs here.");
            case Probe.Unavailable(String why) -> bestInJava(sentence(why));
        };
    }

    private static BackendChoice bestInJava(String whyNotNative) {
        return switch (probe(Backend.VECTOR)) {
            case Probe.Ready(Kernel kernel) -> {
                Optional<String> slow = JavaKernel.whyVectorIsSlow();
                yield slow.isEmpty()
                        ? fallback(Backend.VECTOR, kernel, whyNotNative)
                        : fallback(Backend.SCALAR, JavaKernel.scalar(), whyNotNative + " " + sentence(slow.get()));
            }
            case Probe.Unavailable(String why) ->
                fallback(Backend.SCALAR, JavaKernel.scalar(), whyNotNative + " " + sentence(why));
        };
    }

    private static BackendChoice fallback(Backend backend, Kernel kernel, String why) {
        String reason = why + " Using " + backend + ".";
        System.getLogger("io.github.vqhull").log(System.Logger.Level.INFO, reason);
        return new BackendChoice(backend, kernel, reason);
    }

    /** A reason may quote the system's own message, which can span lines and lack a full stop. */
    private static String sentence(String text) {
        String line = text.strip().replaceAll("\\s*\\R\\s*", " ");
        return line.endsWith(".") ? line : line + ".";
    }

    /** Chooses, and so logs, once. */
    private static final class Best {
        static final BackendChoice CHOICE = best();
    }
}
