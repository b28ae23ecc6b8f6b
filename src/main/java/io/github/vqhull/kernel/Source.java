package io.github.vqhull.kernel;

import java.util.Optional;

/** An input, whatever its layout in memory. It is only read. */
public interface Source {
    long count();

    double x(long i);

    double y(long i);

    /** Returns the points from {@code from} up to {@code to}, numbered from 0. */
    Source slice(long from, long to);

    /** Copies the coordinates of a range to the front of two equally long arrays. */
    void copyTo(long from, int count, double[] xs, double[] ys, Conversion conversion);

    /** Returns a view for every thread, or nothing if the points must be read on this one. */
    Optional<Source> shared();

    /** Returns the same points as an {@link ArraySource} if they lie in two arrays of doubles, and otherwise these. */
    Source unwrapped();
}
