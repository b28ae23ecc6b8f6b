package io.github.vqhull.jvm.quickhull;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointSpan;

/** Comparison sorts in (x, y) order, rising for a direction of 1 and falling for -1. Equal points end up adjacent. */
public final class PointSort {
    private PointSort() {}

    public static boolean precedes(double ax, double ay, double bx, double by, int direction) {
        return ax != bx ? direction * ax < direction * bx : direction * ay < direction * by;
    }

    /** For points that are few or nearly in order. */
    public static void byInsertion(PointBuffer points, int from, int to, int direction) {
        double[] xs = points.x;
        double[] ys = points.y;
        for (int i = from + 1; i < to; i++) {
            double x = xs[i];
            double y = ys[i];
            if (precedes(x, y, xs[i - 1], ys[i - 1], direction)) {
                long index = points.index[i];
                int hole = i;
                do {
                    points.put(hole, points, hole - 1);
                    hole--;
                } while (hole > from && precedes(x, y, xs[hole - 1], ys[hole - 1], direction));
                points.set(hole, x, y, index);
            }
        }
    }

    /** The last resort: O(n log n) on every input, in place. */
    static void byHeap(PointSpan points, long from, long to, int direction) {
        long size = to - from;
        for (long root = size / 2 - 1; root >= 0; root--) {
            siftDown(points, from, root, size, direction);
        }
        for (long last = size - 1; last > 0; last--) {
            swap(points, from, from + last);
            siftDown(points, from, 0, last, direction);
        }
    }

    private static void siftDown(PointSpan points, long base, long root, long size, int direction) {
        long parent = root;
        for (long child = 2 * parent + 1; child < size; child = 2 * parent + 1) {
            if (child + 1 < size && inOrder(points, base + child, base + child + 1, direction)) {
                child++;
            }
            if (!inOrder(points, base + parent, base + child, direction)) {
                return;
            }
            swap(points, base + parent, base + child);
            parent = child;
        }
    }

    private static boolean inOrder(PointSpan points, long a, long b, int direction) {
        return precedes(points.x(a), points.y(a), points.x(b), points.y(b), direction);
    }

    private static void swap(PointSpan points, long a, long b) {
        double x = points.x(a);
        double y = points.y(a);
        long index = points.index(a);
        points.set(a, points, b);
        points.set(b, x, y, index);
    }
}
