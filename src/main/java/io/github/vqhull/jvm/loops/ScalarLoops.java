package io.github.vqhull.jvm.loops;

import io.github.vqhull.jvm.columns.PointBuffer;

/**
 * The inner loops in plain Java. Where the outcome for a point is a coin toss, they store it anyway and advance by 0
 * or 1, which costs less than a mispredicted branch.
 */
public class ScalarLoops implements Loops {
    public static final ScalarLoops INSTANCE = new ScalarLoops();

    /** Twice the rounding error of a determinant of differences, relative to the sizes of its two products. */
    public static final double TURN_ERROR = 0x1p-50;

    /** For loops that replace only some of these. */
    protected ScalarLoops() {}

    @Override
    public String instructionSet() {
        return "scalar";
    }

    @Override
    public int outside(Ellipse ellipse, PointBuffer points, int from, int count, int[] positions) {
        double[] x = points.x;
        double[] y = points.y;
        int listed = 0;
        for (int i = 0; i < count; i++) {
            if (!ellipse.contains(x[from + i], y[from + i])) {
                positions[listed++] = i;
            }
        }
        return listed;
    }

    @Override
    public int outside(Box box, PointBuffer points, int from, int count, int[] positions) {
        double[] x = points.x;
        double[] y = points.y;
        int listed = 0;
        for (int i = 0; i < count; i++) {
            if (!box.contains(x[from + i], y[from + i])) {
                positions[listed++] = i;
            }
        }
        return listed;
    }

    @Override
    public int halve(PointBuffer points, int from, int to, Subset left, Subset right, int[] positions) {
        int listed = 0;
        int lefts = left.count;
        int rights = right.count;
        for (int i = from; i < to; i++) {
            double x = points.x[i];
            double y = points.y[i];
            double height = left.ex * (y - left.originY) - left.ey * (x - left.originX);
            double distance = Math.abs(height);
            if (distance > left.slack && distance < Double.POSITIVE_INFINITY) {
                left.points.set(lefts, x, y, points.index[i]);
                right.points.set(rights, x, y, points.index[i]);
                lefts += 1 - signBit(height);
                rights += signBit(height);
                left.offerFarthest(height, points, i);
                right.offerFarthest(-height, points, i);
            } else {
                positions[listed++] = i;
            }
        }
        left.count = lefts;
        right.count = rights;
        return listed;
    }

    @Override
    public int split(PointBuffer points, int from, int to, Subset lesser, Subset greater, int[] positions) {
        int listed = 0;
        int lessers = lesser.count;
        int greaters = greater.count;
        for (int i = from; i < to; i++) {
            double x = points.x[i];
            double y = points.y[i];
            double dx = x - lesser.originX;
            double dy = y - lesser.originY;
            double key = dx;
            if (dx == 0) {
                key = dy;
                if (dy == 0) {
                    positions[listed++] = i;
                    continue;
                }
            }
            int before = signBit(key);
            double height1 = lesser.ex * dy - lesser.ey * dx;
            double height2 = greater.ex * dy - greater.ey * dx;
            lesser.points.set(lessers, x, y, points.index[i]);
            greater.points.set(greaters, x, y, points.index[i]);
            lessers += before & (height1 < -lesser.slack ? 0 : 1);
            greaters += ~before & (height2 < -greater.slack ? 0 : 1);
            lesser.offerFarthest(orZero(height1, before), points, i);
            greater.offerFarthest(orZero(height2, 1 - before), points, i);
        }
        lesser.count = lessers;
        greater.count = greaters;
        return listed;
    }

    @Override
    public void partition(PointBuffer points, int from, int to, double cut, Subset lesser, Subset rest) {
        PointBuffer out1 = lesser.points;
        PointBuffer out2 = rest.points;
        int count1 = lesser.count;
        int count2 = rest.count;
        for (int i = from; i < to; i++) {
            double x = points.x[i];
            double y = points.y[i];
            long index = points.index[i];
            out1.set(count1, x, y, index);
            out2.set(count2, x, y, index);
            int below = signBit(x - cut + 0.0); // adding zero turns -0.0 into 0.0
            count1 += below;
            count2 += 1 - below;
        }
        lesser.count = count1;
        rest.count = count2;
    }

    @Override
    public int peel(PointBuffer points, int count, PointBuffer kept) {
        double[] x = points.x;
        double[] y = points.y;
        kept.set(0, points, 0);
        int size = 1;
        for (int i = 1; i < count - 1; i++) {
            double left = (x[i] - x[i - 1]) * (y[i + 1] - y[i]);
            double right = (y[i] - y[i - 1]) * (x[i + 1] - x[i]);
            double bound = TURN_ERROR * (Math.abs(left) + Math.abs(right)) + Double.MIN_NORMAL;
            kept.set(size, x[i], y[i], points.index[i]);
            size += left - right > bound ? 0 : 1;
        }
        kept.set(size, points, count - 1);
        return size + 1;
    }

    @Override
    public void unzip(double[] pairs, int count, double[] xs, double[] ys) {
        for (int i = 0; i < count; i++) {
            xs[i] = pairs[2 * i];
            ys[i] = pairs[2 * i + 1];
        }
    }

    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> (Long.SIZE - 1));
    }

    /** The value if {@code keep} is 1, and zero if it is 0. */
    private static double orZero(double value, int keep) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & -keep);
    }
}
