package io.github.vqhull.jvm.columns;

import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.Vertices;

/** A growing list of points with their indices. It is one buffer, until it outgrows a page. */
public final class PointList {
    private static final int MIN_GROWTH = 32;

    private final int threads;
    private PointSpan points;
    private long capacity;
    private long size;

    public PointList(long capacity) {
        this(capacity, 1);
    }

    /** Makes a list that may use that many threads to get its storage. */
    public PointList(long capacity, int threads) {
        this.threads = threads;
        points = PointBuffer.EMPTY;
        if (capacity > 0) {
            resize(capacity);
        }
    }

    /** Returns a list with a copy of the points. */
    public static PointList of(Vertices source) {
        PointList list = new PointList(source.size());
        if (source instanceof ArrayVertices arrays) {
            list.addAll(new PointBuffer(arrays.xs(), arrays.ys(), arrays.indices()), arrays.count());
        } else if (source instanceof PagedSpan.View view) {
            list.addAll(view.span(), view.size());
        } else {
            for (long i = 0; i < source.size(); i++) {
                list.add(source.x(i), source.y(i), source.index(i));
            }
        }
        return list;
    }

    public PointSpan points() {
        return points;
    }

    public long size() {
        return size;
    }

    public void add(double x, double y, long index) {
        long slot = extend(1);
        points.set(slot, x, y, index);
    }

    public void addAll(PointSpan source, long count) {
        long slot = extend(count);
        points.copy(slot, source, 0, count);
    }

    /** Adds slots for the caller to fill, and returns the first. It may replace {@link #points()}. */
    public long extend(long count) {
        if (size + count > capacity) {
            long ahead = points instanceof PagedSpan ? 0 : size / 2 + MIN_GROWTH;
            resize(size + Math.max(count, ahead));
        }
        size += count;
        return size - count;
    }

    /** Keeps only that many points. */
    public void truncate(long newSize) {
        size = newSize;
    }

    /** Gives up the storage beyond the points, if that is most of it or a whole page. */
    public void trim() {
        if (size + PointBuffer.PADDING < capacity / 2 || capacity - size >= PagedSpan.PAGE_POINTS) {
            resize(size);
        }
    }

    /** Returns the points, trimmed. Adding more does not change them. */
    public Vertices vertices() {
        trim();
        return points instanceof PagedSpan pages ? pages.first(size) : ((PointBuffer) points).first((int) size);
    }

    private void resize(long newCapacity) {
        boolean paged = newCapacity > PagedSpan.PAGE_POINTS;
        if (!paged && points instanceof PointBuffer buffer) {
            points = buffer.resized((int) newCapacity);
        } else if (paged && points instanceof PagedSpan pages) {
            points = pages.resized(newCapacity, threads);
        } else {
            PointSpan other = paged ? new PagedSpan(newCapacity, threads) : new PointBuffer((int) newCapacity);
            other.copy(0, points, 0, size);
            points = other;
        }
        capacity = points instanceof PagedSpan pages ? pages.capacity() : newCapacity;
    }
}
