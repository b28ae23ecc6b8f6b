package io.github.vqhull.ffm;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.vqhull.ffm.loader.Platform;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Probe;
import java.nio.file.Files;
import java.nio.file.Path;

/** The kernel that this build made. */
final class BuiltKernel {
    static final Path JAR_CONTENTS = Path.of(System.getProperty("vqhull.root", "."), "target/native/host/jar");
    static final Path LIBRARY =
            JAR_CONTENTS.resolve(Platform.current().resource(Platform.current().classifier()));

    private BuiltKernel() {}

    /** Skips the test after a build with -Dnative.skip, except in CI, where it goes on to fail. */
    static void assumeBuilt() {
        assumeTrue(Files.exists(LIBRARY) || "true".equals(System.getenv("CI")), "the native kernel was not built");
    }

    static NativeKernel load() {
        assumeBuilt();
        return switch (NativeKernel.probe()) {
            case Probe.Ready(Kernel kernel) -> (NativeKernel) kernel;
            case Probe.Unavailable(String reason) -> throw new AssertionError(reason);
        };
    }
}
