package io.github.vqhull;

import io.github.vqhull.backend.BackendChoice;
import io.github.vqhull.backend.BackendName;
import io.github.vqhull.kernel.Probe;

/** The code that computes hulls. All backends give the same answers. */
public enum Backend {
    /** The C++ kernel. It needs the jar with this platform's classifier, and native access. */
    NATIVE,

    /** Java on the Vector API. It needs {@code --add-modules jdk.incubator.vector}. */
    VECTOR,

    /** Plain Java, which runs everywhere. */
    SCALAR;

    /**
     * Tells whether this backend can run in this JVM, loading it if need be.
     *
     * @return whether {@link VqHull.Builder#build()} would accept this backend
     */
    public boolean isAvailable() {
        return BackendChoice.probe(BackendName.valueOf(name())) instanceof Probe.Ready;
    }
}
