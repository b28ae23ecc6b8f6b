package io.github.vqhull.cli.gather;

import io.github.vqhull.HullAccumulator;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.sink.Grid;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one hull of all points. They come in parts, each on one grid: a run that is streamed through an accumulator, or
 * the hull of points that were read in place.
 */
final class WholeHull {
    /** One megabyte of coordinates, so the engine reads a batch from the cache that the parser left it in. */
    private static final int BATCH_POINTS = 1 << 16;

    private record Part(Outline stored, Grid grid) {}

    private final VqHull engine;
    private final List<Part> parts = new ArrayList<>();
    private final double[] xs = new double[BATCH_POINTS];
    private final double[] ys = new double[BATCH_POINTS];
    private int batched;
    private @Nullable HullAccumulator run;
    private long runSize;
    private long runGaps;

    /** The engine must skip points that are not finite. */
    WholeHull(VqHull engine) {
        this.engine = engine;
    }

    void add(double x, double y) {
        xs[batched] = x;
        ys[batched] = y;
        if (++batched == BATCH_POINTS) {
            flush();
        }
    }

    /** Uses up an index, which keeps the accumulator's in step. */
    void addGap() {
        runGaps++;
        add(Double.NaN, Double.NaN);
    }

    void addAll(Points points) {
        flush();
        accumulate(points);
    }

    /** Makes a part of the points since the last one, which end before the index {@code end}. */
    void endRun(Grid grid, long end) {
        flush();
        if (run != null) {
            addPart(Outline.of(run.hull(), end - runSize, runSize - runGaps), grid);
            run = null;
            runSize = 0;
            runGaps = 0;
        }
    }

    void addPart(Outline stored, Grid grid) {
        parts.add(new Part(stored, grid));
    }

    /** Parts on one grid are joined by their stored coordinates, and others by their real ones. */
    Outline joinParts() {
        if (parts.size() == 1) {
            return parts.getFirst().stored().placedOn(parts.getFirst().grid(), engine);
        }
        Grid common = parts.isEmpty() ? Grid.IDENTITY : parts.getFirst().grid();
        boolean oneGrid = parts.stream().allMatch(part -> part.grid().isSame(common));
        Candidates all = new Candidates(engine);
        for (Part part : parts) {
            all.addAll(oneGrid ? part.stored() : part.stored().placedOn(part.grid(), engine));
        }
        return oneGrid ? all.outline().placedOn(common, engine) : all.outline();
    }

    private void flush() {
        if (batched > 0) {
            accumulate(Points.of(xs, ys).slice(0, batched));
            batched = 0;
        }
    }

    private void accumulate(Points points) {
        if (run == null) {
            run = engine.accumulator();
        }
        run.add(points);
        runSize += points.size();
    }
}
