package io.github.vqhull.jvm.quickhull;

/** The first or last in (x, y) order of the points offered, and of equal ones that with the lowest index. */
final class Extreme {
    private final int direction;
    private double x;
    private double y;
    private long index = Long.MAX_VALUE;

    /** A direction of 1 seeks the least point, and -1 the greatest. */
    Extreme(int direction) {
        this.direction = direction;
        x = direction * Double.POSITIVE_INFINITY;
        y = x;
    }

    void offer(double pointX, double pointY, long pointIndex) {
        if (PointSort.precedes(pointX, pointY, x, y, direction) || (isAt(pointX, pointY) && pointIndex < index)) {
            x = pointX;
            y = pointY;
            index = pointIndex;
        }
    }

    void offer(Extreme other) {
        offer(other.x, other.y, other.index);
    }

    boolean isAt(double pointX, double pointY) {
        return pointX == x && pointY == y;
    }

    boolean exists() {
        return Double.isFinite(x);
    }

    double x() {
        return x;
    }

    double y() {
        return y;
    }

    long index() {
        return index;
    }
}
