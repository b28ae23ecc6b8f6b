package io.github.vqhull.cli.gather;

import io.github.vqhull.HullAccumulator;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.sink.Batch;
import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.sink.Grid;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one hull of all points. They come in parts, each on one grid: a run that is streamed through an accumulator, or
 * the hull of points that were read in place.
 */
final class WholeHull implements Gathering {
    /** One megabyte of coordinates, so the engine reads a batch from the cache that the parser left it in. */
    private static final int BATCH_POINTS = 1 << 16;

    private final VqHull engine;
    private final Antimeridian antimeridian;
    private final Target target;
    private final List<Part> parts = new ArrayList<>();
    private final Batch batch = new Batch(1 << 10);
    private Grid grid = Grid.IDENTITY;
    private @Nullable HullAccumulator run;
    private long runStart;
    private long runSize;
    private long runGaps;
    private long points;
    private long zones;

    /** The engine must skip points that are not finite. */
    WholeHull(VqHull engine, long firstIndex, Antimeridian antimeridian, Target target) {
        this.engine = engine;
        this.antimeridian = antimeridian;
        this.target = target;
        runStart = firstIndex;
    }

    @Override
    public void useGrid(Grid stored) {
        endRun();
        grid = stored;
    }

    @Override
    public void add(double x, double y) {
        batch.add(x, y, 0);
        if (batch.size() >= BATCH_POINTS) {
            flush();
        }
    }

    @Override
    public void addGap() {
        batch.addGap();
        if (batch.size() >= BATCH_POINTS) {
            flush();
        }
    }

    @Override
    public void addAll(Batch more) {
        flush();
        accumulate(more);
    }

    /** Adds the hull of the next points, of which there were that many, valid or not. */
    void addPart(Outline stored, Grid storedOn, long size) {
        endRun();
        parts.add(new Part(stored, storedOn));
        points += stored.points();
        runStart += size;
    }

    @Override
    public void endFeature(Feature feature) {}

    @Override
    public void finish() throws IOException {
        target.accept(List.of(), outline());
    }

    Outline outline() {
        endRun();
        Outline outline = Part.join(parts, points, engine);
        antimeridian.judge(zones, outline);
        return outline;
    }

    private void endRun() {
        flush();
        if (run != null) {
            parts.add(new Part(Outline.of(run.hull(), runStart, runSize - runGaps), grid));
            points += runSize - runGaps;
            runStart += runSize;
            run = null;
            runSize = 0;
            runGaps = 0;
        }
    }

    private void flush() {
        if (batch.size() > 0) {
            accumulate(batch);
            batch.resize(0);
        }
    }

    private void accumulate(Batch more) {
        zones |= antimeridian.zonesOf(more.xs(), 0, more.size(), grid);
        runGaps += more.gaps();
        if (run == null) {
            run = engine.accumulator();
        }
        run.add(Points.of(more.xs(), more.ys()).slice(0, more.size()));
        runSize += more.size();
    }
}
