package io.github.vqhull.cli.generate;

/**
 * Draws one point at a time without allocating. Its random numbers are SplitMix64, restarted for each point from the
 * seed and the point's number. Only {@link StrictMath} and exactly rounded operations are used.
 */
final class Pen {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final long key;
    private long state;
    private double x;
    private double y;

    Pen(long seed) {
        key = mix(seed + GOLDEN_GAMMA);
    }

    void startPoint(long number) {
        state = mix(key + number * GOLDEN_GAMMA);
    }

    double x() {
        return x;
    }

    double y() {
        return y;
    }

    /** In [0, 1). */
    double uniform() {
        state += GOLDEN_GAMMA;
        return unit(mix(state));
    }

    /** In [-1, 1). */
    double signed() {
        return 2 * uniform() - 1;
    }

    int below(int bound) {
        return (int) (uniform() * bound);
    }

    /** A value in [0, 1) that is the same for every point of one seed. */
    double constant(int which) {
        return unit(mix(key - (which + 1L) * GOLDEN_GAMMA));
    }

    /** A radius in [hole, 1), spread so that equal areas are equally likely. */
    double radiusOutside(double hole) {
        return Math.sqrt(hole * hole + (1 - hole * hole) * uniform());
    }

    Pen at(double newX, double newY) {
        x = newX;
        y = newY;
        return this;
    }

    Pen scale(double factor) {
        return at(x * factor, y * factor);
    }

    Pen shift(double dx, double dy) {
        return at(x + dx, y + dy);
    }

    Pen between(double ax, double ay, double bx, double by) {
        double t = uniform();
        return at(ax + t * (bx - ax), ay + t * (by - ay));
    }

    Pen inSquare() {
        return at(signed(), signed());
    }

    /** Never the origin, so the point has a direction. */
    Pen inDisk() {
        do {
            inSquare();
        } while (squaredLength() >= 1 || squaredLength() == 0);
        return this;
    }

    /** Cheaper than {@link #onCircle}, and a few units in the last place less round. */
    Pen direction() {
        return inDisk().scale(1 / Math.sqrt(squaredLength()));
    }

    Pen onCircle() {
        return atTurn(uniform());
    }

    Pen atTurn(double turns) {
        double angle = 2 * Math.PI * turns;
        return at(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    /** Marsaglia's polar method. */
    Pen normal() {
        double squared = inDisk().squaredLength();
        return scale(Math.sqrt(-2 * StrictMath.log(squared) / squared));
    }

    private double squaredLength() {
        return x * x + y * y;
    }

    private static double unit(long bits) {
        return (double) (bits >>> 11) * 0x1p-53;
    }

    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
