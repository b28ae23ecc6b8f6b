package io.github.vqhull.kernel;

import java.util.Optional;

/**
 * What a backend does. Arguments have been checked, and every method may be called from many threads at once. A
 * point that is not finite, unless skipped, ends a call with {@link NonFinitePoint}.
 */
public interface Kernel {
    /** Names the instructions that the inner loops use, such as {@code avx512}. */
    String instructionSet();

    /** Returns the hull of the points. */
    Vertices hull(Source points, Settings settings);

    /**
     * Computes the hulls of groups {@code from} up to {@code to} on the calling thread. Together they hold at most
     * {@link #BATCH_POINTS} points and are at most that many. Indices count in {@code points}.
     */
    Batch hulls(Source points, long[] offsets, int from, int to, Settings settings);

    /**
     * Lists in rising order the points that are not finite or lie outside the hull of the corners, and some others. It
     * takes up to {@link #FILTER_POINTS} points and {@link #BATCH_POINTS} corners, and runs on the calling thread. It
     * gives nothing if that list would be long, or if this backend is no quicker at it than a plain loop.
     */
    default Optional<long[]> filter(Source points, ArraySource corners) {
        return Optional.empty();
    }

    /** Starts a running hull. */
    HullStream stream(Settings settings);

    /** About a millisecond of work at worst, which is as long as a heap array may be held still. */
    int BATCH_POINTS = 1 << 15;

    /** As long again for the filter alone. */
    int FILTER_POINTS = 1 << 20;

    /** The vertices of several hulls, one after another; hull {@code g} of the batch ends at {@code ends[g]}. */
    @SuppressWarnings("ArrayRecordComponent") // handed over, never compared
    record Batch(ArrayVertices vertices, int[] ends) {}
}
