package io.github.vqhull.jvm;

import io.github.vqhull.jvm.columns.PointList;
import io.github.vqhull.jvm.filter.BlockFilter;
import io.github.vqhull.jvm.filter.Copier;
import io.github.vqhull.jvm.filter.FilterPass;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.quickhull.Quickhull;
import io.github.vqhull.kernel.HullStream;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Vertices;
import java.util.ArrayList;
import java.util.List;

/**
 * A running hull that takes each batch whole or not at all. {@link FilterState} and {@link KeptPoints} decide when to
 * sample and when to reduce, and {@link FilterPass} reads the points. None of them changes the stream: a batch is
 * worked into an {@link Outcome}, which is committed last.
 */
final class JavaStream implements HullStream {
    private record Outcome(KeptPoints.Update update, FilterState state) {}

    private final Loops loops;
    private final Settings settings;
    private final Quickhull quickhull;
    private final KeptPoints kept;
    private FilterState state = FilterState.START;
    private List<BlockFilter> blockFilters = new ArrayList<>();

    JavaStream(Loops loops, Settings settings) {
        this.loops = loops;
        this.settings = settings;
        quickhull = new Quickhull(loops, settings.quickhullOnly(), settings.threads());
        kept = new KeptPoints(quickhull);
    }

    @Override
    public void add(Source points, long firstIndex) {
        if (points.count() == 0) {
            return;
        }
        // Block filters remember points, so they are handed back only if the batch is accepted.
        List<BlockFilter> lent = blockFilters;
        blockFilters = new ArrayList<>();
        Outcome outcome = read(points.unwrapped(), firstIndex, lent);
        kept.commit(outcome.update());
        state = outcome.state();
        blockFilters = lent;
    }

    @Override
    public void merge(Vertices points) {
        kept.commit(kept.prepare(PointList.of(points)));
    }

    @Override
    public Vertices hull() {
        return kept.hull();
    }

    private Outcome read(Source points, long firstIndex, List<BlockFilter> lent) {
        long count = points.count();
        FilterPass pass = new FilterPass(loops, settings, quickhull, points, firstIndex, state.filter(), lent);
        if (settings.quickhullOnly() || (state.shouldSample(count) && !pass.sample())) {
            PointList all = Copier.copyAll(loops, settings, quickhull, points, firstIndex);
            return new Outcome(kept.prepare(all), state.afterCopy(count));
        }
        pass.run(Long.MAX_VALUE);
        KeptPoints.Update update = kept.prepare(pass.found());
        if (update.isHull()) {
            pass.rebuild(update.points(), state.seen() + count);
        }
        return new Outcome(update, state.afterPass(pass, count));
    }
}
