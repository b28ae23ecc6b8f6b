package io.github.vqhull.jvm.small;

import io.github.vqhull.exact.Orientation;

/** Andrew's monotone chain on sorted points, with each point offered only to the half of the hull that it may be on. */
final class SortedHull {
    /** What {@link #of} returns if the keys prove not to be in (x, y) order. */
    static final int UNSORTED = -1;

    private static final int SIGN = Long.SIZE - 1;

    private SortedHull() {}

    /**
     * Writes the positions of the vertices to the front of {@code path}, and returns their number.
     *
     * @param keys at least one, of which the first of equal points has the lowest position
     * @param path room for twice the points, and one more
     */
    static int of(double[] x, double[] y, long[] keys, int count, int[] path) {
        int p = Keys.position(keys[0]);
        int q = Keys.position(keys[count - 1]);
        double px = x[p];
        double py = y[p];
        double ex = x[q] - px;
        double ey = y[q] - py;
        // The upper half grows from the front and the lower from the back, so both end up clockwise.
        int upper = 1;
        int lower = 2 * count - 1;
        double lastX = px;
        double lastY = py;
        long disorder = 0;
        for (int k = 1; k < count; k++) {
            int i = Keys.position(keys[k]);
            long stepX = Double.doubleToRawLongBits(x[i] - lastX + 0.0); // adding zero turns -0.0 into 0.0
            long stepY = Double.doubleToRawLongBits(y[i] - lastY + 0.0);
            lastX = x[i];
            lastY = y[i];
            disorder |= stepX | ((stepX - 1) & stepY);
            int isNew = (int) (-(stepX | stepY << 1 >>> 1) >>> SIGN);
            double left = ex * (lastY - py);
            double right = ey * (lastX - px);
            double bound = Orientation.errorBound(left, right);
            path[upper] = i;
            path[lower] = i;
            upper += isNew & (right - left > bound ? 0 : 1);
            lower -= isNew & (left - right > bound ? 0 : 1);
        }
        if (disorder < 0) {
            return UNSORTED;
        }
        path[0] = p;
        if (upper == 1) {
            return 1;
        }
        // Both halves now end with q, which is on the line. The lower gives it up, and ends with p.
        int greatest = scan(x, y, path, 0, 1, upper);
        path[2 * count] = p;
        return scan(x, y, path, greatest, lower + 2, 2 * count + 1);
    }

    /** Pushes a range of the path on the stack at its front, whose top is a vertex, and returns the new top. */
    private static int scan(double[] x, double[] y, int[] path, int floor, int from, int to) {
        int top = floor + 1;
        int a = path[floor];
        int b = path[from];
        path[top] = b;
        for (int k = from + 1; k < to; k++) {
            int c = path[k];
            while (Orientation.of(x[a], y[a], x[b], y[b], x[c], y[c]) >= 0) {
                b = a;
                if (--top == floor) {
                    break;
                }
                a = path[top - 1];
            }
            path[++top] = c;
            a = b;
            b = c;
        }
        return top;
    }
}
