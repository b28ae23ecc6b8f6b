package io.github.vqhull.backend;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The constants of the public {@code Backend}, for the code below it. */
public enum BackendName {
    NATIVE,
    VECTOR,
    SCALAR;

    static final String PROPERTY = "vqhull.backend";

    /** Returns the backend that the system property insists on, or null if that is not set. */
    static @Nullable BackendName fromProperty() {
        String name = System.getProperty(PROPERTY, "").strip();
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "" -> null;
            case "native" -> NATIVE;
            case "vector" -> VECTOR;
            case "scalar" -> SCALAR;
            default ->
                throw new IllegalStateException(
                        "-D" + PROPERTY + "=" + name + " names no backend: use native, vector or scalar.");
        };
    }
}
