package io.github.vqhull.bench.measure;

import java.util.concurrent.Callable;

/** Holds the time and energy of the part of one trial that counts. */
public final class Stopwatch {
    private final Rapl rapl;
    private double seconds = Double.NaN;
    private double joules = Double.NaN;

    Stopwatch(Rapl rapl) {
        this.rapl = rapl;
    }

    public <T> T time(Callable<T> work) throws Exception {
        double joulesBefore = rapl.joules();
        long start = System.nanoTime();
        T result = work.call();
        seconds = (System.nanoTime() - start) / 1e9;
        joules = rapl.joulesAboveIdle(joulesBefore, seconds);
        return result;
    }

    /** Takes the time from the clock of the process that did the work. */
    public void set(double ownSeconds) {
        seconds = ownSeconds;
    }

    double seconds() {
        return seconds;
    }

    double joules() {
        return joules;
    }
}
