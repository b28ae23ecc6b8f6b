package io.github.vqhull.cli.gather;

import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.sink.Crs;
import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.sink.Grid;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.sink.Request;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.util.SequencedMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Numbers the points of all inputs in one sequence, and hands them to the whole hull or to their groups. */
public final class Gatherer implements PointSink {
    /** Mapped points between two redraws of the progress bar. */
    private static final long SLICE_POINTS = 1 << 25;

    /** What the user asked for. */
    public record Wishes(@Nullable String groupBy, int maxGroups, boolean skipInvalid, boolean sample) {}

    private final VqHull strict;
    private final VqHull skipping;
    private final Request request;
    private final Consumer<String> notes;
    private final Sample sample;
    private final Rejects rejects;
    private final WholeHull whole;
    private final Groups groups;
    private final Antimeridian antimeridian = new Antimeridian();
    private Grid grid = Grid.IDENTITY;
    private long count;

    /** The notes are sentences for standard error. */
    public Gatherer(VqHull.Builder engine, Wishes wishes, Consumer<String> notes) {
        strict = engine.skipNonFinite(false).build();
        skipping = engine.skipNonFinite(true).build();
        this.notes = notes;
        request = new Request(wishes.groupBy(), wishes.skipInvalid(), strict.threads());
        sample = new Sample(wishes.sample());
        rejects = new Rejects(wishes.skipInvalid());
        whole = new WholeHull(skipping);
        groups = new Groups(strict, wishes.maxGroups());
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public void declare(Crs crs, String place) {
        if (crs.isWgs84()) {
            markGeographic();
        }
    }

    @Override
    public void markGeographic() {
        antimeridian.watch();
    }

    @Override
    public void beginFeature() {
        // A feature's points are those since the end of the last one.
    }

    @Override
    public void endFeature(Feature feature) throws BadInputException {
        if (request.wantsFeatures()) {
            groups.endFeature(feature);
        }
    }

    @Override
    public void useGrid(Grid stored) {
        whole.endRun(grid, count);
        grid = stored;
    }

    @Override
    public void add(double x, double y) {
        if (count >= sample.wanted()) {
            sample.offer(count, grid.x(x), grid.y(y));
        }
        if (request.wantsFeatures()) {
            groups.add(x, y, count);
        } else {
            antimeridian.see(grid.x(x));
            whole.add(x, y);
        }
        count++;
    }

    @Override
    public void addAll(double[] xy, int points) {
        antimeridian.seeAll(xy, points);
        Points all = Points.interleaved(xy).slice(0, points);
        sample.offerAll(count, all, grid);
        whole.addAll(all);
        count += points;
    }

    @Override
    public void addAll(Points stored, Grid storedOn, Source source) throws BadInputException {
        whole.endRun(grid, count);
        long step = source.progress().isShown() ? SLICE_POINTS : stored.size();
        for (long from = 0; from < stored.size(); from += step) {
            Points slice = stored.slice(from, Math.min(stored.size(), from + step));
            whole.addPart(outlineOf(slice, source.name(), from), storedOn);
            sample.offerAll(count, slice, storedOn);
            count += slice.size();
            source.progress().update(from + slice.size(), stored.size());
        }
    }

    @Override
    public void leaveOut() {
        count++;
        if (!request.wantsFeatures()) {
            whole.addGap();
        }
    }

    @Override
    public void reject(String place, String cause) throws BadInputException {
        rejects.add(place, cause);
        leaveOut();
    }

    @Override
    public void note(String sentence) {
        notes.accept(sentence);
    }

    /** Ends the gathering, with a note on anything that the user should know of the result. */
    public Result result() {
        whole.endRun(grid, count);
        rejects.summary(count).ifPresent(notes);
        if (count == 0) {
            note("The input has no points.");
        }
        groups.lookAlikes().ifPresent(notes);
        antimeridian.warning(groups.anyStraddles()).ifPresent(notes);
        SequencedMap<String, Outline> hulls = groups.drain();
        if (request.groupBy() == null) {
            hulls.put("", whole.joinParts());
        }
        return new Result(hulls, request.groupBy() != null, sample, strict);
    }

    private Outline outlineOf(Points slice, String file, long firstRow) throws BadInputException {
        try {
            return Outline.of(strict.hull(slice), count, slice.size());
        } catch (IllegalArgumentException refusal) {
            long invalid = rejects.addNotFinite(slice, file, firstRow);
            if (invalid == 0) {
                throw refusal;
            }
            return Outline.of(skipping.hull(slice), count, slice.size() - invalid);
        }
    }
}
