package io.github.vqhull.jvm.vector;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Rations one vector loop until the compiler has dealt with it. Before that it is a hundred times slower than the plain
 * loop, yet it is compiled only if it runs. So work that the plain loop does earns time, which the vector loop spends.
 * Nothing can make a call seem quicker than it was, so one quick call ends the rationing for good.
 */
final class WarmUp {
    /** Lets tests and benchmarks reach the vector loops at once. */
    private static final boolean SKIPPED = Boolean.getBoolean("vqhull.vector.warm");

    /** About what it costs to load the Vector API, which the first call of any loop pays. No call is charged more. */
    static final long LOADING_NANOS = 60_000_000;

    // The loops share the Vector API's own code, so they share an account.
    private static final AtomicLong SHARED_CREDIT = new AtomicLong(-LOADING_NANOS);

    private final double earnedNanos;
    private final double quickNanos;
    private final AtomicLong credit;
    private final LongSupplier nanoClock;
    // A thread that sees this late only times a few more calls.
    private boolean over;

    /**
     * Both times are for one point.
     *
     * @param earnedNanos a small share of what the plain loop takes
     * @param quickNanos more than the compiled vector loop takes, and less than it does before
     */
    WarmUp(double earnedNanos, double quickNanos) {
        this(earnedNanos, quickNanos, SHARED_CREDIT, Clock.SYSTEM);
        over = SKIPPED;
    }

    WarmUp(double earnedNanos, double quickNanos, AtomicLong credit, LongSupplier nanoClock) {
        this.earnedNanos = earnedNanos;
        this.quickNanos = quickNanos;
        this.credit = credit;
        this.nanoClock = nanoClock;
    }

    /** Whether the vector loop may take these points, between {@link #start} and {@link #stop}. */
    boolean allows(int points) {
        return over || credit.addAndGet((long) (earnedNanos * points)) > 0;
    }

    long start() {
        return over ? 0 : nanoClock.getAsLong();
    }

    void stop(long start, int points) {
        if (!over) {
            long nanos = nanoClock.getAsLong() - start;
            credit.addAndGet(-Math.min(nanos, LOADING_NANOS));
            // A clock that is too coarse to time the call proves nothing.
            if (nanos > 0 && nanos < quickNanos * points) {
                over = true;
            }
        }
    }

    /** Unlike a lambda, this costs a fresh JVM next to nothing. */
    private enum Clock implements LongSupplier {
        SYSTEM;

        @Override
        public long getAsLong() {
            return System.nanoTime();
        }
    }
}
