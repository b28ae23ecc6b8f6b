package io.github.vqhull;

import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.measure.Measures;
import io.github.vqhull.measure.Ring;
import io.github.vqhull.measure.RotatedRectangle;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The exact convex hull of some points. It is immutable and thread-safe, and outlives the memory of its input.
 *
 * {@snippet :
 * Hull hull = Hull.of(new double[] {0, 4, 1, 2}, new double[] {0, 0, 1, 3});
 * long[] corners = hull.indices(); // 0, 3, 1
 * }
 *
 * <p>The vertices are strict corners, clockwise with y up, from the least x and then the least y. The ring is not
 * closed. Each vertex is an input point and carries its index; of equal points the lowest index wins, and {@code -0.0}
 * equals {@code 0.0}. No points give 0 vertices, equal points 1, and collinear points their 2 ends.
 *
 * <p>The measures are computed anew on each call, in time linear in the vertices unless stated. They are as accurate
 * far from the origin as near it, and infinite only if the true value is beyond the range of a double. A hull with no
 * vertices has sizes of 0 and positions of NaN.
 */
public final class Hull {
    private static final int VERTICES_SHOWN = 8;

    // The parts of a ring, so that a hull is one object.
    private final Vertices vertices;
    private final long first;
    private final long size;
    private final long indexBase;
    private final boolean reversed;

    Hull(Ring ring) {
        this(ring, false);
    }

    private Hull(Ring ring, boolean reversed) {
        this.vertices = ring.vertices();
        this.first = ring.first();
        this.size = ring.size();
        this.indexBase = ring.indexBase();
        this.reversed = reversed;
    }

    /**
     * {@return the hull of points given as two arrays, by an engine with the default settings}
     *
     * @param x the x coordinates
     * @param y the y coordinates
     * @throws IllegalArgumentException if the arrays differ in length, or a coordinate is NaN or infinite
     */
    public static Hull of(double[] x, double[] y) {
        return of(Points.of(x, y));
    }

    /**
     * {@return the hull of points given as two segments of doubles, by an engine with the default settings}
     *
     * @param x the x coordinates
     * @param y the y coordinates
     * @throws IllegalArgumentException if the segments differ in size or do not hold whole doubles, or a coordinate is
     *     NaN or infinite
     * @see VqHull#hull(Points)
     */
    public static Hull of(MemorySegment x, MemorySegment y) {
        return of(Points.of(x, y));
    }

    /**
     * {@return the hull of points in any layout, by an engine with the default settings}
     *
     * @param points the points
     * @throws IllegalArgumentException if a coordinate is NaN or infinite
     * @see VqHull#hull(Points)
     */
    public static Hull of(Points points) {
        return VqHull.standard().hull(points);
    }

    /** {@return the number of vertices} */
    public long size() {
        return size;
    }

    /**
     * {@return the x coordinate of a vertex}
     *
     * @param i the vertex's place in the ring
     * @throws IndexOutOfBoundsException unless {@code 0 <= i < size()}
     */
    public double x(long i) {
        return vertices.x(place(i));
    }

    /**
     * {@return the y coordinate of a vertex}
     *
     * @param i the vertex's place in the ring
     * @throws IndexOutOfBoundsException unless {@code 0 <= i < size()}
     */
    public double y(long i) {
        return vertices.y(place(i));
    }

    /**
     * {@return the index that a vertex has in the input}
     *
     * @param i the vertex's place in the ring
     * @throws IndexOutOfBoundsException unless {@code 0 <= i < size()}
     */
    public long index(long i) {
        return indexBase + vertices.index(place(i));
    }

    /** {@return a new array of the vertices' x coordinates} */
    public double[] xs() {
        double[] xs = new double[arrayLength()];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = x(i);
        }
        return xs;
    }

    /** {@return a new array of the vertices' y coordinates} */
    public double[] ys() {
        double[] ys = new double[arrayLength()];
        for (int i = 0; i < ys.length; i++) {
            ys[i] = y(i);
        }
        return ys;
    }

    /** {@return a new array of the vertices' indices in the input} */
    public long[] indices() {
        long[] indices = new long[arrayLength()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = index(i);
        }
        return indices;
    }

    /**
     * {@return this hull with its vertices counter-clockwise} It starts at the same vertex, has the same measures, and
     * copies nothing.
     */
    public Hull counterClockwise() {
        return reversed ? this : new Hull(ring(), true);
    }

    /** {@return the area} It is 0 with fewer than 3 vertices. */
    public double area() {
        return Measures.area(vertices, first, size);
    }

    /** {@return the length of the closed ring} With 2 vertices that is there and back, and with fewer it is 0. */
    public double perimeter() {
        return Measures.perimeter(vertices, first, size);
    }

    /** {@return the centre of mass of the area} With 2 vertices it is their midpoint, and with 1 that vertex. */
    public Point centroid() {
        double[] xy = new double[2];
        Measures.centroid(vertices, first, size, xy, 0);
        return point(xy, 0);
    }

    /** {@return the smallest enclosing rectangle with sides along the axes} */
    public Bounds bounds() {
        double[] sides = new double[4];
        Measures.bounds(vertices, first, size, sides, 0);
        return new Bounds(sides[0], sides[1], sides[2], sides[3]);
    }

    /**
     * Tells exactly whether a point is inside the hull or on its boundary, in time logarithmic in the vertices.
     *
     * @param x the point's x coordinate
     * @param y the point's y coordinate
     * @return whether it is; false for NaN and infinity, and if there are no vertices
     */
    public boolean contains(double x, double y) {
        return Measures.contains(vertices, first, size, x, y);
    }

    /** {@return two vertices that are farthest apart} With 1 vertex both ends are that vertex. */
    public Segment diameter() {
        double[] ends = new double[4];
        Measures.diameter(vertices, first, size, ends, 0);
        return new Segment(point(ends, 0), point(ends, 1));
    }

    /** {@return an enclosing rectangle of least area, at any angle} With fewer than 3 vertices its width is 0. */
    public Rectangle minimumAreaRectangle() {
        return rectangle(true);
    }

    /** {@return an enclosing rectangle of least width, at any angle} With fewer than 3 vertices its width is 0. */
    public Rectangle minimumWidthRectangle() {
        return rectangle(false);
    }

    /** {@return the smallest enclosing circle} It takes expected linear time, and is the same on every call. */
    public Circle enclosingCircle() {
        double[] circle = new double[3];
        Measures.enclosingCircle(vertices, first, size, circle, 0);
        return new Circle(point(circle, 0), circle[2]);
    }

    /** Tells whether another hull has the same coordinates and indices, bit for bit and in the same order. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Hull that) || size() != that.size()) {
            return false;
        }
        for (long i = 0; i < size(); i++) {
            if (index(i) != that.index(i)
                    || Double.compare(x(i), that.x(i)) != 0
                    || Double.compare(y(i), that.y(i)) != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (long i = 0; i < size(); i++) {
            hash = ((hash * 31 + Long.hashCode(index(i))) * 31 + Double.hashCode(x(i))) * 31 + Double.hashCode(y(i));
        }
        return hash;
    }

    /** Describes the size and the first few vertices, for people. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "Hull[", "]").add("size=" + size());
        for (long i = 0; i < Math.min(size(), VERTICES_SHOWN); i++) {
            text.add("#" + index(i) + " (" + x(i) + " " + y(i) + ")");
        }
        return (size() > VERTICES_SHOWN ? text.add("...") : text).toString();
    }

    /** Returns the vertices clockwise, whether or not this hull is reversed. */
    Ring ring() {
        return new Ring(vertices, first, size, indexBase);
    }

    boolean isReversed() {
        return reversed;
    }

    private Rectangle rectangle(boolean byArea) {
        RotatedRectangle found = new RotatedRectangle();
        Measures.rectangle(vertices, first, size, byArea, found);
        double[] xy = found.corners();
        List<Point> corners = List.of(point(xy, 0), point(xy, 1), point(xy, 2), point(xy, 3));
        return new Rectangle(corners, found.length(), found.width(), found.area());
    }

    private static Point point(double[] xy, int i) {
        return new Point(xy[2 * i], xy[2 * i + 1]);
    }

    private long place(long i) {
        Objects.checkIndex(i, size);
        return first + (reversed && i > 0 ? size - i : i);
    }

    private int arrayLength() {
        if (size() > Integer.MAX_VALUE) {
            throw new IllegalStateException(size() + " vertices do not fit in an array. Read them one by one.");
        }
        return (int) size();
    }

    /**
     * A position in the plane.
     *
     * @param x its x coordinate
     * @param y its y coordinate
     */
    public record Point(double x, double y) {}

    /**
     * A rectangle with sides along the axes.
     *
     * @param minX the least x
     * @param minY the least y
     * @param maxX the greatest x
     * @param maxY the greatest y
     */
    public record Bounds(double minX, double minY, double maxX, double maxY) {}

    /**
     * The line between two points.
     *
     * @param start one end
     * @param end the other end
     */
    public record Segment(Point start, Point end) {
        /** {@return the distance between the ends} It is 0 for the NaN ends that a hull with no vertices gives. */
        public double length() {
            return Double.isNaN(start.x()) ? 0 : Measures.length(end.x() - start.x(), end.y() - start.y());
        }
    }

    /**
     * A rectangle at any angle. The corners are rounded to doubles, so a vertex may lie that rounding outside them. The
     * sizes are not taken from the corners, and keep their accuracy.
     *
     * @param corners the four corners, clockwise with y up
     * @param length the longer side
     * @param width the shorter side
     * @param area the area
     */
    public record Rectangle(List<Point> corners, double length, double width, double area) {
        /** Keeps an unmodifiable copy of the corners. */
        public Rectangle {
            corners = List.copyOf(corners);
        }
    }

    /**
     * A circle. The centre and the radius are each rounded, so a vertex may lie that rounding outside.
     *
     * @param center the centre
     * @param radius the radius
     */
    public record Circle(Point center, double radius) {}
}
