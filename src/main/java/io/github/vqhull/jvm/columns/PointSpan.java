package io.github.vqhull.jvm.columns;

import org.jspecify.annotations.Nullable;

/** Writable points with their indices, one column for each of the three. */
public interface PointSpan {
    /** The bytes that a point takes. */
    int POINT_BYTES = 2 * Double.BYTES + Long.BYTES;

    /** The garbage collector cannot run during a bulk copy, so none is longer than this many points. */
    int COPY_STEP = 1 << 12;

    double x(long i);

    double y(long i);

    long index(long i);

    void set(long i, double x, double y, long index);

    /** Copies points to a buffer, from its slot {@code to} on. */
    void read(long from, int count, PointBuffer target, int to);

    /** Copies points to the start of a buffer. */
    default void read(long from, int count, PointBuffer target) {
        read(from, count, target, 0);
    }

    /** Returns the buffer in which a whole range lies, from {@link #slot} on, if there is one. */
    default @Nullable PointBuffer holderOf(long from, int count) {
        return null;
    }

    /** Where a point is in its holder. */
    default int slot(long i) {
        return (int) i;
    }

    /** Copies points from a buffer, which may be this span. */
    void write(long to, PointBuffer source, int from, int count);

    default void set(long i, PointSpan source, long from) {
        set(i, source.x(from), source.y(from), source.index(from));
    }

    /** Copies any number of points, in steps. An overlap must move down. */
    @SuppressWarnings("ReferenceEquality")
    default void copy(long to, PointSpan source, long from, long count) {
        if (source == this && from == to) {
            return;
        }
        int step = (int) Math.min(count, COPY_STEP);
        PointBuffer between = PointBuffer.EMPTY;
        for (long done = 0; done < count; done += step) {
            int length = (int) Math.min(step, count - done);
            PointBuffer holder = source.holderOf(from + done, length);
            if (holder != null) {
                write(to + done, holder, source.slot(from + done), length);
            } else {
                between = between.capacity() < length ? new PointBuffer(step) : between;
                source.read(from + done, length, between);
                write(to + done, between, 0, length);
            }
        }
    }
}
