package io.github.vqhull.jvm.columns;

import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.Vertices;

/** A growing list of points with their indices. It is one buffer, until it outgrows what arrays can hold. */
public final class PointList {
    private static final int MIN_GROWTH = 32;
    // Pages of 100 MB are few even for billions of points, and waste little.
    private static final int PAGE_BITS = 22;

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
            resize(Math.max(size + count, size + size / 2 + MIN_GROWTH));
        }
        size += count;
        return size - count;
    }

    /** Keeps only that many points. */
    public void truncate(long newSize) {
        size = newSize;
    }

    /** Gives up the storage beyond the points, if that is most of it. */
    public void trim() {
        if (size + PointBuffer.PADDING < capacity / 2) {
            resize(size);
        }
    }

    /** Returns the points, trimmed. Adding more does not change them. */
    public Vertices vertices() {
        trim();
        return points instanceof PagedSpan pages ? pages.first(size) : ((PointBuffer) points).first((int) size);
    }

    private void resize(long newCapacity) {
        boolean fitsArrays = newCapacity <= PointBuffer.MAX_CAPACITY;
        if (fitsArrays && points instanceof PointBuffer buffer) {
            points = buffer.resized((int) newCapacity, threads);
        } else if (!fitsArrays && points instanceof PagedSpan pages) {
            points = pages.resized(newCapacity);
        } else {
            PointSpan other = fitsArrays ? new PointBuffer((int) newCapacity) : new PagedSpan(newCapacity, PAGE_BITS);
            other.copy(0, points, 0, size);
            points = other;
        }
        capacity = newCapacity;
    }
}
