package io.github.vqhull.bench.measure;

import java.util.Comparator;
import java.util.Map;

/**
 * For how long each thread of this process has had work, by Linux's own account. A thread has work while it runs or
 * waits for a processor, and VQhull's idle workers sleep, so neither a full memory bus nor another program looks serial.
 *
 * @param seconds the time so far, by thread
 */
record BusyThreads(Map<String, Double> seconds) {
    @SuppressWarnings("ThreadPriorityCheck") // the yield is not for scheduling
    static BusyThreads now() {
        Thread.yield(); // brings the account of the calling thread up to date
        return new BusyThreads(ProcFiles.busySecondsByThread());
    }

    /**
     * Returns the share of a call's work that was done while the rest of its team had none, or NaN if that is unknown.
     * The team is taken to be the busiest threads, which leaves out the compiler and the collector. With more than two,
     * a time in which only some of them are idle counts in part.
     */
    double serialFractionSince(BusyThreads before, double wallSeconds, int team) {
        double work = seconds.entrySet().stream()
                .map(thread -> thread.getValue() - before.seconds.getOrDefault(thread.getKey(), 0.0))
                .sorted(Comparator.reverseOrder())
                .limit(team)
                .mapToDouble(busy -> Math.min(busy, wallSeconds))
                .sum();
        double alone = (team * wallSeconds - work) / (team - 1);
        return work > 0 ? Math.min(alone / work, 1) : Double.NaN;
    }
}
