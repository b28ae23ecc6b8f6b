package io.github.vqhull.measure;

import static io.github.vqhull.measure.Polygon.dx;
import static io.github.vqhull.measure.Polygon.dy;
import static io.github.vqhull.measure.Polygon.vertex;
import static io.github.vqhull.measure.Products.cross;
import static io.github.vqhull.measure.Products.dot;

import java.util.function.Function;

/**
 * Rotating calipers: as a line is laid along each edge in turn, the extreme vertices only move forward. Every move is
 * decided by an exact sign, so nearly parallel edges cannot stop one early.
 */
final class Calipers {
    private Calipers() {}

    /** Writes x and y of one end, and then of the other. */
    static void diameter(Ring ring, double[] out, int at) {
        long start = 0;
        long end = 0;
        Wide longest = Wide.ZERO;
        long opposite = 1;
        for (long edge = 0; ring.size() > 1 && edge < ring.size(); edge++) {
            // The ends of a diameter touch parallel lines, and one of those can be turned onto the edge that follows.
            opposite = ring.size() == 2 ? ring.next(edge) : farthestFrom(ring, edge, opposite);
            for (long near : new long[] {edge, ring.next(edge)}) {
                Wide squared = dot(ring, near, opposite, near, opposite);
                if (squared.exceeds(longest)) {
                    longest = squared;
                    start = Math.min(near, opposite);
                    end = Math.max(near, opposite);
                }
            }
        }
        vertex(ring, start).write(out, at);
        vertex(ring, end).write(out, at + 2);
    }

    /** Takes at least three vertices. The rectangles of least area and of least width both have a side along an edge. */
    static void rectangle(Ring ring, boolean byArea, RotatedRectangle out) {
        Function<Box, Wide> cost = byArea ? Box::area : Box::squaredHeight;
        long firstOpposite = farthestFrom(ring, 0, 1);
        Box box = Box.along(ring, 0, 1, firstOpposite, firstOpposite);
        Box best = box;
        Wide leastCost = cost.apply(box);
        for (long edge = 1; edge < ring.size(); edge++) {
            box = Box.along(ring, edge, box.front(), box.opposite(), box.back());
            Wide boxCost = cost.apply(box);
            if (leastCost.exceeds(boxCost)) {
                best = box;
                leastCost = boxCost;
            }
        }
        best.write(out);
    }

    /** Returns the first vertex from {@code start} on that is farthest from the edge's line. */
    private static long farthestFrom(Ring ring, long edge, long start) {
        long v = start;
        while (cross(ring, edge, ring.next(edge), v, ring.next(v)).signum() < 0) {
            v = ring.next(v);
        }
        return v;
    }

    /** Returns the first vertex from {@code start} on that is farthest along the edge (+1) or against it (-1). */
    private static long farthestAlong(Ring ring, long edge, long start, int direction) {
        long v = start;
        while (dot(ring, edge, ring.next(edge), v, ring.next(v)).signum() == direction) {
            v = ring.next(v);
        }
        return v;
    }

    /** The bounding rectangle with its base along an edge, by the vertices that touch its other three sides. */
    private record Box(Ring ring, long edge, long front, long opposite, long back) {
        /** Moves the three vertices on from where they were for an earlier edge. */
        static Box along(Ring ring, long edge, long front, long opposite, long back) {
            return new Box(
                    ring,
                    edge,
                    farthestAlong(ring, edge, front, 1),
                    farthestFrom(ring, edge, opposite),
                    farthestAlong(ring, edge, back, -1));
        }

        Wide area() {
            return along(back, front).times(across()).over(squaredEdge());
        }

        Wide squaredHeight() {
            return across().squared().over(squaredEdge());
        }

        void write(RotatedRectangle out) {
            Wide edgeLength = squaredEdge().sqrt();
            double base = along(back, front).over(edgeLength).toDouble();
            double height = across().over(edgeLength).toDouble();
            Wide ex = dx(ring, edge, ring.next(edge));
            Wide ey = dy(ring, edge, ring.next(edge));
            out.setSizes(base, height, area().toDouble(), ey.over(ex).toDouble());
            for (int i = 0; i < 4; i++) {
                Wide forward = along(edge, i == 1 || i == 2 ? front : back);
                Wide inward = i < 2 ? Wide.ZERO : across();
                Wide x = ex.times(forward).plus(ey.times(inward));
                Wide y = ey.times(forward).minus(ex.times(inward));
                Xy corner = Polygon.moved(ring, edge, x.over(squaredEdge()), y.over(squaredEdge()));
                out.setCorner(i, corner.x(), corner.y());
            }
        }

        /** A distance along the base, times the edge's length. */
        private Wide along(long from, long to) {
            return dot(ring, edge, ring.next(edge), from, to);
        }

        /** The height, times the edge's length. */
        private Wide across() {
            return cross(ring, edge, opposite, edge, ring.next(edge));
        }

        private Wide squaredEdge() {
            return along(edge, ring.next(edge));
        }
    }
}
