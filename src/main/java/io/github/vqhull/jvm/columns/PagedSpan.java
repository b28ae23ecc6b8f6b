package io.github.vqhull.jvm.columns;

import io.github.vqhull.kernel.Vertices;
import java.util.Arrays;

/** More points than an array can hold, in pages of equal size. */
final class PagedSpan implements PointSpan {
    private final int pageBits;
    private final PointBuffer[] pages;

    /** Makes room for at least that many points, in pages of {@code 2^pageBits}. The first pages are those given. */
    PagedSpan(long capacity, int pageBits, PointBuffer... firstPages) {
        this.pageBits = pageBits;
        pages = Arrays.copyOf(firstPages, Math.toIntExact(Counts.ceilDiv(capacity, 1L << pageBits)));
        for (int page = firstPages.length; page < pages.length; page++) {
            pages[page] = new PointBuffer(1 << pageBits);
        }
    }

    /** Returns a span that shares as many of these pages as it needs. */
    PagedSpan resized(long capacity) {
        return new PagedSpan(capacity, pageBits, pages);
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
    public void read(long from, int count, PointBuffer target) {
        int done = 0;
        while (done < count) {
            int length = lengthInPage(from + done, count - done);
            target.write(done, page(from + done), slot(from + done), length);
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

    private PointBuffer page(long i) {
        return pages[(int) (i >>> pageBits)];
    }

    private int slot(long i) {
        return (int) i & ((1 << pageBits) - 1);
    }

    private int lengthInPage(long from, int count) {
        return Math.min(count, (1 << pageBits) - slot(from));
    }

    private record View(PagedSpan span, long size) implements Vertices {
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
