package io.github.vqhull.bench.measure;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;

/** Runs sides in turn, round after round, so that a machine whose speed drifts treats them alike. */
public final class Race {
    /** A first run that is shorter than this only warms up. A longer one counts, unless it proves to be cold. */
    private static final double COLD_SECONDS = 1;

    /** A run that takes less than this share of the one before shows that one to have been cold. */
    private static final double STILL_WARMING = 0.7;

    /** Ends the warm-up of a side that takes next to no time. */
    private static final int MOST_WARM_UPS = 100;

    /**
     * How many rounds to run: {@code most}. When {@code seconds} are up and {@code least} rounds done, a side goes on
     * only if its turn is short: under a second, and under one round's share of the time.
     */
    public record Rounds(int least, int most, double seconds) {}

    /** One side on one thread and on all. */
    public record Pair(Timing one, Timing all) {
        public double speedUp() {
            return one.over(all);
        }
    }

    private record Entry(Side.Trial trial, Timing timing) {}

    private final Rapl rapl;
    private final int threads;
    private final LongSupplier nanoClock;
    private final List<Entry> entries = new ArrayList<>();
    private Duration warmUp = Duration.ofMillis(100);
    private boolean warmsUp = true;
    private boolean watchesThreads;

    public Race(Rapl rapl, int threads) {
        this(rapl, threads, System::nanoTime);
    }

    /** The clock decides how long sides warm up and how many rounds run. It does not time the sides. */
    Race(Rapl rapl, int threads, LongSupplier nanoClock) {
        this.nanoClock = nanoClock;
        this.rapl = rapl;
        this.threads = threads;
    }

    /** Sets how long a short side runs before it is timed, which gives the compiler time. */
    public Race warmUpFor(Duration time) {
        warmUp = time;
        return this;
    }

    /** Counts every run, for sides that are meant to be cold. */
    public Race withoutWarmUp() {
        warmsUp = false;
        return this;
    }

    /** Also measures each side's serial fraction, at the price of reading some files around every run. */
    public Race watchingThreads() {
        watchesThreads = true;
        return this;
    }

    /** Enters a side. Its timing is filled by {@link #run}. */
    public Timing add(Side side) {
        Timing timing = new Timing(side.name(), side.role(), side.threads(), side.points());
        entries.add(new Entry(side.trial(), timing));
        return timing;
    }

    /** Enters a side for one thread and for all. With only one to use, the second timing stays empty. */
    public Pair addPair(IntFunction<Side> onThreads) {
        Timing one = add(onThreads.apply(1));
        return new Pair(one, threads > 1 ? add(onThreads.apply(threads)) : new Timing(one.name(), one.role(), 1, 0));
    }

    /** Returns the timings in order of entry. A side that fails drops out, and the others go on. */
    public List<Timing> run(Rounds rounds, Consumer<String> progress) {
        long start = nanoClock.getAsLong();
        double quick = Math.min(1, rounds.seconds() / rounds.most());
        List<Entry> running = new ArrayList<>(entries);
        Set<Entry> slow = new HashSet<>();
        for (int round = 1; round <= rounds.most() && !running.isEmpty(); round++) {
            double spent = (nanoClock.getAsLong() - start) / 1e9;
            if (round > rounds.least() && spent * round / (round - 1) > rounds.seconds()) {
                running.removeAll(slow);
            }
            progress.accept("run " + round);
            slow.clear();
            for (Entry entry : running) {
                long before = nanoClock.getAsLong();
                if (!entry.timing.isVoid()) {
                    attempt(entry, round);
                }
                if ((nanoClock.getAsLong() - before) / 1e9 >= quick) {
                    slow.add(entry);
                }
            }
        }
        return entries.stream().map(Entry::timing).toList();
    }

    private void attempt(Entry entry, int round) {
        try {
            Stopwatch watch = warmsUp && round == 1 ? warmLap(entry) : lap(entry);
            double first = warmsUp && round == 2 ? entry.timing.seconds().getFirst() : 0;
            if (first >= COLD_SECONDS && watch.seconds() < STILL_WARMING * first) {
                entry.timing.forgetRuns();
                entry.timing.add(watch.seconds(), watch.joules());
                watch = lap(entry);
            }
            entry.timing.add(watch.seconds(), watch.joules());
            entry.timing.addSerialFraction(watch.serialFraction());
        } catch (Side.Absent e) {
            entry.timing.mark(Timing.Outcome.ABSENT, reason(e));
        } catch (Exception | OutOfMemoryError e) {
            entry.timing.mark(Timing.Outcome.FAILED, reason(e));
        }
    }

    /** Returns the first run that is long, or that is no longer much quicker than the one before. */
    private Stopwatch warmLap(Entry entry) throws Exception {
        long start = nanoClock.getAsLong();
        Stopwatch watch = lap(entry);
        for (int i = 0; i < MOST_WARM_UPS && watch.seconds() < COLD_SECONDS; i++) {
            double before = watch.seconds();
            watch = lap(entry);
            if (watch.seconds() >= STILL_WARMING * before && nanoClock.getAsLong() - start >= warmUp.toNanos()) {
                break;
            }
        }
        return watch;
    }

    private Stopwatch lap(Entry entry) throws Exception {
        Stopwatch watch = new Stopwatch(rapl, watchesThreads ? entry.timing.threads() : 1);
        entry.trial.run(watch).ifPresent(fault -> entry.timing.mark(Timing.Outcome.WRONG, fault));
        return watch;
    }

    public static String reason(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
