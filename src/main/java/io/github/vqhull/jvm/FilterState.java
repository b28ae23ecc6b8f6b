package io.github.vqhull.jvm;

import io.github.vqhull.jvm.filter.FilterPass;
import io.github.vqhull.jvm.filter.InteriorFilter;
import org.jspecify.annotations.Nullable;

/**
 * A stream's filter, and how well it did on the last batch. This decides when a batch is sampled for a new one.
 *
 * @param filter absent until some batch has given a polygon
 * @param seen the points in all batches so far
 */
record FilterState(@Nullable InteriorFilter filter, Fit fit, long seen) {
    static final FilterState START = new FilterState(null, Fit.STALE, 0);

    // When more than one point in this many survives, the data has moved on.
    private static final int STALE_RATIO = 16;
    // A sample is reduced together with the polygon, so a batch must have this many points for each vertex of it.
    private static final int POINTS_PER_VERTEX = 4;

    enum Fit {
        /** The filter dropped nearly all of the last batch. */
        GOOD,
        /** It did not, or was not used. */
        STALE
    }

    /** A batch larger than all before it is sampled too, since its sample may well beat the polygon. */
    boolean shouldSample(long count) {
        long vertices = filter == null ? 0 : filter.polygon().size();
        return (fit == Fit.STALE || count > seen)
                && count >= Math.max(FilterPass.MIN_POINTS, POINTS_PER_VERTEX * vertices);
    }

    FilterState afterPass(FilterPass pass, long count) {
        return new FilterState(
                pass.filter(), pass.survivors() > count / STALE_RATIO ? Fit.STALE : Fit.GOOD, seen + count);
    }

    FilterState afterCopy(long count) {
        return new FilterState(filter, Fit.STALE, seen + count);
    }
}
