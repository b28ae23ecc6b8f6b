package io.github.vqhull.bench.measure;

import io.github.vqhull.bench.input.Columns;
import java.util.concurrent.ForkJoinTask;

/**
 * Counts the bytes that the paper's model charges Quickhull for an input, by running a plain floating-point Quickhull:
 * 8 a point for finding p and q, and then 16 for each of |P| + |S1| + |S2| + |CH(S2)| in every call.
 */
public final class TrafficModel {
    private static final long LEAST_FORKED = 1 << 16;

    private record Point(double x, double y) {}

    private record Cost(long bytes, long vertices) {}

    private final Columns points;

    private TrafficModel(Columns points) {
        this.points = points;
    }

    /** Overwrites the points. Meant for the paper's three inputs, on which the recursion is shallow. */
    public static long bytes(Columns points) {
        TrafficModel model = new TrafficModel(points);
        long least = 0;
        long greatest = 0;
        for (long i = 1; i < points.size(); i++) {
            least = points.x(i) < points.x(least) ? i : least;
            greatest = points.x(i) > points.x(greatest) ? i : greatest;
        }
        Point p = model.at(least);
        return Double.BYTES * points.size() + model.split(0, points.size(), p, model.at(greatest), p).bytes;
    }

    /** S1 is what lies left of the line from p to r, and S2 what lies left of that from r to q. */
    private Cost split(long from, long to, Point p, Point r, Point q) {
        Farthest first = new Farthest(p, r);
        Farthest second = new Farthest(r, q);
        long firstEnd = from;
        long secondEnd = from;
        for (long i = from; i < to; i++) {
            double x = points.x(i);
            double y = points.y(i);
            if (first.takes(x, y)) {
                points.set(secondEnd++, points.x(firstEnd), points.y(firstEnd));
                points.set(firstEnd++, x, y);
            } else if (second.takes(x, y)) {
                points.set(secondEnd++, x, y);
            }
        }
        long middle = firstEnd;
        ForkJoinTask<Cost> task = ForkJoinTask.adapt(() -> first.recurse(from, middle));
        boolean forked = middle - from >= LEAST_FORKED;
        ForkJoinTask<Cost> pending = forked ? task.fork() : task;
        Cost right = second.recurse(middle, secondEnd);
        Cost left = forked ? pending.join() : pending.invoke();
        long moved = (to - from) + (secondEnd - from) + right.vertices;
        return new Cost(Columns.POINT_BYTES * moved + left.bytes + right.bytes, left.vertices + 1 + right.vertices);
    }

    private Point at(long i) {
        return new Point(points.x(i), points.y(i));
    }

    /** Finds the point farthest to the left of a line. */
    private final class Farthest {
        private final Point a;
        private final Point b;
        private double distance;
        private double farX;
        private double farY;

        Farthest(Point a, Point b) {
            this.a = a;
            this.b = b;
        }

        boolean takes(double x, double y) {
            double cross = (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
            if (cross > distance) {
                distance = cross;
                farX = x;
                farY = y;
            }
            return cross > 0;
        }

        Cost recurse(long from, long to) {
            return to - from <= 1 ? new Cost(0, to - from) : split(from, to, a, new Point(farX, farY), b);
        }
    }
}
