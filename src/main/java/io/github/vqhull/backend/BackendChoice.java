package io.github.vqhull.backend;

import io.github.vqhull.ffm.NativeKernel;
import io.github.vqhull.ffm.loader.Library;
import io.github.vqhull.jvm.JavaKernel;
import io.github.vqhull.jvm.vector.VectorSupport;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Probe;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.segments.SegmentSource;
import io.github.vqhull.segments.SegmentSpan;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A backend that can run, and why it is the one in use. Each backend is probed only when it is wanted, so a working
 * native kernel never loads the Vector API.
 */
public record BackendChoice(BackendName backend, Kernel kernel, String reason) {
    /** Returns the requested backend, else the one that the system property names, else the best that works. */
    public static BackendChoice of(@Nullable BackendName requested) {
        if (requested != null) {
            return forced(requested, "was asked for");
        }
        BackendName named = BackendName.fromProperty();
        return named == null ? Best.CHOICE : forced(named, "is set by -D" + BackendName.PROPERTY);
    }

    /** Moves the vertices to the front of two writable, disjoint segments of doubles, and returns their number. */
    public long hullInPlace(SegmentSource points, Settings settings) {
        return kernel instanceof NativeKernel loaded
                ? loaded.hullInPlace(points.x(), points.y(), settings)
                : ((JavaKernel) kernel).hullInPlace(points, SegmentSpan::behind, settings);
    }

    /** The most threads for one call, unless the user sets them. OpenMP's variable counts where OpenMP runs. */
    public int defaultThreads() {
        return kernel instanceof NativeKernel loaded
                        && loaded.library().openMp()
                        && System.getenv("OMP_NUM_THREADS") != null
                ? loaded.library().defaultThreads()
                : Runtime.getRuntime().availableProcessors();
    }

    /** Says in sentences where the threads come from, and why this backend runs. */
    public String explanation() {
        if (!(kernel instanceof NativeKernel loaded)) {
            return "Threads come from the common fork-join pool. " + reason;
        }
        Library library = loaded.library();
        return "Threads come from " + (library.openMp() ? "OpenMP. " : "the kernel's own pool. ") + reason
                + (library.remark().isEmpty() ? "" : " " + sentence(library.remark()));
    }

    public static Probe probe(BackendName backend) {
        return switch (backend) {
            case NATIVE -> NativeKernel.probe();
            case VECTOR -> VectorSupport.probe();
            case SCALAR -> new Probe.Ready(JavaKernel.scalar());
        };
    }

    private static BackendChoice forced(BackendName backend, String how) {
        return switch (probe(backend)) {
            case Probe.Ready(Kernel kernel) -> new BackendChoice(backend, kernel, backend + " " + how + ".");
            case Probe.Unavailable(String why) ->
                throw new IllegalStateException("Backend " + backend + " " + how + " but cannot run. " + sentence(why));
        };
    }

    private static BackendChoice best() {
        return switch (probe(BackendName.NATIVE)) {
            case Probe.Ready(Kernel kernel) ->
                new BackendChoice(BackendName.NATIVE, kernel, "NATIVE is the fastest backend, and it runs here.");
            case Probe.Unavailable(String why) -> bestInJava(sentence(why));
        };
    }

    private static BackendChoice bestInJava(String whyNotNative) {
        return switch (probe(BackendName.VECTOR)) {
            case Probe.Ready(Kernel kernel) -> {
                Optional<String> slow = VectorSupport.whySlow();
                yield slow.isEmpty()
                        ? fallback(BackendName.VECTOR, kernel, whyNotNative)
                        : fallback(BackendName.SCALAR, JavaKernel.scalar(), whyNotNative + " " + sentence(slow.get()));
            }
            case Probe.Unavailable(String why) ->
                fallback(BackendName.SCALAR, JavaKernel.scalar(), whyNotNative + " " + sentence(why));
        };
    }

    private static BackendChoice fallback(BackendName backend, Kernel kernel, String why) {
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
