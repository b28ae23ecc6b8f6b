package io.github.vqhull.jvm.loops;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.kernel.Conversion;
import io.github.vqhull.kernel.Source;

/**
 * The inner loops, which are all that differs between the two Java backends. Each runs over a block that fits in the
 * cache. Those that take an {@code int[]} list positions in it, in rising order, and return how many.
 */
public interface Loops extends Conversion.Unzip {
    /** Says that points have not been tested where they lie, and must be read into a buffer. */
    int DECLINED = -1;

    /** Names the instructions in use. */
    String instructionSet();

    /** Lists the points that are not inside the ellipse, NaN and infinity among them, counting from {@code from}. */
    int outside(Ellipse ellipse, PointBuffer points, int from, int count, int[] positions);

    /**
     * The same for {@link PointReader#POINTS} points where they lie, so that testing overlaps the wait for memory. It
     * may return {@link #DECLINED}.
     */
    default int outside(Ellipse ellipse, Source points, long from, int[] positions) {
        return DECLINED;
    }

    /** Lists the points that are not in the closed box, NaN and infinity among them, counting from {@code from}. */
    int outside(Box box, PointBuffer points, int from, int count, int[] positions);

    /** The same for {@link PointReader#POINTS} points where they lie. It may return {@link #DECLINED}. */
    default int outside(Box box, Source points, long from, int[] positions) {
        return DECLINED;
    }

    /**
     * Appends the points certainly left of the edge of {@code left} to it, and those certainly right of it to
     * {@code right}, which has the reverse edge. Lists the others, NaN and infinity among them.
     */
    int halve(PointBuffer points, int from, int to, Subset left, Subset right, int[] positions);

    /**
     * Appends the points that come before the pivot in (x, y) order to {@code lesser}, and those after it to
     * {@code greater}, unless they are certainly right of that subset's edge. Lists the points equal to the pivot,
     * which is the origin of both edges.
     */
    int split(PointBuffer points, int from, int to, Subset lesser, Subset greater, int[] positions);

    /** Appends the points with x below the cut to {@code lesser}, and all others to {@code rest}. */
    void partition(PointBuffer points, int from, int to, double cut, Subset lesser, Subset rest);

    /**
     * Copies at least two sorted points, but for those at which the path through their two neighbours
     * certainly turns left. Returns the number copied.
     */
    int peel(PointBuffer points, int count, PointBuffer kept);
}
