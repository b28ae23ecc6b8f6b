package io.github.vqhull.portable;

import static java.util.Objects.requireNonNull;

import io.github.vqhull.backend.BestKernel;
import io.github.vqhull.groups.Groups;
import io.github.vqhull.groups.Offsets;
import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.stream.RunningHull;
import java.util.Objects;

/**
 * Exact convex hulls on Java 17 and later. On Java 25 the best backend computes them, and before that the scalar one.
 * The answers are the same on all.
 *
 * {@snippet :
 * int[] vertices = PortableHull.indices(new double[] {0, 4, 1, 2}, new double[] {0, 0, 1, 3}); // 0, 3, 1
 * }
 *
 * <p>The vertices are the strict corners, clockwise from the least x, then least y. Of equal points, the one with the
 * lowest index counts. No points give no vertex, equal points one, and points on a line its two ends.
 *
 * <p>Every method is thread-safe, only reads its arrays, and takes O(n log n) time at worst. A large input may use all
 * processors.
 */
public final class PortableHull {
    private PortableHull() {}

    /**
     * {@return the indices of the hull's vertices}
     *
     * @param x the x coordinates
     * @param y the y coordinates
     * @throws IllegalArgumentException if the arrays differ in length, or a coordinate is NaN or infinite; the message
     *     gives the lowest index at fault
     */
    public static int[] indices(double[] x, double[] y) {
        return indices(x, y, 0, requireNonNull(x, "x").length);
    }

    /**
     * {@return the indices of the vertices of the hull of a range of points} They count in the whole arrays.
     *
     * @param x the x coordinates
     * @param y the y coordinates
     * @param from the first index
     * @param to the index after the last
     * @throws IllegalArgumentException if the arrays differ in length, or a coordinate in the range is NaN or infinite
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= x.length}
     */
    public static int[] indices(double[] x, double[] y, int from, int to) {
        Source points = points(x, y, from, to);
        Vertices hull;
        try {
            hull = BestKernel.get().hull(points, settings());
        } catch (NonFinitePoint fault) {
            throw notFinite(points, fault, from);
        }
        int[] indices = new int[(int) hull.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = from + (int) hull.index(i);
        }
        return indices;
    }

    /**
     * Computes one hull for each group of consecutive points, which is faster than a call for each. Group {@code g} is
     * the points from {@code offsets[g]} up to {@code offsets[g + 1]}, and may be empty. Points in no group are not read.
     *
     * @param x the x coordinates
     * @param y the y coordinates
     * @param offsets where each group starts, and then where the last ends
     * @return the vertices of every group
     * @throws IllegalArgumentException if the arrays differ in length, the offsets are empty, decrease or leave the
     *     points, or a coordinate in a group is NaN or infinite
     */
    public static GroupIndices groups(double[] x, double[] y, int[] offsets) {
        Source points = points(x, y, 0, requireNonNull(x, "x").length);
        try {
            return new GroupIndices(
                    Groups.hulls(BestKernel.get(), points, Offsets.of(requireNonNull(offsets, "offsets")), settings()));
        } catch (NonFinitePoint fault) {
            throw notFinite(points, fault, 0);
        }
    }

    /** {@return a new, empty running hull} */
    public static PortableAccumulator accumulator() {
        return new PortableAccumulator(new RunningHull(BestKernel.get(), settings()));
    }

    /** {@return one line, for people, that says which backend runs and why} */
    public static String report() {
        return BestKernel.report();
    }

    private static Settings settings() {
        return new Settings(false, BestKernel.defaultThreads(), false);
    }

    static Source points(double[] x, double[] y, int from, int to) {
        if (requireNonNull(x, "x").length != requireNonNull(y, "y").length) {
            throw new IllegalArgumentException(
                    "x and y must have the same length, but x has " + x.length + " values and y has " + y.length + ".");
        }
        return new ArraySource(x, y, Objects.checkFromToIndex(from, to, x.length), to - from);
    }

    static IllegalArgumentException notFinite(Source points, NonFinitePoint fault, long firstIndex) {
        return notFinite(firstIndex + fault.index(), points.x(fault.index()), points.y(fault.index()));
    }

    static IllegalArgumentException notFinite(long index, double x, double y) {
        return new IllegalArgumentException(NonFinitePoint.describe(index, x, y));
    }
}
