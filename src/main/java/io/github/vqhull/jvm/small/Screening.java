package io.github.vqhull.jvm.small;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.kernel.NonFinitePoint;

/** Makes a group in a buffer fit for {@link SmallHull} and the lanes, which take only finite points. */
final class Screening {
    private Screening() {}

    /**
     * Returns whether all points are finite.
     *
     * @throws NonFinitePoint if one is not, and may not be skipped
     */
    static boolean checkFinite(PointBuffer points, int count, long firstIndex, boolean skipNonFinite) {
        double[] x = points.x;
        double[] y = points.y;
        long nan = 0;
        for (int i = 0; i < count; i++) { // the compiler turns this into vector instructions
            nan |= Double.doubleToRawLongBits(x[i] * 0 * y[i]);
        }
        boolean finite = nan << 1 == 0;
        if (!finite && !skipNonFinite) {
            int first = 0;
            while (isFinite(points, first)) {
                first++;
            }
            throw new NonFinitePoint(firstIndex + first);
        }
        return finite;
    }

    /**
     * Returns the position of a group's first finite point. A later copy of that point can be no vertex, so one takes
     * the place of each point after it that is not finite.
     */
    static int hideNonFinite(PointBuffer points, int from, int to) {
        int first = from;
        while (first < to && !isFinite(points, first)) {
            first++;
        }
        for (int i = first; i < to; i++) {
            if (!isFinite(points, i)) {
                points.put(i, points, first);
            }
        }
        return first;
    }

    /** Returns where a group ends without its last point, if that closes a ring by repeating the first. */
    static int openRing(PointBuffer points, int from, int to) {
        int last = to - 1;
        return last > from && points.x[last] == points.x[from] && points.y[last] == points.y[from] ? last : to;
    }

    private static boolean isFinite(PointBuffer points, int i) {
        return Double.isFinite(points.x[i]) && Double.isFinite(points.y[i]);
    }
}
