package io.github.vqhull.sphere;

import io.github.vqhull.jvm.columns.Counts;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Tasks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The hull of points on the sphere that arrive over time. Those that the filter lets through gather as candidates, and
 * are reduced to their hull now and then.
 *
 * <p>The result does not depend on the order of arrival. Of equal points the lowest index wins, and among equal indices
 * the least longitude and then the least latitude. One thread uses it at a time.
 */
public final class RunningSphericalHull {
    private static final int LEAST_CANDIDATES = 32;
    private static final int LEAST_SLABS = 8;
    private static final int MOST_SLABS = 2048;
    private static final int MISSES_PER_SLAB = 8; // fitting costs about half as much as these candidates did
    private static final int CANDIDATES_PER_VERTEX = 3; // so that a scan spends little of its time on old vertices
    private static final int LEAST_PIECES = 16; // shares the work out, and lets the first pieces improve the filter
    private static final int LEAST_POINTS_FOR_KERNEL = 1 << 16; // the kernel fits a filter in each call
    private static final int LEAST_POINTS_TO_SAMPLE = 1024;
    private static final int POINT_BYTES = 96; // a position, and its places in lists
    private static final double GOLDEN_FRACTION = 0.6180339887498949;

    private SphericalPolygon polygon = SphericalPolygon.EMPTY;
    private MeridianSlabs filter = MeridianSlabs.NONE;
    /** Of the filter, once they have been needed. */
    private @Nullable ArraySource corners;

    private final List<Position> candidates = new ArrayList<>();
    /** The points so far, and those of the current batch that are still to come. */
    private long points;
    /** The candidates since the filter was fitted. */
    private long misses;

    /** Adds a point that {@linkplain Position#isValid is valid}. */
    public void add(double longitude, double latitude, long index) {
        points++;
        if (!filter.contains(longitude, latitude)) {
            keep(Position.of(longitude, latitude, index));
        }
    }

    /**
     * Adds a batch that takes the indices from {@code firstIndex} on.
     *
     * @throws NonFinitePoint with the position in the batch of the first point that is not finite, unless such are
     *     skipped, or whose latitude is beyond ±90; some of the other points have then been added
     */
    public void add(Source batch, long firstIndex, Kernel kernel, Settings settings) {
        sample(batch, firstIndex);
        points += batch.count();
        if (batch.count() >= Math.max(LEAST_POINTS_FOR_KERNEL, points / 2)) {
            fitFilter();
        }
        long piecePoints = Counts.clamp(batch.count() / LEAST_PIECES, LEAST_POINTS_FOR_KERNEL, Kernel.FILTER_POINTS);
        int pieces = Math.toIntExact((batch.count() + piecePoints - 1) / piecePoints);
        int threads = Math.min(settings.threads(), pieces);
        Optional<Source> shared = threads > 1 ? batch.shared() : Optional.empty();
        RunningSphericalHull[] workers = new RunningSphericalHull[shared.isPresent() ? threads : 1];
        for (int i = 0; i < workers.length; i++) {
            workers[i] = i == 0 ? this : fork();
        }
        Source source = shared.orElse(batch);
        AtomicLong refused = new AtomicLong(NonFinitePoint.NONE);
        Tasks.run(pieces, workers.length, (piece, worker) -> {
            long from = piece * piecePoints;
            if (from < refused.get()) {
                long to = Math.min(source.count(), from + piecePoints);
                long fault = workers[worker].pass(
                        source.slice(from, to), firstIndex + from, kernel, settings.skipNonFinite());
                if (fault != NonFinitePoint.NONE) {
                    refused.accumulateAndGet(from + fault, Math::min);
                }
            }
        });
        if (refused.get() != NonFinitePoint.NONE) {
            throw new NonFinitePoint(refused.get());
        }
        for (int i = 1; i < workers.length; i++) {
            merge(workers[i]);
        }
    }

    /** Adds the points of another running hull, with the indices that they have there. */
    public void merge(RunningSphericalHull other) {
        other.hull().support().forEach(this::keep);
    }

    /** Returns the hull so far, which later calls do not change. */
    public SphericalPolygon hull() {
        if (!candidates.isEmpty()) {
            List<Position> all = new ArrayList<>(polygon.support());
            all.addAll(candidates);
            polygon = GrahamScan.hull(all);
            candidates.clear();
        }
        return polygon;
    }

    /** Returns about how much heap this takes. */
    public long bytes() {
        return (long) POINT_BYTES * (1 + polygon.support().size() + candidates.size()) + filter.bytes();
    }

    private RunningSphericalHull fork() {
        RunningSphericalHull copy = new RunningSphericalHull();
        copy.polygon = hull();
        copy.filter = filter;
        copy.points = points;
        return copy;
    }

    /** Adds points from all over a batch, since in sorted input those so far say little about the next. */
    private void sample(Source batch, long firstIndex) {
        long draws = batch.count() < LEAST_POINTS_TO_SAMPLE ? 0 : (long) (2 * Math.pow((double) batch.count(), 0.6));
        double fraction = 0;
        for (long k = 0; k < draws; k++) {
            long i = Math.min((long) (fraction * batch.count()), batch.count() - 1);
            double longitude = batch.x(i);
            double latitude = batch.y(i);
            if (Position.isValid(longitude, latitude)) {
                add(longitude, latitude, firstIndex + i);
            }
            fraction += GOLDEN_FRACTION;
            fraction -= Math.floor(fraction);
        }
    }

    /** Returns the position of a point that is refused, or {@link NonFinitePoint#NONE}. */
    private long pass(Source piece, long firstIndex, Kernel kernel, boolean skipNonFinite) {
        Optional<long[]> listed = piece.count() < LEAST_POINTS_FOR_KERNEL ? Optional.empty() : listed(piece, kernel);
        if (listed.isPresent()) {
            for (long i : listed.get()) {
                double longitude = piece.x(i);
                double latitude = piece.y(i);
                if (!filter.contains(longitude, latitude)
                        && !admit(longitude, latitude, firstIndex + i, skipNonFinite)) {
                    return i;
                }
            }
            return NonFinitePoint.NONE;
        }
        PointReader reader = PointReader.forBlocksOf(piece.count(), ScalarLoops.INSTANCE);
        double[] xs = reader.buffer().x;
        double[] ys = reader.buffer().y;
        for (long at = 0; at < piece.count(); at += PointReader.POINTS) {
            int count = (int) Math.min(PointReader.POINTS, piece.count() - at);
            reader.read(piece, at, count);
            for (int i = filter.skip(xs, ys, 0, count); i < count; i = filter.skip(xs, ys, i + 1, count)) {
                if (!admit(xs[i], ys[i], firstIndex + at + i, skipNonFinite)) {
                    return at + i;
                }
            }
        }
        return NonFinitePoint.NONE;
    }

    /** Asks the planar filter which points are worth a look. */
    private Optional<long[]> listed(Source piece, Kernel kernel) {
        if (corners == null) {
            corners = filter.innerCorners(kernel);
        }
        return kernel.filter(piece, corners);
    }

    /** Keeps or skips a point, or says that it is refused. */
    private boolean admit(double longitude, double latitude, long index, boolean skipNonFinite) {
        if (Position.isValid(longitude, latitude)) {
            keep(Position.of(longitude, latitude, index));
            return true;
        }
        return skipNonFinite && !(Double.isFinite(longitude) && Double.isFinite(latitude));
    }

    /** Reduces only when the candidates outnumber the vertices, so each pays for a constant share of a scan. */
    private void keep(Position point) {
        if (!polygon.fitsHemisphere()) {
            filter = MeridianSlabs.ALL;
            corners = null;
            return;
        }
        candidates.add(point);
        misses++;
        if (candidates.size()
                >= LEAST_CANDIDATES
                        + (long) CANDIDATES_PER_VERTEX * polygon.support().size()) {
            hull();
            if (misses >= (long) MISSES_PER_SLAB * slabs()) {
                fitFilter();
            }
        }
    }

    private void fitFilter() {
        filter = MeridianSlabs.within(hull(), slabs());
        corners = null;
        misses = 0;
    }

    /** k slabs cost k to fit, and miss some 2/k of the points. */
    private int slabs() {
        return (int) Math.max(LEAST_SLABS, Math.min(Math.sqrt((double) points) / 4, MOST_SLABS));
    }
}
