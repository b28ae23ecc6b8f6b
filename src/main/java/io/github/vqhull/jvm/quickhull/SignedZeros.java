package io.github.vqhull.jvm.quickhull;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointSpan;

/**
 * Makes a hull computed without indices carry the same bits as one computed with them. Equal points can differ only in
 * the sign of a zero, and a vertex on an axis is the first or last point on that axis. So four points are enough to
 * remember, each as it first occurred.
 */
public final class SignedZeros {
    private final Extreme[] ends = {new Extreme(1), new Extreme(-1), new Extreme(1), new Extreme(-1)};

    /** Notes the points on the axes among those that start a block. */
    void note(PointBuffer points, int count, long firstPosition) {
        for (int i = 0; i < count; i++) {
            double x = points.x[i];
            double y = points.y[i];
            if (x * y == 0) { // never so for NaN or infinity
                if (x == 0) {
                    ends[0].offer(x, y, firstPosition + i);
                    ends[1].offer(x, y, firstPosition + i);
                }
                if (y == 0) {
                    ends[2].offer(x, y, firstPosition + i);
                    ends[3].offer(x, y, firstPosition + i);
                }
            }
        }
    }

    void merge(SignedZeros other) {
        for (int i = 0; i < ends.length; i++) {
            ends[i].offer(other.ends[i]);
        }
    }

    public void restore(PointSpan hull, long size) {
        if (!ends[0].exists() && !ends[2].exists()) {
            return;
        }
        for (long i = 0; i < size; i++) {
            double x = hull.x(i);
            double y = hull.y(i);
            if (x == 0 || y == 0) {
                for (Extreme end : ends) {
                    if (end.isAt(x, y)) {
                        hull.set(i, end.x(), end.y(), end.index());
                    }
                }
            }
        }
    }
}
