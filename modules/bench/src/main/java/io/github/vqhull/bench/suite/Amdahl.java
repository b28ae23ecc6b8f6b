package io.github.vqhull.bench.suite;

/** Amdahl's law, both ways. Time lost to a full memory bus counts as serial. */
final class Amdahl {
    private Amdahl() {}

    /** The Karp-Flatt metric, kept within [0, 1] where noise or a larger cache would take it outside. */
    static double serialFraction(double speedUp, int threads) {
        return Math.clamp((threads / speedUp - 1) / (threads - 1), 0, 1);
    }

    static double speedUp(double serialFraction, int threads) {
        return 1 / (serialFraction + (1 - serialFraction) / threads);
    }
}
