package io.github.vqhull.jvm;

/**
 * A subproblem of Quickhull: the part of the upper or lower hull from p up to q. Slot {@code from} holds p, and the
 * slots after it, up to {@code to}, hold the candidates, which lie strictly between p and q in (x, y) order.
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

    long size() {
        return to - from;
    }
}
