package io.github.vqhull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The engines under test: those of the backends named by {@code -Dvqhull.test.backends}, which must all run. */
final class Engines {
    private Engines() {}

    static List<Backend> backends() {
        return Arrays.stream(System.getProperty("vqhull.test.backends", "native,vector,scalar")
                        .split(","))
                .map(name -> Backend.valueOf(name.strip().toUpperCase(Locale.ROOT)))
                .toList();
    }

    /** Every backend and algorithm on 1, 2, 3 and 8 threads. */
    static List<VqHull> every() {
        return on(1, 2, 3, 8);
    }

    /** Every backend and algorithm on one thread, which is all that a small input uses. */
    static List<VqHull> serial() {
        return on(1);
    }

    static List<VqHull> on(int... threadCounts) {
        return build(false, threadCounts);
    }

    static List<VqHull> skipping(int... threadCounts) {
        return build(true, threadCounts);
    }

    private static List<VqHull> build(boolean skipNonFinite, int... threadCounts) {
        List<VqHull> engines = new ArrayList<>();
        for (Backend backend : backends()) {
            for (Algorithm algorithm : Algorithm.values()) {
                for (int threads : threadCounts) {
                    engines.add(VqHull.builder()
                            .backend(backend)
                            .algorithm(algorithm)
                            .threads(threads)
                            .skipNonFinite(skipNonFinite)
                            .build());
                }
            }
        }
        return engines;
    }
}
