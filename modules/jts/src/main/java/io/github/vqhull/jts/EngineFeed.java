package io.github.vqhull.jts;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;

import io.github.vqhull.Hull;
import io.github.vqhull.HullAccumulator;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** The feed for an engine, which reads packed sequences in place. It is this module's only class that needs Java 25. */
final class EngineFeed extends SequenceFeed {
    // Built on first use, so that a caller with its own engine never loads another backend.
    private static volatile @Nullable Supplier<SequenceFeed> standard;

    private final VqHull engine;

    /** A packed sequence that precedes the buffer's points. It waits because it may be the whole input. */
    private @Nullable Points waiting;

    private @Nullable HullAccumulator running;

    private EngineFeed(VqHull engine) {
        this.engine = engine;
    }

    static Supplier<SequenceFeed> of(VqHull engine) {
        return () -> new EngineFeed(engine);
    }

    static Supplier<SequenceFeed> ofDefaultEngine() {
        Supplier<SequenceFeed> feeds = standard;
        if (feeds == null) {
            feeds = of(VqHull.builder().build());
            standard = feeds;
        }
        return feeds;
    }

    @Override
    boolean takeInPlace(CoordinateSequence sequence) {
        return switch (sequence) {
            case PackedCoordinateSequence.Double packed ->
                takeInPlace(MemorySegment.ofArray(packed.getRawCoordinates()), JAVA_DOUBLE, packed);
            case PackedCoordinateSequence.Float packed ->
                takeInPlace(MemorySegment.ofArray(packed.getRawCoordinates()), JAVA_FLOAT, packed);
            default -> false;
        };
    }

    private boolean takeInPlace(MemorySegment ordinates, ValueLayout type, CoordinateSequence sequence) {
        flush();
        if (waiting != null) {
            running();
        }
        long bytes = type.byteSize();
        waiting = Points.strided(ordinates, type, 0, bytes, bytes * sequence.getDimension(), sequence.size());
        return true;
    }

    @Override
    void take(double[] x, double[] y, int count) {
        running().add(Points.of(x, y).slice(0, count));
    }

    @Override
    Corners hull(double[] x, double[] y, int count) {
        Points last = Points.of(x, y).slice(0, count);
        if (running == null && (waiting == null || count == 0)) {
            return new OfHull(engine.hull(waiting == null ? last : waiting));
        }
        return new OfHull(running().add(last).hull());
    }

    @Override
    IntFunction<Corners> hulls(double[] x, double[] y, int[] offsets) {
        List<Hull> hulls = engine.hulls(Points.of(x, y), offsets);
        return group -> new OfHull(hulls.get(group));
    }

    /** Returns the running hull, with all that has been taken. */
    private HullAccumulator running() {
        if (running == null) {
            running = engine.accumulator();
        }
        if (waiting != null) {
            running.add(waiting);
            waiting = null;
        }
        return running;
    }

    private record OfHull(Hull hull) implements Corners {
        @Override
        public int size() {
            return Math.toIntExact(hull.size());
        }

        @Override
        public double x(int i) {
            return hull.x(i);
        }

        @Override
        public double y(int i) {
            return hull.y(i);
        }

        @Override
        public long index(int i) {
            return hull.index(i);
        }
    }
}
