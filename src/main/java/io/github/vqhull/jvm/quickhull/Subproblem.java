package io.github.vqhull.jvm.quickhull;

import io.github.vqhull.jvm.columns.PointSpan;

/**
 * A subproblem of Quickhull: the part of the upper or lower hull from p up to q. Slot {@code from} holds p, and the
 * slots after it, up to {@code to}, hold the candidates, which come after p and not after q in (x, y) order.
 *
 * @param pivotX with {@code pivotY}, the candidate farthest from pq, or NaN if none is certainly outside it
 * @param direction 1 on the upper hull, where (x, y) order rises from p to q, and -1 on the lower
 * @param sizeLimit the size above which the recursion counts as lopsided
 * @param dense whether the step that made this subproblem dropped few points, so that most are likely to be vertices
 */
record Subproblem(
        long from,
        long to,
        double qx,
        double qy,
        double pivotX,
        double pivotY,
        int direction,
        double sizeLimit,
        boolean dense) {

    /** The two subproblems that a step leaves, in clockwise order. */
    record Pair(Subproblem first, Subproblem second) {}

    /** The size limit of a subproblem that starts a recursion, for each of its points. */
    static final double FIRST_SIZE_LIMIT = 4;

    /** Makes a subproblem of a range of points: moves the first in order to the front, and drops its copies. */
    static Subproblem of(PointSpan points, long from, long to, int direction) {
        Extreme p = new Extreme(direction);
        Extreme q = new Extreme(-direction);
        for (long i = from; i < to; i++) {
            p.offer(points.x(i), points.y(i), points.index(i));
            q.offer(points.x(i), points.y(i), points.index(i));
        }
        long end = from;
        for (long i = from; i < to; i++) {
            if (!p.isAt(points.x(i), points.y(i))) {
                points.set(end++, points, i);
            }
        }
        end = Math.min(end, to - 1); // p leaves its slot free, unless another thread changed it
        points.set(end, points, from);
        points.set(from, p.x(), p.y(), p.index());
        return new Subproblem(
                from, end + 1, q.x(), q.y(), Double.NaN, Double.NaN, direction, FIRST_SIZE_LIMIT * (to - from), false);
    }

    long size() {
        return to - from;
    }
}
