package io.github.vqhull.jvm;

import io.github.vqhull.kernel.Vertices;

/** A growing list of points that may be vertices. */
final class Candidates {
    private static final int MIN_GROWTH = 32;

    private final int threads;
    private Columns points;
    private long size;

    Candidates(long capacity) {
        threads = 1;
        points = Columns.allocate(capacity);
    }

    /** Makes a list that may use that many threads to get its storage. */
    Candidates(long capacity, int threads) {
        this.threads = threads;
        points = new Block(0);
        resize(capacity);
    }

    Columns points() {
        return points;
    }

    long size() {
        return size;
    }

    void add(double x, double y, long index) {
        long slot = extend(1);
        points.set(slot, x, y, index);
    }

    void addAll(Columns source, long count) {
        long slot = extend(count);
        points.copy(slot, source, 0, count);
    }

    /** Adds slots for the caller to fill, and returns the first. It may replace {@link #points()}. */
    long extend(long count) {
        if (size + count > points.capacity()) {
            resize(Math.max(size + count, size + size / 2 + MIN_GROWTH));
        }
        size += count;
        return size - count;
    }

    void clear() {
        size = 0;
    }

    /** Keeps only the vertices, in the hull's order. */
    void reduce(Quickhull quickhull) {
        size = quickhull.solve(points, size);
    }

    /** Gives up the storage beyond the points, if that is most of it. */
    void trim() {
        if (size + Block.PADDING < points.capacity() / 2) {
            resize(size);
        }
    }

    /** Returns the points, trimmed. Adding more does not change them. */
    Vertices vertices() {
        trim();
        return points.first(size);
    }

    private void resize(long capacity) {
        if (points instanceof Block block && capacity <= Block.MAX_CAPACITY) {
            points = block.resized((int) capacity, threads);
            return;
        }
        Columns resized = Columns.allocate(capacity);
        resized.copy(0, points, 0, size);
        points = resized;
    }
}
