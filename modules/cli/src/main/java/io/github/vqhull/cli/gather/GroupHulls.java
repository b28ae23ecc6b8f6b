package io.github.vqhull.cli.gather;

import io.github.vqhull.GroupAccumulator;
import io.github.vqhull.Hull;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.sink.Batch;
import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.sink.Grid;
import io.github.vqhull.cli.source.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A hull for each group, in the order in which the groups first appear. A run of points on one grid shares an accumulator. */
final class GroupHulls implements Gathering {
    private static final int BATCH_POINTS = 1 << 13;

    /** What a group's tally holds: its number of valid points, and its {@link Longitudes}. */
    private static final int POINTS = 0;

    private static final int ZONES = 1;
    private static final int TALLY = 2;

    private final VqHull engine;
    private final GroupNames names;
    private final Antimeridian antimeridian;
    private final Target target;
    private final Map<Integer, List<Part>> earlierRuns = new HashMap<>();
    private Grid grid = Grid.IDENTITY;
    private Grid runGrid = Grid.IDENTITY;
    private GroupAccumulator run;
    private long runStart;
    private long[] tallies = new long[TALLY];

    /** The points of ended features, and those of the current one, whose group is known only at its end. */
    private final Batch labelled = new Batch(BATCH_POINTS);

    private final Batch pending = new Batch(BATCH_POINTS);

    /** What a feature had before it filled {@link #pending}, under the label 0. */
    private @Nullable GroupAccumulator overflow;

    private final long[] overflowTally = new long[TALLY];

    /** The engine must skip points that are not finite. */
    GroupHulls(VqHull engine, GroupNames names, long firstIndex, Antimeridian antimeridian, Target target) {
        this.engine = engine;
        this.names = names;
        this.antimeridian = antimeridian;
        this.target = target;
        run = engine.accumulatorByLabel();
        runStart = firstIndex;
    }

    @Override
    public void useGrid(Grid stored) {
        flush();
        grid = stored;
    }

    @Override
    public void add(double x, double y) {
        pending.add(x, y, 0);
        spillIfFull();
    }

    @Override
    public void addGap() {
        pending.addGap();
        spillIfFull();
    }

    @Override
    public void addAll(Batch points) {
        flush();
        accumulate(points);
    }

    /** A feature without points still makes its group appear. */
    @Override
    public void endFeature(Feature feature) throws BadInputException {
        settle(names.labelOf(feature));
    }

    @Override
    public void finish() throws IOException {
        flush();
        List<Hull> hulls = run.hulls();
        tallies = Arrays.copyOf(tallies, TALLY * names.size());
        for (int label = 0; label < names.size(); label++) {
            List<Part> parts = earlierRuns.isEmpty() ? null : earlierRuns.remove(label);
            parts = parts != null ? parts : new ArrayList<>(1);
            long points = tallies[TALLY * label + POINTS];
            if (label < hulls.size() && hulls.get(label).size() > 0) {
                parts.add(new Part(Outline.of(hulls.get(label), runStart, 0), runGrid));
            }
            Outline outline = Part.join(parts, points, engine);
            antimeridian.judge(tallies[TALLY * label + ZONES], outline);
            target.accept(names.valuesOf(label), outline);
        }
    }

    /** Gives the pending points their label. */
    private void settle(int label) {
        if (overflow != null) {
            flushLabelled();
            currentRun().merge(overflow, new int[] {label});
            overflow = null;
            if (label != Batch.GAP) {
                tallies()[TALLY * label + POINTS] += overflowTally[POINTS];
                tallies()[TALLY * label + ZONES] |= overflowTally[ZONES];
            }
            Arrays.fill(overflowTally, 0);
        }
        for (int i = 0; i < pending.size(); i++) {
            if (pending.labels()[i] == Batch.GAP) {
                labelled.addGap();
            } else {
                labelled.add(pending.xs()[i], pending.ys()[i], label);
            }
        }
        pending.resize(0);
        if (labelled.size() >= BATCH_POINTS) {
            flushLabelled();
        }
    }

    private void spillIfFull() {
        if (pending.size() == BATCH_POINTS) {
            overflow = overflow != null ? overflow : engine.accumulatorByLabel();
            accumulate(pending, overflow, overflowTally);
            pending.resize(0);
        }
    }

    /** Between features only gaps can be pending. */
    private void flush() {
        settle(Batch.GAP);
        flushLabelled();
    }

    private void flushLabelled() {
        accumulate(labelled);
        labelled.resize(0);
    }

    private void accumulate(Batch points) {
        if (points.size() > 0) {
            accumulate(points, currentRun(), tallies());
        }
    }

    private void accumulate(Batch points, GroupAccumulator into, long[] tally) {
        int[] labels = points.labels();
        double[] xs = points.xs();
        int size = points.size();
        for (int i = 0; i < size; i++) {
            if (labels[i] != Batch.GAP) {
                tally[TALLY * labels[i] + POINTS]++;
            }
        }
        for (int i = 0; antimeridian.isWatching() && i < size; i++) {
            if (labels[i] != Batch.GAP) {
                tally[TALLY * labels[i] + ZONES] |= Longitudes.zoneOf(grid.x(xs[i]));
            }
        }
        into.add(
                Points.of(xs, points.ys()).slice(0, size),
                size == labels.length ? labels : Arrays.copyOf(labels, size));
    }

    private long[] tallies() {
        if (tallies.length < TALLY * names.size()) {
            tallies = Arrays.copyOf(tallies, TALLY * (names.size() + names.size() / 2));
        }
        return tallies;
    }

    /** Returns the accumulator for the current grid. Files that share a grid share it too. */
    private GroupAccumulator currentRun() {
        if (!grid.isSame(runGrid)) {
            List<Hull> hulls = run.hulls();
            for (int label = 0; label < hulls.size(); label++) {
                if (hulls.get(label).size() > 0) {
                    earlierRuns
                            .computeIfAbsent(label, _ -> new ArrayList<>())
                            .add(new Part(Outline.of(hulls.get(label), runStart, 0), runGrid));
                }
            }
            runStart += run.count();
            run = engine.accumulatorByLabel();
            runGrid = grid;
        }
        return run;
    }
}
