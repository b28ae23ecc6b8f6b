package io.github.vqhull.jts;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;

import io.github.vqhull.Hull;
import io.github.vqhull.HullAccumulator;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * Hands coordinate sequences to an engine, in order. Long packed sequences are read in place. All others pass through
 * one small buffer.
 */
final class SequenceFeed {
    private static final int FIRST_CAPACITY = 16; // most geometries are small
    private static final int MAX_CAPACITY = 8192; // 128 KiB, which stays in the second-level cache
    private static final int IN_PLACE_POINTS = 512; // fewer are copied sooner than a call of their own returns

    private final VqHull engine;
    private double[] xs = new double[FIRST_CAPACITY];
    private double[] ys = new double[FIRST_CAPACITY];
    private int staged;
    private long passedOn;

    /** A packed sequence that precedes the staged points. It waits because it may be the whole input. */
    private @Nullable Points waiting;

    private @Nullable HullAccumulator running;

    SequenceFeed(VqHull engine) {
        this.engine = engine;
    }

    /** Returns the number of points so far, which is the index of the next. */
    long count() {
        return passedOn + staged;
    }

    void add(double x, double y) {
        if (staged == xs.length) {
            makeRoom();
        }
        xs[staged] = x;
        ys[staged++] = y;
    }

    void add(CoordinateSequence sequence) {
        int size = sequence.size();
        if (sequence instanceof CoordinateArraySequence objects) {
            addObjects(objects.toCoordinateArray()); // the sequence's own array, not a copy
        } else if (size >= IN_PLACE_POINTS && sequence instanceof PackedCoordinateSequence.Double packed) {
            addInPlace(MemorySegment.ofArray(packed.getRawCoordinates()), JAVA_DOUBLE, packed);
        } else if (size >= IN_PLACE_POINTS && sequence instanceof PackedCoordinateSequence.Float packed) {
            addInPlace(MemorySegment.ofArray(packed.getRawCoordinates()), JAVA_FLOAT, packed);
        } else {
            for (int i = 0; i < size; i++) {
                add(sequence.getX(i), sequence.getY(i));
            }
        }
    }

    Hull hull() {
        if (running == null && waiting == null) {
            return engine.hull(stagedPoints());
        }
        if (running == null && waiting != null && staged == 0) {
            return engine.hull(waiting);
        }
        return passOn().hull();
    }

    /** Tells whether this many more points would only be put in the buffer, whatever sequences they come in. */
    boolean canStage(int points) {
        return points < IN_PLACE_POINTS && staged + points <= MAX_CAPACITY;
    }

    /** Returns the hulls of groups of points that were all staged, and empties the feed. */
    List<Hull> hulls(long[] offsets) {
        Points points = stagedPoints();
        staged = 0;
        return engine.hulls(points, offsets);
    }

    private void addObjects(Coordinate[] coordinates) {
        for (int from = 0; from < coordinates.length; ) {
            if (staged == xs.length) {
                makeRoom();
            }
            int length = Math.min(coordinates.length - from, xs.length - staged);
            copy(coordinates, from, xs, ys, staged, length);
            from += length;
            staged += length;
        }
    }

    private static void copy(Coordinate[] coordinates, int from, double[] xs, double[] ys, int to, int length) {
        for (int i = 0; i < length; i++) {
            Coordinate coordinate = coordinates[from + i];
            xs[to + i] = coordinate.x;
            ys[to + i] = coordinate.y;
        }
    }

    private void addInPlace(MemorySegment ordinates, ValueLayout type, CoordinateSequence sequence) {
        if (count() > 0) {
            passOn();
        }
        long bytes = type.byteSize();
        waiting = Points.strided(ordinates, type, 0, bytes, bytes * sequence.getDimension(), sequence.size());
        passedOn += sequence.size();
    }

    private void makeRoom() {
        if (staged < MAX_CAPACITY) {
            int capacity = Math.min(4 * staged, MAX_CAPACITY);
            xs = Arrays.copyOf(xs, capacity);
            ys = Arrays.copyOf(ys, capacity);
        } else {
            passOn();
        }
    }

    private HullAccumulator passOn() {
        if (running == null) {
            running = engine.accumulator();
        }
        if (waiting != null) {
            running.add(waiting);
            waiting = null;
        }
        running.add(stagedPoints());
        passedOn += staged;
        staged = 0;
        return running;
    }

    private Points stagedPoints() {
        return Points.of(xs, ys).slice(0, staged);
    }
}
