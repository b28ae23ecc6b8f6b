package io.github.vqhull.jvm.vector;

import io.github.vqhull.jvm.JavaKernel;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.jvm.small.Lanes;
import io.github.vqhull.kernel.Probe;
import java.lang.module.ModuleFinder;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds out whether the Vector API is there and fast, without loading a class that names it unless it is there. */
public final class VectorSupport {
    private static final String MODULE = "jdk.incubator.vector";
    // Where HotSpot compiles masks and comparisons to instructions.
    private static final Set<String> ARCHITECTURES = Set.of("amd64", "x86_64", "aarch64", "riscv64");

    /** Shorter vectors, as SSE and NEON have, serve only the filter. */
    static final int WIDE_BITS = 256;

    private static final int MIN_BITS = 128;

    private VectorSupport() {}

    /** Whether {@link RationedLoops} may be loaded. */
    public static boolean isEnabled() {
        Optional<Module> vector = ModuleLayer.boot().findModule(MODULE);
        vector.ifPresent(VectorSupport.class.getModule()::addReads);
        return vector.isPresent();
    }

    /** Returns the VECTOR backend if it can run at all. */
    public static Probe probe() {
        return isEnabled() ? new Probe.Ready(new JavaKernel(loops(), lanes())) : new Probe.Unavailable(remedy());
    }

    /** Returns the loops of the VECTOR backend, which must be enabled. */
    public static Loops loops() {
        return RationedLoops.BITS >= MIN_BITS ? new RationedLoops() : ScalarLoops.INSTANCE;
    }

    /** Returns the lanes of the VECTOR backend, which must be enabled, unless its vectors are too short. */
    public static @Nullable Lanes lanes() {
        return RationedLoops.BITS >= WIDE_BITS ? new RationedLanes() : null;
    }

    public static String remedy() {
        if (ModuleFinder.ofSystem().find(MODULE).isEmpty()) {
            return "This runtime image lacks the Vector API: link it again with " + MODULE
                    + " among jlink's modules, and enable that module at launch.";
        }
        return "The Vector API is not enabled: start Java with --add-modules " + MODULE + ".";
    }

    /** Says why the Vector API would be slower here than scalar code, and what to do about it, if it would. */
    public static Optional<String> whySlow() {
        return whySlow(
                System.getProperty("java.vm.name", ""),
                System.getProperty("java.vm.info", ""),
                System.getProperty("os.arch", ""),
                isEnabled() ? RationedLoops.BITS : Integer.MAX_VALUE);
    }

    public static Optional<String> whySlow(String vmName, String vmInfo, String architecture, int bits) {
        if (vmInfo.contains("interpreted mode") || vmInfo.contains("emulated-client")) {
            return Optional.of("The Vector API is slow without the C2 compiler: "
                    + "start Java without -Xint and -XX:TieredStopAtLevel.");
        }
        if (!vmName.contains("Server VM")) {
            return Optional.of("The Vector API is slow on " + vmName + ": use a HotSpot server VM.");
        }
        if (!ARCHITECTURES.contains(architecture) || bits < MIN_BITS) {
            return Optional.of("The Vector API is slow on this " + architecture + " processor, for which the JVM "
                    + "lacks 128-bit vectors: use the native library, or remove any -XX:MaxVectorSize.");
        }
        return Optional.empty();
    }
}
