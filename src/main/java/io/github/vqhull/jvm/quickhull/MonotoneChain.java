package io.github.vqhull.jvm.quickhull;

import io.github.vqhull.exact.Orientation;
import io.github.vqhull.jvm.columns.PointSpan;

/**
 * The exact monotone scan, which has the last word on every vertex. It takes points in (x, y) order, rising or falling,
 * and keeps those at which the path turns strictly right. It lives in the columns that the points come from, always
 * behind them.
 */
final class MonotoneChain {
    private final PointSpan points;
    private long floor;
    private long end;

    /** Starts an empty chain at slot {@code from}. */
    MonotoneChain(PointSpan points, long from) {
        this.points = points;
        floor = from;
        end = from;
    }

    /** The slot after the top. */
    long end() {
        return end;
    }

    /** Pushes points in order. Of equal ones, that with the lowest index stays. */
    void pushAll(PointSpan source, long from, long to) {
        for (long i = from; i < to; i++) {
            double x = source.x(i);
            double y = source.y(i);
            long index = source.index(i);
            if (end == floor || x != points.x(end - 1) || y != points.y(end - 1)) {
                popFor(x, y);
                points.set(end++, x, y, index);
            } else if (index < points.index(end - 1)) {
                points.set(end - 1, x, y, index);
            }
        }
    }

    /** Pushes the contents of another chain. Once two of its points stand, the rest need no test. */
    void pushConvex(PointSpan source, long from, long to) {
        for (long i = from; i < to; i++) {
            long before = end;
            popFor(source.x(i), source.y(i));
            if (i > from && end == before) {
                points.copy(end, source, i, to - i);
                end += to - i;
                return;
            }
            points.set(end++, source, i);
        }
    }

    /** Ends the upper or the lower hull at a vertex, which is not pushed. What remains can no longer be popped. */
    void closeAt(double x, double y) {
        popFor(x, y);
        floor = end;
    }

    private void popFor(double x, double y) {
        long top = end - 1;
        while (top > floor
                && Orientation.of(points.x(top - 1), points.y(top - 1), points.x(top), points.y(top), x, y) >= 0) {
            top--;
        }
        end = top + 1;
    }
}
