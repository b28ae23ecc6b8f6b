package io.github.vqhull.cli.gather;

import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.sink.Batch;
import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.sink.Grid;
import io.github.vqhull.cli.sink.Request;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.jvm.JavaKernel;
import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.sphere.Position;
import io.github.vqhull.sphere.RunningSphericalHull;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hulls on the sphere: of all points, of each group or of each feature. */
final class SphericalHulls implements Gathering {
    private static final int BATCH_POINTS = 1 << 16;
    private static final Kernel KERNEL = JavaKernel.scalar(); // quicker than any reader
    private static final Settings SKIPPING_GAPS = new Settings(false, 1, true);

    interface FeatureTarget {
        void accept(NamedHull hull) throws IOException;
    }

    private static final class Tally {
        final RunningSphericalHull hull = new RunningSphericalHull();
        long points;

        Outline outline() {
            return Outline.of(hull.hull(), points);
        }
    }

    private final Request request;
    private final @Nullable GroupNames names;
    private final Supplier<String> input;
    private final Target target;
    private final FeatureTarget featureTarget;
    private final List<Tally> groups = new ArrayList<>();

    /** The latest points and gaps, in degrees. A feature's group is known only at its end. */
    private final Batch pending = new Batch(1 << 10);

    /** What came before those in the current feature, or in the whole input if features do not matter. */
    private Tally earlier = new Tally();

    private Grid grid = Grid.IDENTITY;
    private long nextIndex;
    private long features;

    SphericalHulls(
            Request request,
            @Nullable GroupNames names,
            long firstIndex,
            Supplier<String> input,
            Target target,
            FeatureTarget featureTarget) {
        this.request = request;
        this.names = names;
        this.input = input;
        this.target = target;
        this.featureTarget = featureTarget;
        nextIndex = firstIndex;
    }

    @Override
    public void useGrid(Grid stored) {
        grid = stored;
    }

    @Override
    public void add(double x, double y) throws BadInputException {
        requireOnSphere(grid.x(x), grid.y(y));
        pending.add(grid.x(x), grid.y(y), 0);
        advance();
    }

    @Override
    public void addGap() {
        pending.addGap();
        advance();
    }

    @Override
    public void addAll(Batch points) throws BadInputException {
        for (int i = 0; i < points.size(); i++) {
            if (Double.isNaN(points.xs()[i])) {
                addGap();
            } else {
                add(points.xs()[i], points.ys()[i]);
                if (names != null) {
                    settle(points.labels()[i]);
                }
            }
        }
    }

    @Override
    public void endFeature(Feature feature) throws IOException {
        if (names != null) {
            settle(names.labelOf(feature));
        } else if (request.eachFeature()) {
            flush(earlier);
            List<Attribute> attributes = request.attributes() ? feature.attributes() : List.of();
            featureTarget.accept(new NamedHull(Long.toString(features++), attributes, earlier.outline()));
            earlier = new Tally();
        }
    }

    @Override
    public void skipFeature() {
        features++;
    }

    @Override
    public void finish() throws IOException {
        if (names != null) {
            for (int label = 0; label < names.size(); label++) {
                target.accept(names.valuesOf(label), group(label).outline());
            }
        } else if (!request.eachFeature()) {
            flush(earlier);
            target.accept(List.of(), earlier.outline());
        }
    }

    /** Such a point is never skipped: if the columns are swapped, the points that are left are wrong too. */
    private void requireOnSphere(double longitude, double latitude) throws BadInputException {
        if (!Position.isValid(longitude, latitude)) {
            throw new BadInputException(
                    input.get(),
                    "the point with index " + nextIndex + " is (" + longitude + ", " + latitude
                            + "), but a latitude must be from -90 to 90. Are longitude and latitude swapped? In a table, --x names"
                            + " the longitude and --y the latitude.");
        }
    }

    private void advance() {
        nextIndex++;
        if (pending.size() == BATCH_POINTS) {
            flush(earlier);
        }
    }

    /** Gives the current feature's points to a group. */
    private void settle(int label) {
        Tally group = group(label);
        flush(group);
        if (earlier.points > 0) {
            group.hull.merge(earlier.hull);
            group.points += earlier.points;
            earlier = new Tally();
        }
    }

    private Tally group(int label) {
        while (groups.size() <= label) {
            groups.add(new Tally());
        }
        return groups.get(label);
    }

    private void flush(Tally into) {
        int size = pending.size();
        if (size == 1 && pending.gaps() == 0) { // a row of a table
            into.hull.add(pending.xs()[0], pending.ys()[0], nextIndex - 1);
        } else {
            into.hull.add(ArraySource.of(pending.xs(), pending.ys(), size), nextIndex - size, KERNEL, SKIPPING_GAPS);
        }
        into.points += size - pending.gaps();
        pending.resize(0);
    }
}
