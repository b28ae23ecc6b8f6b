package io.github.vqhull;

import io.github.vqhull.engine.Ring;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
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

    private final Ring ring;
    private final boolean reversed;

    Hull(Ring ring) {
        this(ring, false);
    }

    private Hull(Ring ring, boolean reversed) {
        this.ring = ring;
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
        return ring.size();
    }

    /**
     * {@return the x coordinate of a vertex}
     *
     * @param i the vertex's place in the ring
     * @throws IndexOutOfBoundsException unless {@code 0 <= i < size()}
     */
    public double x(long i) {
        return ring.x(place(i));
    }

    /**
     * {@return the y coordinate of a vertex}
     *
     * @param i the vertex's place in the ring
     * @throws IndexOutOfBoundsException unless {@code 0 <= i < size()}
     */
    public double y(long i) {
        return ring.y(place(i));
    }

    /**
     * {@return the index that a vertex has in the input}
     *
     * @param i the vertex's place in the ring
     * @throws IndexOutOfBoundsException unless {@code 0 <= i < size()}
     */
    public long index(long i) {
        return ring.index(place(i));
    }

    /** {@return a new array of the vertices' x coordinates} */
    public double[] xs() {
        double[] xs = new double[arrayLength()];
        Arrays.setAll(xs, this::x);
        return xs;
    }

    /** {@return a new array of the vertices' y coordinates} */
    public double[] ys() {
        double[] ys = new double[arrayLength()];
        Arrays.setAll(ys, this::y);
        return ys;
    }

    /** {@return a new array of the vertices' indices in the input} */
    public long[] indices() {
        long[] indices = new long[arrayLength()];
        Arrays.setAll(indices, this::index);
        return indices;
    }

    /**
     * {@return this hull with its vertices counter-clockwise} It starts at the same vertex, has the same measures, and
     * copies nothing.
     */
    public Hull counterClockwise() {
        return reversed ? this : new Hull(ring, true);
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

    private long place(long i) {
        Objects.checkIndex(i, size());
        return reversed && i > 0 ? size() - i : i;
    }

    private int arrayLength() {
        if (size() > Integer.MAX_VALUE) {
            throw new IllegalStateException(size() + " vertices do not fit in an array. Read them one by one.");
        }
        return (int) size();
    }
}
