package io.github.vqhull.jvm.filter;

import io.github.vqhull.jvm.columns.Counts;
import io.github.vqhull.jvm.columns.PointList;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.quickhull.Quickhull;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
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
public final class FilterPass {
    /** Below this many points, building a filter costs more than it saves. */
    public static final int MIN_POINTS = 4096;

    private static final int PIECE = 1 << 15; // the points that a thread claims at a time
    private static final long THREAD_POINTS = 1 << 17; // fewer do not pay for waking a thread

    // The sample is one point in this many, but at least twice the square root of their number.
    private static final int POINTS_PER_DRAW = 2048;
    private static final int MAX_SAMPLE = 1 << 14; // each draw is a cache miss, on one thread
    // A second, small sample shows whether an ellipse or a box would drop more.
    private static final int POINTS_PER_TEST_POINT = 128;
    private static final int MIN_TEST_POINTS = 32;
    private static final int MAX_TEST_POINTS = 256;
    // With more than this share of the sample on its hull, the filter would keep nearly everything.
    private static final double USELESS_SHARE = 0.75;

    // A round ends when the survivors outnumber both the vertices, by this factor, and a share of the input.
    private static final int GROWTH = 3;
    private static final int POINTS_PER_SURVIVOR = 1024;
    private static final int MAX_SURVIVORS = 1 << 18;
    // It also ends after 1/64 and 1/8 of the input, since a few early survivors can improve the filter a lot.
    private static final int CHECKPOINT_RATIO = 8;
    private static final long MIN_CHECKPOINT = 4L * PIECE;

    private final Loops loops;
    private final Settings settings;
    private final Quickhull quickhull;
    private final List<BlockFilter> blockFilters;
    private final Source points;
    private final long firstIndex;
    private final PointList found = new PointList(0);
    private @Nullable InteriorFilter filter;
    /** The polygon from before this pass, until it has joined the candidates. */
    private @Nullable InnerPolygon inherited;

    private @Nullable Sample testPoints;
    private long position;
    private long survivors;

    /** Prepares the pass over a whole input. */
    public FilterPass(Loops loops, Settings settings, Quickhull quickhull, Source points) {
        this(loops, settings, quickhull, points, 0, null, new ArrayList<>());
    }

    /**
     * Prepares the pass over a batch, with the filter and block filters that earlier ones left. Only the block filters
     * change.
     */
    public FilterPass(
            Loops loops,
            Settings settings,
            Quickhull quickhull,
            Source points,
            long firstIndex,
            @Nullable InteriorFilter filter,
            List<BlockFilter> blockFilters) {
        this.loops = loops;
        this.settings = settings;
        this.quickhull = quickhull;
        this.points = points;
        this.firstIndex = firstIndex;
        this.filter = filter;
        this.blockFilters = blockFilters;
        inherited = filter == null ? null : filter.polygon();
    }

    /** The points kept so far. */
    public PointList found() {
        return found;
    }

    /** How many points passed the filter. */
    public long survivors() {
        return survivors;
    }

    @Nullable
    public InteriorFilter filter() {
        return filter;
    }

    /** Builds the filter from a sample, and returns whether the pass is worth running. */
    public boolean sample() {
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
    public boolean run(long limit) {
        long count = points.count();
        int wanted = Counts.clamp(count / THREAD_POINTS, 1, settings.threads());
        Optional<Source> shared = wanted > 1 ? points.shared() : Optional.empty();
        int threads = shared.isPresent() ? wanted : 1;
        while (blockFilters.size() < threads) {
            blockFilters.add(new BlockFilter(loops, settings.skipNonFinite()));
        }
        long checkpoint = Math.max(count / CHECKPOINT_RATIO / CHECKPOINT_RATIO, MIN_CHECKPOINT);
        while (position < count) {
            long budget = Math.max(
                    GROWTH * found.size(), Counts.clamp(count / POINTS_PER_SURVIVOR, MIN_POINTS, MAX_SURVIVORS));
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

    /** Builds the filter anew from a hull, for about that many points. */
    public void rebuild(PointList hull, long expected) {
        if (hull.size() > 0) {
            if (testPoints == null) {
                testPoints = Sample.of(
                        points,
                        firstIndex,
                        Counts.clamp(points.count() / POINTS_PER_TEST_POINT, MIN_TEST_POINTS, MAX_TEST_POINTS));
            }
            filter = new InteriorFilter(
                    loops,
                    InnerPolygon.of(hull.points(), hull.size()),
                    testPoints.points(),
                    testPoints.size(),
                    expected);
        }
    }

    private void reduce() {
        if (inherited != null) {
            found.addAll(inherited.vertices(), inherited.size());
            inherited = null;
        }
        quickhull.forSurvivors(found.size(), points.count()).reduce(found);
    }

    /** Every piece that is claimed is finished, so no point before the first non-finite one goes unread. */
    private void round(Source source, int threads, long end, long budget) {
        AtomicLong next = new AtomicLong(position);
        AtomicLong kept = new AtomicLong();
        AtomicLong firstNonFinite = new AtomicLong(NonFinitePoint.NONE);
        Tasks.run(threads, threads, (task, worker) -> {
            BlockFilter blockFilter = blockFilters.get(task);
            while (kept.get() < budget && firstNonFinite.get() == NonFinitePoint.NONE) {
                long from = next.getAndAdd(PIECE);
                if (from >= end) {
                    break;
                }
                long before = blockFilter.survivors().size();
                long refused = blockFilter.filterRange(source, from, Math.min(from + PIECE, end), firstIndex, filter);
                firstNonFinite.accumulateAndGet(refused, Math::min);
                kept.addAndGet(blockFilter.survivors().size() - before);
            }
            if (threads > 1 && budget <= MAX_SURVIVORS) {
                // This shortens the work between rounds, for which these are too few to use threads.
                blockFilter.reduce(points.count());
            }
        });
        if (firstNonFinite.get() != NonFinitePoint.NONE) {
            throw new NonFinitePoint(firstNonFinite.get());
        }
        position = Math.min(next.get(), end);
        survivors += kept.get();
        for (BlockFilter blockFilter : blockFilters) {
            found.addAll(
                    blockFilter.survivors().points(), blockFilter.survivors().size());
            blockFilter.survivors().truncate(0);
        }
    }
}
