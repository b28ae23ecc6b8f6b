package io.github.vqhull.jvm.columns;

import io.github.vqhull.kernel.Tasks;
import io.github.vqhull.kernel.Vertices;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Many points, in pages of equal size. The garbage collector has to wait while the JVM clears a new array, which for
 * one page is short. Pages also grow and shrink without a copy, and hold more points than an array can.
 */
final class PagedSpan implements PointSpan {
    private static final int MIN_COLUMN_BYTES = 4 << 20;
    private static final int MAX_COLUMN_BYTES = 32 << 20;
    private static final int REGIONS_IN_HEAP = 2048;
    private static final int HEADER_WORDS = 8;

    /**
     * A page's column just fills whole regions of G1, at the size that G1 gives them for this heap. A smaller array
     * would be copied by each collection, and a slightly larger one would waste a region.
     */
    static final int PAGE_POINTS = columnBytes() / Double.BYTES - PointBuffer.PADDING - HEADER_WORDS;

    private final PointBuffer[] pages;

    /** Makes room for at least that many points. The first pages are those given, and threads share making the rest. */
    PagedSpan(long capacity, int threads, PointBuffer... firstPages) {
        PointBuffer[] all = Arrays.copyOf(firstPages, Math.toIntExact(Counts.ceilDiv(capacity, PAGE_POINTS)));
        Tasks.run(
                Math.max(0, all.length - firstPages.length),
                threads,
                (task, worker) -> all[firstPages.length + task] = new PointBuffer(PAGE_POINTS));
        pages = all;
    }

    private static int columnBytes() {
        long share = Runtime.getRuntime().maxMemory() / REGIONS_IN_HEAP;
        return Integer.highestOneBit(2 * Counts.clamp(share, MIN_COLUMN_BYTES, MAX_COLUMN_BYTES) - 1);
    }

    long capacity() {
        return (long) pages.length * PAGE_POINTS;
    }

    /** Returns a span that shares as many of these pages as it needs. */
    PagedSpan resized(long capacity, int threads) {
        return new PagedSpan(capacity, threads, pages);
    }

    /** Returns the first points without a copy. */
    Vertices first(long size) {
        return new View(this, size);
    }

    @Override
    public double x(long i) {
        return page(i).x[slot(i)];
    }

    @Override
    public double y(long i) {
        return page(i).y[slot(i)];
    }

    @Override
    public long index(long i) {
        return page(i).index[slot(i)];
    }

    @Override
    public void set(long i, double x, double y, long index) {
        page(i).set(slot(i), x, y, index);
    }

    @Override
    public void read(long from, int count, PointBuffer target, int to) {
        int done = 0;
        while (done < count) {
            int length = lengthInPage(from + done, count - done);
            target.write((long) to + done, page(from + done), slot(from + done), length);
            done += length;
        }
    }

    @Override
    public void write(long to, PointBuffer source, int from, int count) {
        int done = 0;
        while (done < count) {
            int length = lengthInPage(to + done, count - done);
            page(to + done).write(slot(to + done), source, from + done, length);
            done += length;
        }
    }

    @Override
    public @Nullable PointBuffer holderOf(long from, int count) {
        return count > 0 && lengthInPage(from, count) == count ? page(from) : null;
    }

    @Override
    public int slot(long i) {
        return (int) (i % PAGE_POINTS);
    }

    private PointBuffer page(long i) {
        return pages[(int) (i / PAGE_POINTS)];
    }

    private int lengthInPage(long from, int count) {
        return Math.min(count, PAGE_POINTS - slot(from));
    }

    record View(PagedSpan span, long size) implements Vertices {
        @Override
        public double x(long i) {
            return span.x(i);
        }

        @Override
        public double y(long i) {
            return span.y(i);
        }

        @Override
        public long index(long i) {
            return span.index(i);
        }
    }
}
