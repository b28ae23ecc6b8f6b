package io.github.vqhull.portable;

import static java.util.Objects.requireNonNull;

import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.stream.RunningHull;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The hull of points that arrive one by one or in batches, from {@link PortableHull#accumulator()}. Its memory follows
 * the size of the hull, not the number of points, and it needs no closing.
 *
 * <p>Indices count the points in order of arrival, so every way of cutting an input gives the hull of the whole. A point
 * or batch that is refused leaves the accumulator as it was. More points may be added after the hull has been read.
 *
 * <p>It is not thread-safe: give each thread its own and {@linkplain #merge merge} them.
 */
public final class PortableAccumulator {
    private final RunningHull running;
    private long count;
    /** The hull so far, if it has been read since the last change. */
    private @Nullable Vertices known;

    PortableAccumulator(RunningHull running) {
        this.running = running;
    }

    /**
     * Adds one point.
     *
     * @param x its x coordinate
     * @param y its y coordinate
     * @return this accumulator
     * @throws IllegalArgumentException if a coordinate is NaN or infinite
     */
    public PortableAccumulator add(double x, double y) {
        long total = Math.incrementExact(count);
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw PortableHull.notFinite(count, x, y);
        }
        running.add(x, y, count);
        return grownTo(total);
    }

    /**
     * Adds a batch of points. The arrays may be reused as soon as the call returns.
     *
     * @param x the x coordinates
     * @param y the y coordinates
     * @return this accumulator
     * @throws IllegalArgumentException if the arrays differ in length, or a coordinate is NaN or infinite; the message
     *     gives the index that the first such point would have had
     */
    public PortableAccumulator add(double[] x, double[] y) {
        return add(x, y, 0, requireNonNull(x, "x").length);
    }

    /**
     * Does what {@link #add(double[], double[])} does, for a range of the arrays.
     *
     * @param x the x coordinates
     * @param y the y coordinates
     * @param from the first element
     * @param to the element after the last
     * @return this accumulator
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= x.length}
     */
    public PortableAccumulator add(double[] x, double[] y, int from, int to) {
        Source points = PortableHull.points(x, y, from, to);
        long total = Math.addExact(count, points.count());
        try {
            running.add(points, count);
        } catch (NonFinitePoint fault) {
            throw PortableHull.notFinite(points, fault, count);
        }
        return grownTo(total);
    }

    /**
     * Adds all the points that another accumulator has seen, as if they arrived now.
     *
     * @param other any accumulator, or this one; it keeps its points
     * @return this accumulator
     */
    public PortableAccumulator merge(PortableAccumulator other) {
        long total = Math.addExact(count, requireNonNull(other, "other").count);
        running.merge(other.running, count);
        return grownTo(total);
    }

    /** {@return the number of points so far} It is the index that the next point will get. */
    public long count() {
        return count;
    }

    /** {@return the indices of the vertices so far, in the order of {@link PortableHull}} */
    public long[] indices() {
        Vertices hull = hull();
        long[] indices = new long[Math.toIntExact(hull.size())];
        Arrays.setAll(indices, hull::index);
        return indices;
    }

    /** {@return the x coordinates of the vertices so far, in the same order} */
    public double[] xs() {
        Vertices hull = hull();
        double[] xs = new double[Math.toIntExact(hull.size())];
        Arrays.setAll(xs, hull::x);
        return xs;
    }

    /** {@return the y coordinates of the vertices so far, in the same order} */
    public double[] ys() {
        Vertices hull = hull();
        double[] ys = new double[Math.toIntExact(hull.size())];
        Arrays.setAll(ys, hull::y);
        return ys;
    }

    @Override
    public String toString() {
        return "PortableAccumulator[count=" + count + "]";
    }

    private PortableAccumulator grownTo(long total) {
        count = total;
        known = null;
        return this;
    }

    private Vertices hull() {
        if (known == null) {
            known = running.hull();
        }
        return known;
    }
}
