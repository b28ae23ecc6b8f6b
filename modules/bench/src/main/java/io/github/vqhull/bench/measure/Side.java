package io.github.vqhull.bench.measure;

import java.util.Optional;

/** One contestant in a {@link Race}. */
public record Side(String name, Role role, int threads, long points, Trial trial) {
    public enum Role {
        /** A wrong answer voids its time and fails the benchmark. */
        VQHULL,
        /** A wrong answer is reported beside its time. */
        PEER,
        /** Has no answer. */
        YARDSTICK,
        /** The yardstick that the others' times are divided by. */
        READ
    }

    /** Prepares, runs on the stopwatch, and then checks. */
    @FunctionalInterface
    public interface Trial {
        /** Returns what is wrong with the answer, if anything. */
        Optional<String> run(Stopwatch watch) throws Exception;
    }

    /** Thrown by a trial that cannot run on this machine. That is reported, but it is no failure. */
    public static final class Absent extends Exception {
        private static final long serialVersionUID = 1;

        public Absent(String reason) {
            super(reason);
        }
    }

    public static Side absent(String name, int threads, long points, String reason) {
        return new Side(name, Role.PEER, threads, points, watch -> {
            throw new Absent(reason);
        });
    }
}
