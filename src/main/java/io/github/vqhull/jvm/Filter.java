package io.github.vqhull.jvm;

import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.SharedAccess;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Tasks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One read-only pass that keeps the points that may be vertices. It goes in rounds: threads claim pieces in rising
 * order until enough have survived, and then the survivors grow the polygon for the next round.
 */
final class Filter {
    /** Below this many points, building a sieve costs more than it saves. */
    static final int MIN_POINTS = 4096;

    private static final int PIECE = 1 << 15;
    private static final long THREAD_POINTS = 1 << 17;

    private static final int POINTS_PER_DRAW = 2048;
    private static final int MAX_SAMPLE = 1 << 14; // each draw is a cache miss, on one thread
    private static final int PROBE = 256;
    // With more than this share of the sample on its hull, the filter would keep nearly everything.
    private static final double USELESS_SHARE = 0.75;

    // A round ends when the survivors outnumber both the vertices, by this factor, and a share of the input.
    private static final int GROWTH = 3;
    private static final int POINTS_PER_SURVIVOR = 1024;
    private static final int MAX_SURVIVORS = 1 << 18;
    // It also ends after 1/64 and 1/8 of the input, since a few early survivors can improve the sieve a lot.
    private static final int CHECKPOINT_RATIO = 8;

    private final Loops loops;
    private final Settings settings;
    private final Quickhull quickhull;
    private final List<Sifter> sifters;
    private final Source points;
    private final long firstIndex;
    private final Candidates found = new Candidates(0);
    private @Nullable Sieve sieve;
    /** The polygon from before this pass, until it has joined the candidates. */
    private @Nullable Polygon inherited;

    private @Nullable Sample probe;
    private long position;
    private long survivors;

    /** Prepares the pass over a whole input. */
    Filter(Loops loops, Settings settings, Quickhull quickhull, Source points) {
        this(loops, settings, quickhull, points, 0, null, new ArrayList<>());
    }

    /** Prepares the pass over a batch, with the sieve and sifters that earlier ones left. Only the sifters change. */
    Filter(
            Loops loops,
            Settings settings,
            Quickhull quickhull,
            Source points,
            long firstIndex,
            @Nullable Sieve sieve,
            List<Sifter> sifters) {
        this.loops = loops;
        this.settings = settings;
        this.quickhull = quickhull;
        this.points = points;
        this.firstIndex = firstIndex;
        this.sieve = sieve;
        this.sifters = sifters;
        inherited = sieve == null ? null : sieve.polygon();
    }

    /** The points kept so far. */
    Candidates found() {
        return found;
    }

    /** How many points passed the sieve. */
    long survivors() {
        return survivors;
    }

    @Nullable
    Sieve sieve() {
        return sieve;
    }

    /** Builds the sieve from a sample, and returns whether the pass is worth running. */
    boolean sample() {
        long count = points.count();
        long draws = Math.max(count / POINTS_PER_DRAW, (long) (2 * Math.sqrt((double) count)));
        Sample sample = Sample.of(points, firstIndex, (int) Math.min(draws, MAX_SAMPLE));
        found.addAll(sample.points(), sample.size());
        reduce();
        long sampledVertices = 0;
        for (long i = 0; i < found.size(); i++) {
            sampledVertices += found.points().index(i) >= firstIndex ? 1 : 0;
        }
        if (sampledVertices > USELESS_SHARE * sample.size()) {
            return false;
        }
        rebuild(found, count);
        return true;
    }

    /** Runs the pass, but gives up and returns false rather than hold many more than {@code limit} candidates. */
    boolean run(long limit) {
        long count = points.count();
        int wanted = Math.clamp(count / THREAD_POINTS, 1, settings.threads());
        Optional<Source> shared = wanted > 1 ? SharedAccess.of(points) : Optional.empty();
        int threads = shared.isPresent() ? wanted : 1;
        while (sifters.size() < threads) {
            sifters.add(new Sifter(loops, settings.skipNonFinite()));
        }
        long checkpoint = Math.max(count / CHECKPOINT_RATIO / CHECKPOINT_RATIO, 4L * PIECE);
        while (position < count) {
            long budget =
                    Math.max(GROWTH * found.size(), Math.clamp(count / POINTS_PER_SURVIVOR, MIN_POINTS, MAX_SURVIVORS));
            long before = survivors;
            long end = checkpoint > count / 2 ? count : checkpoint;
            round(shared.orElse(points), threads, end, Math.min(budget, limit));
            if (found.size() > limit) {
                return false;
            }
            if (position < count && survivors > before) {
                reduce();
                rebuild(found, count);
            }
            checkpoint *= position >= checkpoint ? CHECKPOINT_RATIO : 1;
        }
        return true;
    }

    /** Builds the sieve anew from a hull, for about that many points. */
    void rebuild(Candidates hull, long expected) {
        if (hull.size() > 0) {
            if (probe == null) {
                probe = Sample.of(points, firstIndex, Math.clamp(points.count() / 128, 32, PROBE));
            }
            sieve = new Sieve(loops, Polygon.of(hull.points(), hull.size()), probe.points(), probe.size(), expected);
        }
    }

    private void reduce() {
        if (inherited != null) {
            found.addAll(inherited.vertices(), inherited.size());
            inherited = null;
        }
        found.reduce(quickhull.forSurvivors(found.size(), points.count()));
    }

    /** Every piece that is claimed is finished, so no point before the lowest fault goes unread. */
    private void round(Source source, int threads, long end, long budget) {
        AtomicLong next = new AtomicLong(position);
        AtomicLong kept = new AtomicLong();
        AtomicLong fault = new AtomicLong(Survey.NO_FAULT);
        Tasks.run(threads, threads, (task, worker) -> {
            Sifter sifter = sifters.get(task);
            while (kept.get() < budget && fault.get() == Survey.NO_FAULT) {
                long from = next.getAndAdd(PIECE);
                if (from >= end) {
                    break;
                }
                long before = sifter.survivors().size();
                long refused = sifter.sift(source, from, Math.min(from + PIECE, end), firstIndex, sieve);
                fault.accumulateAndGet(refused, Math::min);
                kept.addAndGet(sifter.survivors().size() - before);
            }
            if (threads > 1 && budget <= MAX_SURVIVORS) {
                // This shortens the work between rounds, for which these are too few to use threads.
                sifter.reduce(points.count());
            }
        });
        if (fault.get() != Survey.NO_FAULT) {
            throw new NonFinitePoint(fault.get());
        }
        position = Math.min(next.get(), end);
        survivors += kept.get();
        for (Sifter sifter : sifters) {
            found.addAll(sifter.survivors().points(), sifter.survivors().size());
            sifter.survivors().clear();
        }
    }
}
