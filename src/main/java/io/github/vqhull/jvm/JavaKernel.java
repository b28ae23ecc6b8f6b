package io.github.vqhull.jvm;

import io.github.vqhull.jvm.columns.PointList;
import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.jvm.filter.Copier;
import io.github.vqhull.jvm.filter.FilterPass;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.jvm.quickhull.Extremes;
import io.github.vqhull.jvm.quickhull.Quickhull;
import io.github.vqhull.jvm.quickhull.SignedZeros;
import io.github.vqhull.jvm.small.Lanes;
import io.github.vqhull.jvm.small.SmallHulls;
import io.github.vqhull.kernel.HullStream;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Vertices;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The driver of both pure-Java backends: the way for small hulls, or else the filter and Quickhull. */
public final class JavaKernel implements Kernel {
    // In place, the filter may hold one point in this many, or a few more, before Quickhull takes over. With the
    // copies that growing makes, that is under a tenth of the input's bytes.
    private static final int IN_PLACE_RATIO = 256;
    private static final int IN_PLACE_CANDIDATES = 1 << 15;

    // Up to this many points, an octagon is a quicker filter than one built from a sample.
    private static final int SMALL_POINTS = 8192;

    private final Loops loops;
    private final SmallHulls small;

    /** Makes a backend from its inner loops. Without lanes, small groups are solved one by one. */
    public JavaKernel(Loops loops, @Nullable Lanes lanes) {
        this.loops = loops;
        small = new SmallHulls(loops, lanes);
    }

    /** Returns the backend that needs no JVM flag. */
    public static JavaKernel scalar() {
        return new JavaKernel(ScalarLoops.INSTANCE, null);
    }

    @Override
    public String instructionSet() {
        return loops.instructionSet();
    }

    @Override
    public Vertices hull(Source source, Settings settings) {
        if (source.count() <= SMALL_POINTS) {
            return small.hull(source, settings);
        }
        Source points = source.unwrapped();
        Quickhull quickhull = new Quickhull(loops, settings.quickhullOnly(), settings.threads());
        PointList candidates = filter(points, settings, quickhull, Long.MAX_VALUE)
                .orElseGet(() -> Copier.copyAll(loops, settings, quickhull, points, 0));
        quickhull.forSurvivors(candidates.size(), points.count()).reduce(candidates);
        return candidates.vertices();
    }

    /**
     * Moves the vertices to the front of the points, and returns their number.
     *
     * @param writable gives the memory behind the points, or behind a shared view of them
     */
    public long hullInPlace(Source points, Function<Source, PointSpan> writable, Settings settings) {
        long count = points.count();
        Quickhull quickhull = new Quickhull(loops, settings.quickhullOnly(), settings.threads());
        Optional<PointList> few =
                filter(points.unwrapped(), settings, quickhull, count / IN_PLACE_RATIO + IN_PLACE_CANDIDATES);
        if (few.isEmpty()) {
            return quickhullInPlace(points, writable, settings);
        }
        PointList hull = few.get();
        quickhull.forSurvivors(hull.size(), count).reduce(hull);
        long size = Math.min(hull.size(), count); // a point that changed after it was sampled counts twice
        writable.apply(points).copy(0, hull.points(), 0, size);
        return size;
    }

    @Override
    public Batch hulls(Source points, long[] offsets, int from, int to, Settings settings) {
        int[] ends = new int[to - from];
        return new Batch(small.hulls(points, offsets, from, settings, ends), ends);
    }

    @Override
    public HullStream stream(Settings settings) {
        return new JavaStream(loops, settings);
    }

    /** Returns what the filter leaves, or nothing if it is not wanted, is of no use, or leaves more than the limit. */
    private Optional<PointList> filter(Source points, Settings settings, Quickhull quickhull, long limit) {
        if (settings.quickhullOnly() || points.count() < FilterPass.MIN_POINTS) {
            return Optional.empty();
        }
        FilterPass pass = new FilterPass(loops, settings, quickhull, points);
        return pass.sample() && pass.run(limit) ? Optional.of(pass.found()) : Optional.empty();
    }

    private long quickhullInPlace(Source points, Function<Source, PointSpan> writable, Settings settings) {
        Optional<Source> shared = settings.threads() > 1 ? points.shared() : Optional.empty();
        Quickhull quickhull =
                new Quickhull(loops, settings.quickhullOnly(), shared.isPresent() ? settings.threads() : 1);
        PointSpan columns = writable.apply(shared.orElse(points));
        SignedZeros zeros = new SignedZeros();
        Extremes extremes = quickhull.extremes(columns, points.count(), zeros);
        if (extremes.firstNonFinite() != NonFinitePoint.NONE && !settings.skipNonFinite()) {
            throw new NonFinitePoint(extremes.firstNonFinite());
        }
        long size = quickhull.solve(columns, points.count(), extremes);
        zeros.restore(columns, size);
        return size;
    }
}
