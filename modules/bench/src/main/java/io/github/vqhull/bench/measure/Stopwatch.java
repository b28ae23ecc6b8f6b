package io.github.vqhull.bench.measure;

import java.util.concurrent.Callable;

/** Holds the time and energy of the part of one trial that counts. */
public final class Stopwatch {
    private final Rapl rapl;
    private final int team;
    private double serialFraction = Double.NaN;
    private double seconds = Double.NaN;
    private double joules = Double.NaN;

    /** The serial fraction is measured only for a team of more than one thread. */
    Stopwatch(Rapl rapl, int team) {
        this.team = team;
        this.rapl = rapl;
    }

    public <T> T time(Callable<T> work) throws Exception {
        BusyThreads before = team > 1 ? BusyThreads.now() : null;
        double joulesBefore = rapl.joules();
        long start = System.nanoTime();
        T result = work.call();
        seconds = (System.nanoTime() - start) / 1e9;
        joules = rapl.joulesAboveIdle(joulesBefore, seconds);
        if (before != null) {
            serialFraction = BusyThreads.now().serialFractionSince(before, seconds, team);
        }
        return result;
    }

    /** Takes the time from the clock of the process that did the work. */
    public void set(double ownSeconds) {
        seconds = ownSeconds;
    }

    double seconds() {
        return seconds;
    }

    double serialFraction() {
        return serialFraction;
    }

    double joules() {
        return joules;
    }
}
