package io.github.vqhull.jts;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;

/**
 * Hands coordinate sequences to the library, in order, through one small buffer. {@link EngineFeed} does that on Java 25,
 * and {@link PortableFeed} before it.
 */
abstract class SequenceFeed {
    private static final int FIRST_CAPACITY = 16; // most geometries are small
    private static final int MAX_CAPACITY = 8192; // 128 KiB, which stays in the second-level cache
    static final int IN_PLACE_POINTS = 512; // fewer are copied sooner than a call of their own returns

    private double[] xs = new double[FIRST_CAPACITY];
    private double[] ys = new double[FIRST_CAPACITY];
    private int staged;
    private long passedOn;

    /** Takes a long sequence where it lies, if it can, after a call of {@link #flush}. */
    abstract boolean takeInPlace(CoordinateSequence sequence);

    /** Takes points that others will follow. */
    abstract void take(double[] x, double[] y, int count);

    /** Returns the hull of all that was taken, and of these last points. */
    abstract Corners hull(double[] x, double[] y, int count);

    /** Returns the hulls of groups. They may read the arrays, and so last only until the next point is added. */
    abstract IntFunction<Corners> hulls(double[] x, double[] y, int[] offsets);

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
        } else if (size >= IN_PLACE_POINTS && takeInPlace(sequence)) {
            passedOn += size;
        } else {
            for (int i = 0; i < size; i++) {
                add(sequence.getX(i), sequence.getY(i));
            }
        }
    }

    Corners hull() {
        return hull(xs, ys, staged);
    }

    /** Empties the buffer. */
    void flush() {
        if (staged > 0) {
            take(xs, ys, staged);
            passedOn += staged;
            staged = 0;
        }
    }

    /** Tells whether this many more points would only be put in the buffer, whatever sequences they come in. */
    boolean canStage(int points) {
        return points < IN_PLACE_POINTS && staged + points <= MAX_CAPACITY;
    }

    /** Returns the hulls of groups of points that were all staged, and empties the feed. */
    IntFunction<Corners> hulls(int[] offsets) {
        staged = 0;
        return hulls(xs, ys, offsets);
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

    private void makeRoom() {
        if (staged < MAX_CAPACITY) {
            int capacity = Math.min(4 * staged, MAX_CAPACITY);
            xs = Arrays.copyOf(xs, capacity);
            ys = Arrays.copyOf(ys, capacity);
        } else {
            flush();
        }
    }
}
