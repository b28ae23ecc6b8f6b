package io.github.vqhull.segments;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.kernel.Source;
import java.lang.foreign.MemorySegment;

/** The caller's own segments, when working in place. They have no room for indices, so every index is 0. */
public record SegmentSpan(MemorySegment xs, MemorySegment ys) implements PointSpan {
    /** Returns the memory of an input that is two columns of doubles. */
    public static PointSpan behind(Source points) {
        SegmentSource columns = SegmentSource.of(points);
        return new SegmentSpan(columns.x(), columns.y());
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
        return 0;
    }

    @Override
    public void set(long i, double x, double y, long index) {
        xs.setAtIndex(JAVA_DOUBLE_UNALIGNED, i, x);
        ys.setAtIndex(JAVA_DOUBLE_UNALIGNED, i, y);
    }

    @Override
    public void read(long from, int count, PointBuffer target, int to) {
        MemorySegment.copy(xs, JAVA_DOUBLE_UNALIGNED, from * Double.BYTES, target.x, to, count);
        MemorySegment.copy(ys, JAVA_DOUBLE_UNALIGNED, from * Double.BYTES, target.y, to, count);
    }

    @Override
    public void write(long to, PointBuffer source, int from, int count) {
        MemorySegment.copy(source.x, from, xs, JAVA_DOUBLE_UNALIGNED, to * Double.BYTES, count);
        MemorySegment.copy(source.y, from, ys, JAVA_DOUBLE_UNALIGNED, to * Double.BYTES, count);
    }
}
