package io.github.vqhull.jvm.segments;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.kernel.SegmentVertices;
import io.github.vqhull.kernel.Vertices;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * PointSpan in segments: the caller's own when working in place, or more points than arrays can hold.
 *
 * @param indices absent in place, where a point's index is arbitrary
 */
public record SegmentSpan(
        MemorySegment xs, MemorySegment ys, @Nullable MemorySegment indices) implements PointSpan {
    public static SegmentSpan allocate(long capacity) {
        Arena arena = Arena.ofAuto();
        return new SegmentSpan(
                arena.allocate(JAVA_DOUBLE, capacity),
                arena.allocate(JAVA_DOUBLE, capacity),
                arena.allocate(JAVA_LONG, capacity));
    }

    @Override
    public long capacity() {
        return xs.byteSize() / Double.BYTES;
    }

    @Override
    public double x(long i) {
        return xs.getAtIndex(JAVA_DOUBLE_UNALIGNED, i);
    }

    @Override
    public double y(long i) {
        return ys.getAtIndex(JAVA_DOUBLE_UNALIGNED, i);
    }

    @Override
    public long index(long i) {
        return indices == null ? 0 : indices.getAtIndex(JAVA_LONG, i);
    }

    @Override
    public void set(long i, double x, double y, long index) {
        xs.setAtIndex(JAVA_DOUBLE_UNALIGNED, i, x);
        ys.setAtIndex(JAVA_DOUBLE_UNALIGNED, i, y);
        if (indices != null) {
            indices.setAtIndex(JAVA_LONG, i, index);
        }
    }

    @Override
    public void read(long from, int count, PointBuffer target) {
        MemorySegment.copy(xs, JAVA_DOUBLE_UNALIGNED, from * Double.BYTES, target.x, 0, count);
        MemorySegment.copy(ys, JAVA_DOUBLE_UNALIGNED, from * Double.BYTES, target.y, 0, count);
        if (indices != null) {
            MemorySegment.copy(indices, JAVA_LONG, from * Long.BYTES, target.index, 0, count);
        }
    }

    @Override
    public void write(long to, PointBuffer source, int from, int count) {
        MemorySegment.copy(source.x, from, xs, JAVA_DOUBLE_UNALIGNED, to * Double.BYTES, count);
        MemorySegment.copy(source.y, from, ys, JAVA_DOUBLE_UNALIGNED, to * Double.BYTES, count);
        if (indices != null) {
            MemorySegment.copy(source.index, from, indices, JAVA_LONG, to * Long.BYTES, count);
        }
    }

    @Override
    public Vertices first(long size) {
        return new SegmentVertices(xs, ys, Objects.requireNonNull(indices), size);
    }
}
