package io.github.vqhull.jvm;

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
    private Candidates kept = new Candidates(0);

    private long vertices;
    private long seen;
    private @Nullable Sieve sieve;
    private boolean stale = true;
    private List<Sifter> sifters = new ArrayList<>();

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
        // Sifters remember points, so they are handed back only if the batch is accepted.
        List<Sifter> lent = sifters;
        sifters = new ArrayList<>();
        Filter filter = new Filter(loops, settings, quickhull, points, firstIndex, sieve, lent);
        if (settings.quickhullOnly() || (shouldSample(count) && !filter.sample())) {
            Candidates all = Copier.copyAll(loops, settings, quickhull, points, firstIndex);
            commit(all, isDue(all) ? reduced(all) : null);
            stale = true;
        } else {
            filter.run(Long.MAX_VALUE);
            Candidates hull = isDue(filter.found()) ? reduced(filter.found()) : null;
            if (hull != null) {
                filter.rebuild(hull, seen + count);
            }
            commit(filter.found(), hull);
            sieve = filter.sieve();
            stale = filter.survivors() > count / STALE_RATIO;
        }
        seen += count;
        sifters = lent;
    }

    @Override
    public void merge(Vertices points) {
        Candidates fresh = new Candidates(points.size());
        SegmentVertices view = SegmentVertices.of(points);
        fresh.addAll(new SegmentColumns(view.xs(), view.ys(), view.indices()), view.size());
        commit(fresh, isDue(fresh) ? reduced(fresh) : null);
    }

    @Override
    public Vertices hull() {
        if (kept.size() > vertices) {
            Candidates none = new Candidates(0);
            commit(none, reduced(none));
        }
        return kept.vertices();
    }

    /** A sample is reduced together with the polygon, which a small batch does not pay for. */
    private boolean shouldSample(long count) {
        long polygon = sieve == null ? 0 : sieve.polygon().size();
        return (stale || count > seen) && count >= Math.max(Filter.MIN_POINTS, 4 * polygon);
    }

    private boolean isDue(Candidates fresh) {
        return kept.size() + fresh.size() > 2 * vertices + MIN_PENDING;
    }

    /** Returns the hull of all that is kept and of the fresh points, which it uses up. */
    private Candidates reduced(Candidates fresh) {
        fresh.addAll(kept.points(), kept.size());
        fresh.reduce(quickhull);
        fresh.trim();
        return fresh;
    }

    private void commit(Candidates fresh, @Nullable Candidates hull) {
        if (hull == null) {
            kept.addAll(fresh.points(), fresh.size());
        } else {
            kept = hull;
            vertices = hull.size();
        }
    }
}
