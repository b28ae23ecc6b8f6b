package io.github.vqhull.jvm.quickhull;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointSpan;
import org.jspecify.annotations.Nullable;

/** One thread's share of a range: the blocks are dealt out in turn, and this member's are numbered on from 0. */
record CyclicSpan(PointSpan whole, long start, long end, int member, int team) implements PointSpan {
    // Long enough for the prefetcher, and short enough that the members' results end close together.
    static final int BLOCK = 1 << 13;

    long size() {
        long round = (long) team * BLOCK;
        long rest = (end - start) % round - (long) member * BLOCK;
        return (end - start) / round * BLOCK + Math.max(0, Math.min(rest, BLOCK));
    }

    /** Where a slot is in the whole span. One past the member's last may be the range's end. */
    long place(long i) {
        return Math.min(end, start + (i / BLOCK * team + member) * BLOCK + i % BLOCK);
    }

    @Override
    public double x(long i) {
        return whole.x(place(i));
    }

    @Override
    public double y(long i) {
        return whole.y(place(i));
    }

    @Override
    public long index(long i) {
        return whole.index(place(i));
    }

    @Override
    public void set(long i, double x, double y, long index) {
        whole.set(place(i), x, y, index);
    }

    @Override
    public void read(long from, int count, PointBuffer target, int to) {
        int done = 0;
        while (done < count) {
            int length = lengthInBlock(from + done, count - done);
            whole.read(place(from + done), length, target, to + done);
            done += length;
        }
    }

    @Override
    public void write(long to, PointBuffer source, int from, int count) {
        int done = 0;
        while (done < count) {
            int length = lengthInBlock(to + done, count - done);
            whole.write(place(to + done), source, from + done, length);
            done += length;
        }
    }

    @Override
    public @Nullable PointBuffer holderOf(long from, int count) {
        return lengthInBlock(from, count) == count ? whole.holderOf(place(from), count) : null;
    }

    @Override
    public int slot(long i) {
        return whole.slot(place(i));
    }

    private static int lengthInBlock(long from, int count) {
        return (int) Math.min(count, BLOCK - from % BLOCK);
    }
}
