package io.github.vqhull.ffm;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import io.github.vqhull.ffm.generated.vqhull_h;
import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Kernel.Batch;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.segments.SegmentSource;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Optional;

/** The calls of up to about a millisecond, which stay on the caller's thread. */
final class SmallCalls {
    /** Up to this many points on the heap, room for all their indices is cheaper than a {@link Scratch}. */
    private static final int FEW_POINTS = 24;

    private SmallCalls() {}

    static Vertices hull(SegmentSource points, Settings settings) {
        int count = (int) points.count();
        if (count <= FEW_POINTS && CriticalCalls.suit(points)) {
            return hullOfFew(points, settings);
        }
        try (Scratch scratch = Scratch.borrow(count)) {
            scratch.offsets.setAtIndex(JAVA_LONG, 0, 0);
            scratch.offsets.setAtIndex(JAVA_LONG, 1, count);
            return solve(points, 1, settings, scratch);
        }
    }

    static Batch hulls(SegmentSource points, long[] offsets, int from, int to, Settings settings) {
        int groups = to - from;
        long first = offsets[from];
        long last = offsets[to];
        if (first < 0 || last < first || last - first > Kernel.BATCH_POINTS || last > points.count()) {
            throw new IllegalArgumentException("The offsets were changed during the call");
        }
        try (Scratch scratch = Scratch.borrow(Math.max((int) (last - first), groups))) {
            // The kernel checks that its copy rises between these two ends, so it stays within bounds.
            MemorySegment.copy(offsets, from, scratch.offsets, JAVA_LONG, 0, groups);
            scratch.offsets.setAtIndex(JAVA_LONG, 0, first);
            scratch.offsets.setAtIndex(JAVA_LONG, groups, last);
            ArrayVertices vertices = solve(points, groups, settings, scratch);
            int[] ends = new int[groups];
            for (int g = 0; g < groups; g++) {
                ends[g] = (int) scratch.ends.getAtIndex(JAVA_LONG, g);
            }
            return new Batch(vertices, ends);
        }
    }

    static Optional<long[]> filter(SegmentSource points, ArraySource corners) {
        boolean critical = CriticalCalls.suit(points);
        if (!critical && points.x().isNative() != points.y().isNative()) {
            return Optional.empty();
        }
        int count = (int) corners.count();
        int room = Kernel.BATCH_POINTS;
        try (Scratch scratch = Scratch.borrow(room)) {
            MemorySegment.copy(corners.xs(), corners.first(), scratch.xs, JAVA_DOUBLE, 0, count);
            MemorySegment.copy(corners.ys(), corners.first(), scratch.ys, JAVA_DOUBLE, 0, count);
            Abi.check(
                    critical
                            ? CriticalCalls.filter(points, count, room, scratch)
                            : vqhull_h.vqhull_filter(
                                    points.x(),
                                    points.y(),
                                    Abi.type(points),
                                    points.stride(),
                                    points.count(),
                                    scratch.xs,
                                    scratch.ys,
                                    count,
                                    scratch.indices,
                                    room,
                                    scratch.size));
            return scratch.reported() > room
                    ? Optional.empty()
                    : Optional.of(scratch.indices
                            .asSlice(0, scratch.reported() * Long.BYTES)
                            .toArray(JAVA_LONG));
        }
    }

    private static Vertices hullOfFew(SegmentSource points, Settings settings) {
        long[] indices = new long[(int) points.count() + 1];
        int status = CriticalCalls.indices(points, Abi.flags(settings), indices);
        int size = (int) Abi.check(status, indices[indices.length - 1]);
        double[] x = new double[size];
        double[] y = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = points.x(indices[i]);
            y[i] = points.y(indices[i]);
        }
        return Vertices.of(x, y, indices, size);
    }

    private static ArrayVertices solve(SegmentSource points, int groups, Settings settings, Scratch scratch) {
        boolean critical = CriticalCalls.suit(points);
        if (!critical && points.x().isNative() != points.y().isNative()) {
            return solveCopy(points, groups, settings, scratch);
        }
        int flags = Abi.flags(settings);
        int status = critical
                ? CriticalCalls.groupVertices(points, groups, flags, scratch)
                : vqhull_h.vqhull_group_vertices(
                        points.x(),
                        points.y(),
                        Abi.type(points),
                        points.stride(),
                        scratch.offsets,
                        groups,
                        flags,
                        scratch.xs,
                        scratch.ys,
                        scratch.indices,
                        scratch.ends,
                        scratch.size);
        int size = (int) Abi.check(status, scratch.reported());
        double[] x = new double[size];
        double[] y = new double[size];
        long[] indices = new long[size];
        MemorySegment.copy(scratch.xs, JAVA_DOUBLE, 0, x, 0, size);
        MemorySegment.copy(scratch.ys, JAVA_DOUBLE, 0, y, 0, size);
        MemorySegment.copy(scratch.indices, JAVA_LONG, 0, indices, 0, size);
        return Vertices.of(x, y, indices, size);
    }

    /** With one axis on the heap and the other mapped, the groups' part of the first is copied. */
    private static ArrayVertices solveCopy(SegmentSource points, int groups, Settings settings, Scratch scratch) {
        long first = scratch.offsets.getAtIndex(JAVA_LONG, 0);
        SegmentSource part = points.slice(first, scratch.offsets.getAtIndex(JAVA_LONG, groups));
        for (int g = 0; g <= groups; g++) {
            scratch.offsets.setAtIndex(JAVA_LONG, g, scratch.offsets.getAtIndex(JAVA_LONG, g) - first);
        }
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment x = Abi.addressable(part.x(), part, arena);
            MemorySegment y = Abi.addressable(part.y(), part, arena);
            ArrayVertices vertices =
                    solve(new SegmentSource(x, y, part.type(), part.stride(), part.count()), groups, settings, scratch);
            Arrays.setAll(vertices.indices(), i -> first + vertices.indices()[i]);
            return vertices;
        } catch (NonFinitePoint point) {
            throw new NonFinitePoint(first + point.index());
        }
    }
}
