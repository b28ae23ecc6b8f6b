package io.github.vqhull.jvm;

import io.github.vqhull.jvm.columns.PointList;
import io.github.vqhull.jvm.filter.BlockFilter;
import io.github.vqhull.jvm.filter.Copier;
import io.github.vqhull.jvm.filter.FilterPass;
import io.github.vqhull.jvm.filter.InteriorFilter;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.quickhull.Quickhull;
import io.github.vqhull.jvm.segments.SegmentSpan;
import io.github.vqhull.kernel.HullStream;
import io.github.vqhull.kernel.SegmentVertices;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Vertices;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stream: the hull as of some time, the candidates since, and the sieve. Reducing only when the candidates have
 * doubled keeps the whole at O(n log n). A batch changes the state only once nothing more can fail.
 */
final class JavaStream implements HullStream {
    private static final int MIN_PENDING = 512;
    // When more than one point in this many survives, the data has moved on, and the next batch is sampled.
    private static final int STALE_RATIO = 16;

    private final Loops loops;
    private final Settings settings;
    private final Quickhull quickhull;

    /** The first {@link #vertices} of these are a hull, and never change: callers may hold them. */
    private PointList kept = new PointList(0);

    private long vertices;
    private long seen;
    private @Nullable InteriorFilter sieve;
    private boolean stale = true;
    private List<BlockFilter> blockFilters = new ArrayList<>();

    JavaStream(Loops loops, Settings settings) {
        this.loops = loops;
        this.settings = settings;
        quickhull = new Quickhull(loops, settings.quickhullOnly(), settings.threads());
    }

    @Override
    public void add(Source points, long firstIndex) {
        long count = points.count();
        if (count == 0) {
            return;
        }
        // Block filters remember points, so they are handed back only if the batch is accepted.
        List<BlockFilter> lent = blockFilters;
        blockFilters = new ArrayList<>();
        FilterPass filter = new FilterPass(loops, settings, quickhull, points, firstIndex, sieve, lent);
        if (settings.quickhullOnly() || (shouldSample(count) && !filter.sample())) {
            PointList all = Copier.copyAll(loops, settings, quickhull, points, firstIndex);
            commit(all, isDue(all) ? reduced(all) : null);
            stale = true;
        } else {
            filter.run(Long.MAX_VALUE);
            PointList hull = isDue(filter.found()) ? reduced(filter.found()) : null;
            if (hull != null) {
                filter.rebuild(hull, seen + count);
            }
            commit(filter.found(), hull);
            sieve = filter.filter();
            stale = filter.survivors() > count / STALE_RATIO;
        }
        seen += count;
        blockFilters = lent;
    }

    @Override
    public void merge(Vertices points) {
        PointList fresh = new PointList(points.size());
        SegmentVertices view = SegmentVertices.of(points);
        fresh.addAll(new SegmentSpan(view.xs(), view.ys(), view.indices()), view.size());
        commit(fresh, isDue(fresh) ? reduced(fresh) : null);
    }

    @Override
    public Vertices hull() {
        if (kept.size() > vertices) {
            PointList none = new PointList(0);
            commit(none, reduced(none));
        }
        return kept.vertices();
    }

    /** A sample is reduced together with the polygon, which a small batch does not pay for. */
    private boolean shouldSample(long count) {
        long polygon = sieve == null ? 0 : sieve.polygon().size();
        return (stale || count > seen) && count >= Math.max(FilterPass.MIN_POINTS, 4 * polygon);
    }

    private boolean isDue(PointList fresh) {
        return kept.size() + fresh.size() > 2 * vertices + MIN_PENDING;
    }

    /** Returns the hull of all that is kept and of the fresh points, which it uses up. */
    private PointList reduced(PointList fresh) {
        fresh.addAll(kept.points(), kept.size());
        fresh.reduce(quickhull);
        fresh.trim();
        return fresh;
    }

    private void commit(PointList fresh, @Nullable PointList hull) {
        if (hull == null) {
            kept.addAll(fresh.points(), fresh.size());
        } else {
            kept = hull;
            vertices = hull.size();
        }
    }
}
