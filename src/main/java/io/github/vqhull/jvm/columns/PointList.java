package io.github.vqhull.jvm.columns;

import io.github.vqhull.jvm.quickhull.Quickhull;
import io.github.vqhull.kernel.Vertices;

/** A growing list of points that may be vertices. */
public final class PointList {
    private static final int MIN_GROWTH = 32;

    private final int threads;
    private PointSpan points;
    private long size;

    public PointList(long capacity) {
        threads = 1;
        points = PointSpan.allocate(capacity);
    }

    /** Makes a list that may use that many threads to get its storage. */
    public PointList(long capacity, int threads) {
        this.threads = threads;
        points = new PointBuffer(0);
        resize(capacity);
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
        if (size + count > points.capacity()) {
            resize(Math.max(size + count, size + size / 2 + MIN_GROWTH));
        }
        size += count;
        return size - count;
    }

    public void clear() {
        size = 0;
    }

    /** Keeps only the vertices, in the hull's order. */
    public void reduce(Quickhull quickhull) {
        size = quickhull.solve(points, size);
    }

    /** Gives up the storage beyond the points, if that is most of it. */
    public void trim() {
        if (size + PointBuffer.PADDING < points.capacity() / 2) {
            resize(size);
        }
    }

    /** Returns the points, trimmed. Adding more does not change them. */
    public Vertices vertices() {
        trim();
        return points.first(size);
    }

    private void resize(long capacity) {
        if (points instanceof PointBuffer block && capacity <= PointBuffer.MAX_CAPACITY) {
            points = block.resized((int) capacity, threads);
            return;
        }
        PointSpan resized = PointSpan.allocate(capacity);
        resized.copy(0, points, 0, size);
        points = resized;
    }
}
