package io.github.vqhull.jvm;

/**
 * A subproblem of Quickhull: the part of the upper or lower hull from p up to q. Slot {@code from} holds p, and the
 * slots after it, up to {@code to}, hold the candidates, which come after p and not after q in (x, y) order.
 *
 * @param pivotX with {@code pivotY}, the candidate farthest from pq, or NaN if none is certainly outside it
 * @param direction 1 on the upper hull, where (x, y) order rises from p to q, and -1 on the lower
 * @param allowance the size above which the recursion counts as lopsided
 * @param dense whether the step that made this chain dropped few points, so that most are likely to be vertices
 */
record Chain(
        long from,
        long to,
        double qx,
        double qy,
        double pivotX,
        double pivotY,
        int direction,
        double allowance,
        boolean dense) {

    /** The two chains that a step leaves, in clockwise order. */
    record Pair(Chain first, Chain second) {}

    /** The allowance of a chain that starts a recursion, for each of its points. */
    static final double FIRST_ALLOWANCE = 4;

    /** Makes a chain of a range of points: moves the first in order to the front, and drops its copies. */
    static Chain of(Columns points, long from, long to, int direction) {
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
        return new Chain(
                from, end + 1, q.x(), q.y(), Double.NaN, Double.NaN, direction, FIRST_ALLOWANCE * (to - from), false);
    }

    long size() {
        return to - from;
    }
}
