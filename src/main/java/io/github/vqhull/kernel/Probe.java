package io.github.vqhull.kernel;

/** Whether a backend can run here. */
public sealed interface Probe {
    /** It can. */
    record Ready(Kernel kernel) implements Probe {}

    /** It cannot. The reason is a sentence that includes the remedy. */
    record Unavailable(String reason) implements Probe {}
}
