package io.github.vqhull.cli.gather;

import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.sink.Batch;
import io.github.vqhull.cli.sink.Crs;
import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.sink.Grid;
import io.github.vqhull.cli.sink.Labels;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.sink.Request;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Numbers the points of all inputs in one sequence, has them gathered into hulls, and hands those to a writer. */
public final class Gatherer implements PointSink {
    /** Mapped points between two redraws of the progress bar. */
    private static final long SLICE_POINTS = 1 << 25;

    private final VqHull strict;
    private final VqHull skipping;
    private final Wishes wishes;
    private final Request request;
    private final HullWriter writer;
    private final Consumer<String> notes;
    private final Sample sample;
    private final Rejects rejects;
    private final Systems systems;
    private final Antimeridian antimeridian = new Antimeridian();
    private Gathering gathering;
    private @Nullable GroupNames names;
    private String input = "";
    private Grid grid = Grid.IDENTITY;
    private long count;
    private boolean inFeature;
    private int latestSrid;
    private long withoutHull;
    private String firstWithoutHull = "";

    /** The notes are sentences for standard error. */
    public Gatherer(VqHull.Builder engine, Wishes wishes, HullWriter writer, Consumer<String> notes) {
        strict = engine.skipNonFinite(false).build();
        skipping = engine.skipNonFinite(true).build();
        this.wishes = wishes;
        this.writer = writer;
        this.notes = notes;
        boolean eachFeature = wishes.each() == Wishes.Each.FEATURE;
        request = new Request(
                wishes.groupBy(),
                eachFeature,
                eachFeature && wishes.attributes(),
                wishes.skipInvalid(),
                strict.threads());
        sample = new Sample(wishes.sample());
        rejects = new Rejects(wishes.skipInvalid());
        systems = new Systems(wishes.crs(), notes);
        gathering = newGathering();
        if (wishes.sphere()) {
            antimeridian.watch();
        }
    }

    /** Starts a file or folder, whose name is as the user gave it. */
    public void beginInput(String name) {
        input = name;
    }

    public void endInput() throws IOException {
        if (wishes.each() == Wishes.Each.FILE) {
            endGathering();
            gathering = newGathering();
        }
    }

    /** Writes the hulls that are left, with a note on anything that the user should know of the result. */
    public void finish() throws IOException {
        rejects.summary(count).ifPresent(notes);
        if (count == 0) {
            note("The input has no points.");
        }
        if (wishes.each() != Wishes.Each.FILE) {
            endGathering();
        }
        if (withoutHull > 0) {
            note("Warning: the points of " + BadInputException.quote(firstWithoutHull)
                    + (withoutHull > 1 ? " and of " + (withoutHull - 1) + " more" : "")
                    + " fit in no open hemisphere. Such a hull is written without vertices.");
        }
        antimeridian.warning().ifPresent(notes);
        writer.finish(findings());
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public void declare(Crs crs, String place) throws BadInputException {
        systems.declare(crs, place);
        if (systems.crs().isWgs84()) {
            markGeographic();
        } else if (wishes.sphere() && Systems.isProjected(systems.crs())) {
            throw new BadInputException(
                    place, "the coordinate system is projected, but --sphere needs longitude and latitude.");
        }
    }

    @Override
    public void declareSrid(int srid, String place) throws BadInputException {
        if (srid > 0 && srid != latestSrid) {
            latestSrid = srid;
            declare(Crs.ofEpsg(srid), place);
        }
    }

    @Override
    public void markGeographic() {
        antimeridian.watch();
    }

    @Override
    public void beginFeature() {
        inFeature = true;
    }

    @Override
    public void endFeature(Feature feature) throws IOException {
        inFeature = false;
        gathering.endFeature(feature);
    }

    @Override
    public void useGrid(Grid stored) {
        gathering.useGrid(stored);
        grid = stored;
    }

    @Override
    public void add(double x, double y) throws BadInputException {
        if (count >= sample.wanted()) {
            sample.offer(count, grid.x(x), grid.y(y));
        }
        gathering.add(x, y);
        count++;
    }

    @Override
    public Labels labels() {
        return Objects.requireNonNull(names);
    }

    @Override
    public void addAll(Batch points) throws BadInputException {
        sample.offerAll(count, Points.of(points.xs(), points.ys()).slice(0, points.size()), grid);
        gathering.addAll(points);
        count += points.size();
    }

    @Override
    public void addAll(Points stored, Grid storedOn, Source source) throws BadInputException {
        if (wishes.sphere()) {
            addOneByOne(stored, storedOn, source);
            return;
        }
        if (!(gathering instanceof WholeHull whole)) {
            throw new IllegalStateException("Points in place have no features");
        }
        long step = source.progress().isShown() ? SLICE_POINTS : stored.size();
        for (long from = 0; from < stored.size(); from += step) {
            Points slice = stored.slice(from, Math.min(stored.size(), from + step));
            whole.addPart(outlineOf(slice, source.name(), from), storedOn, slice.size());
            sample.offerAll(count, slice, storedOn);
            count += slice.size();
            source.progress().update(from + slice.size(), stored.size());
        }
    }

    @Override
    public void leaveOut() {
        gathering.addGap();
        count++;
        if (!inFeature) {
            gathering.skipFeature();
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

    private void addOneByOne(Points stored, Grid storedOn, Source source) throws BadInputException {
        Grid before = grid;
        useGrid(storedOn);
        for (long i = 0; i < stored.size(); i++) {
            double x = stored.x(i);
            double y = stored.y(i);
            if (Double.isFinite(x) && Double.isFinite(y)) {
                add(x, y);
            } else {
                reject(source.name(), PointSink.notFinite(i, x, y));
            }
            if (i % SLICE_POINTS == 0) {
                source.progress().update(i, stored.size());
            }
        }
        useGrid(before);
    }

    private Findings findings() {
        return new Findings(systems.crs(), latestSrid != 0, antimeridian.isWatching(), sample);
    }

    private Gathering newGathering() {
        if (request.isGrouped()) {
            names = new GroupNames(wishes.groupBy(), wishes.maxGroups(), () -> BadInputException.visible(input));
        }
        if (wishes.sphere()) {
            return new SphericalHulls(request, names, count, () -> input, this::write, this::write);
        } else if (request.eachFeature()) {
            return new FeatureHulls(skipping, request.attributes(), antimeridian, writer, this::findings);
        }
        return names == null
                ? new WholeHull(skipping, count, antimeridian, this::write)
                : new GroupHulls(skipping, names, count, antimeridian, this::write);
    }

    private void endGathering() throws IOException {
        if (names != null) {
            names.lookAlikes().ifPresent(notes);
        }
        gathering.finish();
    }

    private void write(List<Attribute> groupValues, Outline hull) throws IOException {
        List<Attribute> values = groupValues;
        if (wishes.each() == Wishes.Each.FILE) {
            values = new ArrayList<>(groupValues);
            values.addFirst(Attribute.text(wishes.groupBy().contains("file") ? "input file" : "file", input));
        }
        write(NamedHull.byValues(values, hull));
    }

    private void write(NamedHull hull) throws IOException {
        if (hull.outline().fitsNoHemisphere()) {
            if (!wishes.isMany()) {
                throw new BadInputException(
                        input,
                        "The points fit in no open hemisphere, so no convex polygon on the sphere holds them. Divide"
                                + " them with --group-by or --each, or leave out --sphere.");
            }
            firstWithoutHull = withoutHull++ == 0 ? hull.name() : firstWithoutHull;
        }
        writer.write(hull, findings());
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
