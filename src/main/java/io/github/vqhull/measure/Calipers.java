package io.github.vqhull.measure;

import static io.github.vqhull.measure.Polygon.dx;
import static io.github.vqhull.measure.Polygon.dy;
import static io.github.vqhull.measure.Polygon.vertex;
import static io.github.vqhull.measure.Products.cross;
import static io.github.vqhull.measure.Products.dot;

import io.github.vqhull.Hull.Point;
import io.github.vqhull.Hull.Rectangle;
import io.github.vqhull.Hull.Segment;
import java.util.List;
import java.util.function.Function;

/**
 * Rotating calipers: as a line is laid along each edge in turn, the extreme vertices only move forward. Every move is
 * decided by an exact sign, so nearly parallel edges cannot stop one early.
 */
public final class Calipers {
    private Calipers() {}

    public static Segment diameter(Ring ring) {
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
        return new Segment(vertex(ring, start), vertex(ring, end));
    }

    public static Rectangle minimumAreaRectangle(Ring ring) {
        return least(ring, Box::area);
    }

    public static Rectangle minimumWidthRectangle(Ring ring) {
        return least(ring, Box::squaredHeight);
    }

    /** Both optimal rectangles have a side along an edge. */
    private static Rectangle least(Ring ring, Function<Box, Wide> cost) {
        if (ring.size() < 3) {
            Segment line = diameter(ring);
            return new Rectangle(List.of(line.start(), line.end(), line.end(), line.start()), line.length(), 0, 0);
        }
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
        return best.rectangle();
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

        Rectangle rectangle() {
            Wide edgeLength = squaredEdge().sqrt();
            double base = along(back, front).over(edgeLength).toDouble();
            double height = across().over(edgeLength).toDouble();
            List<Point> corners = List.of(
                    corner(back, Wide.ZERO), corner(front, Wide.ZERO), corner(front, across()), corner(back, across()));
            return new Rectangle(corners, Math.max(base, height), Math.min(base, height), area().toDouble());
        }

        private Point corner(long side, Wide inward) {
            Wide ex = dx(ring, edge, ring.next(edge));
            Wide ey = dy(ring, edge, ring.next(edge));
            Wide forward = along(edge, side);
            Wide x = ex.times(forward).plus(ey.times(inward));
            Wide y = ey.times(forward).minus(ex.times(inward));
            return Polygon.moved(ring, edge, x.over(squaredEdge()), y.over(squaredEdge()));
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
