package io.github.vqhull.cli;

import io.github.vqhull.Algorithm;
import io.github.vqhull.Backend;
import io.github.vqhull.VqHull;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose how a hull is computed. None of them changes the answer. */
final class EngineOptions {
    @Option(
            names = "--backend",
            paramLabel = "NAME",
            order = 50,
            description = "native, vector or scalar. Default: the best that works.")
    @Nullable
    Backend backend;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            order = 51,
            description = "auto, or quickhull for the paper's algorithm alone.")
    Algorithm algorithm = Algorithm.AUTO;

    @Option(names = "--threads", paramLabel = "N", order = 52, description = "Default: all processors.")
    @Nullable
    Integer threads;

    /** Returns a builder that is known to work. */
    VqHull.Builder builder() {
        if (threads != null && threads < 1) {
            throw Failure.wrongCall("--threads must be at least 1.");
        }
        try {
            VqHull.Builder builder = VqHull.builder().algorithm(algorithm);
            if (backend != null) {
                builder.backend(backend);
            }
            if (threads != null) {
                builder.threads(threads);
            }
            VqHull _ = builder.build();
            return builder;
        } catch (IllegalStateException | IllegalArgumentException e) {
            throw Failure.wrongCall(String.valueOf(e.getMessage()));
        }
    }
}
