package io.github.vqhull.jvm.columns;

import io.github.vqhull.jvm.segments.SegmentSpan;
import io.github.vqhull.kernel.Vertices;

/** Writable points with their indices, one column for each of the three. */
public interface PointSpan {
    /** The bytes that a point takes. */
    int POINT_BYTES = 2 * Double.BYTES + Long.BYTES;

    /** Returns room for that many points, in arrays if they can hold them. */
    static PointSpan allocate(long capacity) {
        return capacity <= PointBuffer.MAX_CAPACITY ? new PointBuffer((int) capacity) : SegmentSpan.allocate(capacity);
    }

    long capacity();

    double x(long i);

    double y(long i);

    long index(long i);

    void set(long i, double x, double y, long index);

    /** Copies points to the start of a block. */
    void read(long from, int count, PointBuffer target);

    /** Copies points from a block, which may be these columns. */
    void write(long to, PointBuffer source, int from, int count);

    /** Returns the first points without a copy. */
    Vertices first(long size);

    default void set(long i, PointSpan source, long from) {
        set(i, source.x(from), source.y(from), source.index(from));
    }

    /** Copies any number of points, in steps short enough for the garbage collector. An overlap must move down. */
    @SuppressWarnings("ReferenceEquality")
    default void copy(long to, PointSpan source, long from, long count) {
        if (source == this && from == to) {
            return;
        }
        int step = (int) Math.min(count, 1 << 12);
        if (source instanceof PointBuffer block) {
            for (long done = 0; done < count; done += step) {
                write(to + done, block, (int) (from + done), (int) Math.min(step, count - done));
            }
            return;
        }
        PointBuffer between = new PointBuffer(step);
        for (long done = 0; done < count; done += step) {
            int length = (int) Math.min(step, count - done);
            source.read(from + done, length, between);
            write(to + done, between, 0, length);
        }
    }
}
