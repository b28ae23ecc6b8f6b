package io.github.vqhull;

import static java.util.Objects.requireNonNull;

import io.github.vqhull.backend.BackendChoice;
import io.github.vqhull.backend.BackendName;
import io.github.vqhull.groups.Groups;
import io.github.vqhull.groups.HullsByLabel;
import io.github.vqhull.groups.Offsets;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.measure.Ring;
import io.github.vqhull.segments.SegmentSource;
import io.github.vqhull.sphere.RunningSphericalHull;
import io.github.vqhull.stream.RunningGroups;
import io.github.vqhull.stream.RunningHull;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * An engine that computes hulls. It is immutable and thread-safe, owns no threads and needs no closing.
 *
 * {@snippet :
 * VqHull engine = VqHull.builder().threads(2).skipNonFinite(true).build();
 * Hull hull = engine.hull(Points.interleaved(new float[] {0, 0, 4, 0, 1, 1, 2, 3}));
 * }
 *
 * <p>Every method takes O(n log n) time at worst. If another thread changes the coordinates during a call, the answer
 * is unspecified, but the call ends and touches no other memory. Running out of memory, native or not, is an {@link
 * OutOfMemoryError}.
 */
public final class VqHull {
    // Not set by a static initialiser, whose failure would be an Error and would lose its message on the second call.
    private static volatile @Nullable VqHull standard;

    private final BackendChoice choice;
    private final Kernel kernel;
    private final Settings settings;

    private VqHull(BackendChoice choice, Settings settings) {
        this.choice = choice;
        this.kernel = choice.kernel();
        this.settings = settings;
    }

    /** {@return a builder with the default settings} */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the engine with the default settings. */
    static VqHull standard() {
        VqHull engine = standard;
        if (engine == null) {
            engine = builder().build();
            standard = engine;
        }
        return engine;
    }

    /**
     * {@return the hull of the points} They are only read.
     *
     * @param points the points
     * @throws IllegalArgumentException if a coordinate is NaN or infinite and this engine does not skip such points;
     *     the message gives the lowest index at fault
     * @throws IllegalStateException if the points' arena is closed
     * @throws WrongThreadException if the points' arena is confined to another thread
     */
    public Hull hull(Points points) {
        Source source = requireNonNull(points, "points").readable();
        try {
            return new Hull(Ring.of(kernel.hull(source, settings)));
        } catch (NonFinitePoint fault) {
            throw notFinite(source, fault, 0);
        }
    }

    /**
     * Moves the hull's vertices to the front of two segments of doubles, in the order of {@link Hull}, and leaves the
     * rest of them unspecified. Nothing is written if the input is refused.
     *
     * @param x the x coordinates
     * @param y the y coordinates
     * @return the number of vertices
     * @throws IllegalArgumentException if the segments differ in size, do not hold whole doubles, are read-only or
     *     overlap, or if a coordinate is NaN or infinite and this engine does not skip such points
     * @throws IllegalStateException if a segment's arena is closed
     * @throws WrongThreadException if a segment's arena is confined to another thread
     */
    public long hullInPlace(MemorySegment x, MemorySegment y) {
        SegmentSource source = Points.of(x, y).readable();
        if (x.isReadOnly() || y.isReadOnly()) {
            throw new IllegalArgumentException((x.isReadOnly() ? "x" : "y")
                    + " is read-only, but hullInPlace writes to it. Use hull, which only reads.");
        }
        if (source.count() == 0) {
            return 0;
        }
        if (x.asOverlappingSlice(y).isPresent()) {
            throw new IllegalArgumentException(
                    "x and y overlap, but hullInPlace writes to both. Use hull, which only reads.");
        }
        try {
            return choice.hullInPlace(source, settings);
        } catch (NonFinitePoint fault) {
            throw notFinite(source, fault, 0);
        }
    }

    /**
     * Computes one hull for each group of consecutive points, in parallel across groups. Group {@code g} is the points
     * from {@code offsets[g]} up to {@code offsets[g + 1]}, and may be empty. Points in no group are not read.
     *
     * <p>The hulls' indices count in {@code points}. Hulls of neighbouring small groups share their storage, so one
     * that is kept may keep up to a megabyte alive.
     *
     * @param points the points of all groups
     * @param offsets where each group starts, and then where the last ends
     * @return an unmodifiable list with a hull for each group
     * @throws IllegalArgumentException if the offsets are empty, decrease or leave the points, or if a coordinate in a
     *     group is NaN or infinite and this engine does not skip such points
     * @throws IllegalStateException if the points' arena is closed
     * @throws WrongThreadException if the points' arena is confined to another thread
     */
    public List<Hull> hulls(Points points, long[] offsets) {
        return hulls(points, Offsets.of(requireNonNull(offsets, "offsets")));
    }

    /**
     * Does what {@link #hulls(Points, long[])} does, for offsets that are ints.
     *
     * @param points the points of all groups
     * @param offsets where each group starts, and then where the last ends
     * @return an unmodifiable list with a hull for each group
     */
    public List<Hull> hulls(Points points, int[] offsets) {
        return hulls(points, Offsets.of(requireNonNull(offsets, "offsets")));
    }

    /**
     * Does what {@link #hulls(Points, long[])} does, for offsets in a segment, such as the offset buffer of an Arrow
     * list. The whole segment is read, at any alignment, so slice off any padding.
     *
     * @param points the points of all groups
     * @param offsets where each group starts, and then where the last ends
     * @param layout {@code JAVA_INT} or {@code JAVA_LONG}, in the machine's byte order
     * @return an unmodifiable list with a hull for each group
     * @throws IllegalArgumentException also if the layout is another, or the segment does not hold whole offsets
     * @throws IllegalStateException if an arena is closed
     * @throws WrongThreadException if an arena is confined to another thread
     */
    public List<Hull> hulls(Points points, MemorySegment offsets, ValueLayout layout) {
        return hulls(points, SegmentOffsets.of(offsets, layout));
    }

    private List<Hull> hulls(Points points, Offsets offsets) {
        Source source = requireNonNull(points, "points").readable();
        try {
            return new HullList(Groups.hulls(kernel, source, offsets, settings));
        } catch (NonFinitePoint fault) {
            throw notFinite(source, fault, 0);
        }
    }

    /**
     * Computes one hull for each label, of points that may come in any order. The hulls' indices count in {@code
     * points}, and a label without points has an empty hull. Hulls of neighbouring labels share their storage.
     *
     * <p>When labels have hundreds of points or more, only points near the boundary of a hull are copied. With smaller
     * groups the call takes up to 24 bytes of heap for each point.
     *
     * @param points the points of all groups
     * @param labels the group of each point, from 0 up to {@code groups}, or -1 to leave it out whatever its coordinates
     * @param groups the number of groups
     * @return an unmodifiable list with a hull for each group
     * @throws IllegalArgumentException if there are not as many labels as points, {@code groups} is negative, a label is
     *     out of range, or a coordinate in a group is NaN or infinite and this engine does not skip such points; the
     *     message gives the lowest index at fault
     * @throws IllegalStateException if the points' arena is closed
     * @throws WrongThreadException if the points' arena is confined to another thread
     */
    public List<Hull> hullsByLabel(Points points, int[] labels, int groups) {
        Source source = requireNonNull(points, "points").readable();
        try {
            return new HullList(HullsByLabel.of(kernel, source, requireNonNull(labels, "labels"), groups, settings));
        } catch (NonFinitePoint fault) {
            throw notFinite(source, fault, 0);
        }
    }

    /**
     * Computes the hull of points on the sphere, which are only read. The algorithm plays no part.
     *
     * @param points longitudes as x, which may be any finite number, and latitudes as y, both in degrees
     * @return the hull, or a result that says that the points {@linkplain SphericalHull#fitsHemisphere fit in no open
     *     hemisphere}
     * @throws IllegalArgumentException if a latitude is beyond ±90, or a coordinate is NaN or infinite and this engine
     *     does not skip such points; the message gives the lowest index at fault
     * @throws IllegalStateException if the points' arena is closed
     * @throws WrongThreadException if the points' arena is confined to another thread
     */
    public SphericalHull sphericalHull(Points points) {
        Source source = requireNonNull(points, "points").readable();
        RunningSphericalHull running = new RunningSphericalHull();
        try {
            running.add(source, 0, kernel, settings);
        } catch (NonFinitePoint fault) {
            throw notOnSphere(fault.index(), source.x(fault.index()), source.y(fault.index()));
        }
        return new SphericalHull(running.hull());
    }

    /** {@return a new, empty running hull} */
    public HullAccumulator accumulator() {
        return new HullAccumulator(new RunningHull(kernel, settings), settings.skipNonFinite());
    }

    /** {@return a new accumulator that keeps a running hull for each label, and has no groups yet} */
    public GroupAccumulator accumulatorByLabel() {
        return new GroupAccumulator(new RunningGroups(kernel, settings), settings.skipNonFinite());
    }

    /**
     * {@return a collector that gives the hull of a stream's elements} Indices count in encounter order, in a parallel
     * stream too. The index in the message about a refused point counts within that thread's part of the stream.
     *
     * @param <T> the type of the elements
     * @param x gives an element's x coordinate
     * @param y gives an element's y coordinate
     */
    public <T> Collector<T, ?, Hull> collector(ToDoubleFunction<? super T> x, ToDoubleFunction<? super T> y) {
        requireNonNull(x, "x");
        requireNonNull(y, "y");
        return Collector.<T, HullAccumulator, Hull>of(
                this::accumulator,
                (running, element) -> running.add(x.applyAsDouble(element), y.applyAsDouble(element)),
                HullAccumulator::merge,
                HullAccumulator::hull);
    }

    /** {@return the backend in use} */
    public Backend backend() {
        return Backend.valueOf(choice.backend().name());
    }

    /** {@return the name of the instructions that the backend's inner loops use, such as {@code avx512}} */
    public String instructionSet() {
        return kernel.instructionSet();
    }

    /** {@return the algorithm in use} */
    public Algorithm algorithm() {
        return settings.quickhullOnly() ? Algorithm.QUICKHULL : Algorithm.AUTO;
    }

    /** {@return the most threads that one call uses, the caller's included} */
    public int threads() {
        return settings.threads();
    }

    /**
     * {@return one line, for people, that says what runs and why} After a fallback it holds the reason and the remedy,
     * as they were logged.
     */
    public String report() {
        return "Backend " + backend() + " (" + instructionSet() + "), algorithm " + algorithm() + ", " + threads()
                + (threads() == 1 ? " thread. " : " threads. ") + choice.explanation();
    }

    @Override
    public String toString() {
        return "VqHull[backend=" + backend() + ", algorithm=" + algorithm() + ", threads=" + threads()
                + ", skipNonFinite=" + settings.skipNonFinite() + "]";
    }

    static IllegalArgumentException notFinite(Source points, NonFinitePoint fault, long firstIndex) {
        return notFinite(firstIndex + fault.index(), points.x(fault.index()), points.y(fault.index()));
    }

    static IllegalArgumentException notFinite(long index, double x, double y) {
        return new IllegalArgumentException(
                NonFinitePoint.describe(index, x, y) + " Use skipNonFinite(true) to leave such points out.");
    }

    private static IllegalArgumentException notOnSphere(long index, double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            return notFinite(index, x, y);
        }
        return new IllegalArgumentException("The point at index " + index + " is (" + x + ", " + y
                + "), but y is a latitude and must be from -90 to 90. Are longitude and latitude swapped?");
    }

    /** The settings of an engine. A builder is not thread-safe, and may build any number of engines. */
    public static final class Builder {
        private @Nullable Backend backend;
        private Algorithm algorithm = Algorithm.AUTO;
        private int threads; // 0 until it is set
        private boolean skipNonFinite;

        private Builder() {}

        /**
         * Insists on a backend. Unset, it is the one named by the system property {@code vqhull.backend}, or else the
         * fastest that works. A fallback from {@link Backend#NATIVE} is logged once, to the {@link System.Logger} named
         * {@code io.github.vqhull}.
         *
         * @param backend the backend
         * @return this builder
         */
        public Builder backend(Backend backend) {
            this.backend = requireNonNull(backend, "backend");
            return this;
        }

        /**
         * Sets the algorithm. Unset, it is {@link Algorithm#AUTO}.
         *
         * @param algorithm the algorithm
         * @return this builder
         */
        public Builder algorithm(Algorithm algorithm) {
            this.algorithm = requireNonNull(algorithm, "algorithm");
            return this;
        }

        /**
         * Sets the most threads that one call uses, the caller's included. Unset, it is {@link
         * Runtime#availableProcessors()}, or {@code OMP_NUM_THREADS} if that is set and the kernel uses OpenMP. Small
         * inputs stay on the caller's thread.
         *
         * @param threads at least 1
         * @return this builder
         * @throws IllegalArgumentException if {@code threads} is below 1
         */
        public Builder threads(int threads) {
            if (threads < 1) {
                throw new IllegalArgumentException("threads is " + threads + ", but must be at least 1.");
            }
            this.threads = threads;
            return this;
        }

        /**
         * Sets whether points with NaN or infinity are left out. Unset, they are refused. Indices count them either way.
         *
         * @param skip true to leave them out
         * @return this builder
         */
        public Builder skipNonFinite(boolean skip) {
            this.skipNonFinite = skip;
            return this;
        }

        /**
         * {@return an engine with these settings}
         *
         * @throws IllegalStateException if a backend was asked for and cannot run; the message gives the remedy
         */
        public VqHull build() {
            BackendChoice choice = BackendChoice.of(backend == null ? null : BackendName.valueOf(backend.name()));
            int most = threads == 0 ? choice.defaultThreads() : threads;
            return new VqHull(choice, new Settings(algorithm == Algorithm.QUICKHULL, most, skipNonFinite));
        }
    }
}
