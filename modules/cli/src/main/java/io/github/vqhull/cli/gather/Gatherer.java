package io.github.vqhull.cli.gather;

import io.github.vqhull.HullAccumulator;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Progress;
import io.github.vqhull.cli.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SequencedMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Numbers the points of all inputs in one sequence, and keeps their hull, or one for each group. */
public final class Gatherer {
    /** One megabyte of coordinates, so the engine reads a batch from the cache that the parser left it in. */
    private static final int BATCH_POINTS = 1 << 16;

    /** Mapped points between two redraws of the progress bar. */
    private static final long SLICE_POINTS = 1 << 25;

    /** What the user asked for. */
    public record Wishes(@Nullable String groupBy, int maxGroups, boolean skipInvalid, boolean sample) {}

    private record Part(Outline stored, Grid grid) {}

    private final VqHull strict;
    private final VqHull skipping;
    private final Wishes wishes;
    private final Consumer<String> notes;
    private final Sample sample;
    private final List<Part> parts = new ArrayList<>();
    private final Groups groups;
    private final double[] xs = new double[BATCH_POINTS];
    private final double[] ys = new double[BATCH_POINTS];
    private @Nullable HullAccumulator running;
    private Grid runningGrid = Grid.IDENTITY;
    private int batched;
    private long runningSize;
    private long runningValid;
    private long count;
    private long skipped;
    private String firstSkipped = "";
    private boolean geographic;
    private long longitudes;

    /** The notes are sentences for standard error. */
    public Gatherer(VqHull.Builder engine, Wishes wishes, Consumer<String> notes) {
        strict = engine.skipNonFinite(false).build();
        skipping = engine.skipNonFinite(true).build();
        this.wishes = wishes;
        this.notes = notes;
        groups = new Groups(strict, wishes.maxGroups());
        sample = new Sample(wishes.sample());
    }

    /** Returns the column or property to group by. A reader must then give each point a group. */
    public @Nullable String groupBy() {
        return wishes.groupBy();
    }

    public int threads() {
        return strict.threads();
    }

    public void note(String sentence) {
        notes.accept(sentence);
    }

    /** Says that x is a longitude. */
    public void markGeographic() {
        geographic = true;
    }

    /** Says how the points that are added singly from now on are stored. */
    public void useGrid(Grid stored) {
        endRun();
        runningGrid = stored;
    }

    /** Adds a finite point. */
    public void add(double x, double y) {
        if (geographic) {
            longitudes |= Longitudes.zoneOf(x);
        }
        runningValid++;
        number(x, y);
        batch(x, y);
    }

    /** Adds the first finite points of an array that has x and y in turn. They are not needed after the call. */
    public void addAll(double[] xy, int points) {
        for (int i = 0; geographic && i < points; i++) {
            longitudes |= Longitudes.zoneOf(xy[2 * i]);
        }
        Points all = Points.interleaved(xy).slice(0, points);
        sample.offerAll(count, all, runningGrid);
        if (batched > 0) {
            flush();
        }
        accumulate(all);
        runningValid += points;
        count += points;
    }

    /** Adds a finite point to a group. */
    public void add(Candidates group, double x, double y) {
        group.add(x, y, number(x, y));
    }

    /** Counts a point that is not valid and leaves it out, or refuses it. */
    public void reject(String place, String cause) throws BadInputException {
        countRejected(place, cause);
        count++;
        if (wishes.groupBy() == null) {
            batch(Double.NaN, Double.NaN); // keeps the accumulator's indices in step
        }
    }

    /** Returns the cause for rejecting a point of a binary file, which has no lines to name. */
    public static String notFinite(long index, double x, double y) {
        return "the point with index " + index + " is (" + x + ", " + y + "), which is not finite.";
    }

    /** Returns the group of this name. Spaces around it and the way that its accents are stored do not matter. */
    public Candidates group(String name, Source source, long line) throws BadInputException {
        return groups.named(name, source, line);
    }

    /** Returns a place for points whose group is not known yet. */
    public Candidates unnamedGroup() {
        return new Candidates(strict);
    }

    /** Moves the latest points into their group. */
    public void join(Candidates group, Candidates unnamed) {
        group.addAll(unnamed);
    }

    /** Adds points where they lie. They are not needed after the call. */
    public void addAll(Points stored, Grid grid, String name, Progress progress) throws BadInputException {
        endRun();
        long step = progress.isShown() ? SLICE_POINTS : stored.size();
        for (long from = 0; from < stored.size(); from += step) {
            Points slice = stored.slice(from, Math.min(stored.size(), from + step));
            parts.add(new Part(outlineOf(slice, name, from), grid));
            sample.offerAll(count, slice, grid);
            count += slice.size();
            progress.update(from + slice.size(), stored.size());
        }
    }

    /** Ends the gathering, with a note on anything that the user should know of the result. */
    public Result result() {
        endRun();
        if (skipped > 0) {
            note(String.format(
                    Locale.ROOT, "Skipped %,d invalid of %,d rows. The first: %s", skipped, count, firstSkipped));
        } else if (count == 0) {
            note("The input has no points.");
        }
        groups.lookAlikes().ifPresent(this::note);
        boolean straddles = Longitudes.straddle(longitudes) || groups.anyStraddles();
        SequencedMap<String, Outline> hulls = groups.drain();
        if (wishes.groupBy() == null) {
            hulls.put("", joinParts());
        }
        if (geographic && straddles) {
            note("Warning: the points seem to straddle the antimeridian. Longitude and latitude are taken as a plane,"
                    + " so the hull goes the long way round. Add 360 to negative longitudes to avoid that.");
        }
        return new Result(hulls, wishes.groupBy() != null, sample, strict);
    }

    private long number(double x, double y) {
        if (count >= sample.wanted()) {
            sample.offer(count, runningGrid.x(x), runningGrid.y(y));
        }
        return count++;
    }

    private void countRejected(String place, String cause) throws BadInputException {
        if (!wishes.skipInvalid()) {
            throw new BadInputException(place, cause + " Use --skip-invalid to leave such rows out.");
        }
        if (skipped++ == 0) {
            firstSkipped = place + ": " + cause;
        }
    }

    private Outline outlineOf(Points slice, String name, long firstRow) throws BadInputException {
        try {
            return Outline.of(strict.hull(slice), count, slice.size());
        } catch (IllegalArgumentException refusal) {
            long before = skipped;
            for (long i = 0; i < slice.size(); i++) {
                if (Double.isFinite(slice.x(i)) && Double.isFinite(slice.y(i))) {
                    continue;
                }
                if (skipped > 0) {
                    skipped++;
                } else {
                    countRejected(name, notFinite(firstRow + i, slice.x(i), slice.y(i)));
                }
            }
            if (skipped == before) {
                throw refusal;
            }
            return Outline.of(skipping.hull(slice), count, slice.size() - (skipped - before));
        }
    }

    private void batch(double x, double y) {
        xs[batched] = x;
        ys[batched] = y;
        if (++batched == BATCH_POINTS) {
            flush();
        }
    }

    private void flush() {
        accumulate(Points.of(xs, ys).slice(0, batched));
        batched = 0;
    }

    private void accumulate(Points points) {
        if (running == null) {
            running = skipping.accumulator();
        }
        running.add(points);
        runningSize += points.size();
    }

    private void endRun() {
        if (batched > 0) {
            flush();
        }
        if (running != null) {
            parts.add(new Part(Outline.of(running.hull(), count - runningSize, runningValid), runningGrid));
            running = null;
            runningSize = 0;
            runningValid = 0;
        }
    }

    /** Parts on one grid are joined by their stored coordinates, and others by their real ones. */
    private Outline joinParts() {
        if (parts.size() == 1) {
            return parts.getFirst().stored().placedOn(parts.getFirst().grid(), strict);
        }
        Grid common = parts.isEmpty() ? Grid.IDENTITY : parts.getFirst().grid();
        boolean oneGrid = parts.stream().allMatch(part -> part.grid().isSame(common));
        Candidates all = unnamedGroup();
        for (Part part : parts) {
            all.addAll(oneGrid ? part.stored() : part.stored().placedOn(part.grid(), strict));
        }
        return oneGrid ? all.outline().placedOn(common, strict) : all.outline();
    }
}
