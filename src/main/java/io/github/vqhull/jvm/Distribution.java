package io.github.vqhull.jvm;

/**
 * Deals points into buckets of equal width in x, in place. When hardly any can be dropped, this does in two trips
 * through memory what Quickhull does in eight. Points gather in a buffer for each bucket, full buffers go back to the
 * front of the range as pages, and the pages are then put in order.
 */
final class Distribution {
    // Together the buffers fit in the second-level cache.
    private static final int MAX_BUCKETS = 256;
    private static final int PAGE = 128;
    // A cache line between buffers keeps them from competing for the same sets.
    private static final int BUFFER_STRIDE = PAGE + 8;
    // Leaves room for uneven buckets below the largest leaf.
    private static final int BUCKET_POINTS = RadixSort.MAX_POINTS / 2;

    /** The most points in a range, so that its pages can be numbered with an int. */
    static final long MAX_POINTS = (long) PAGE << 30;

    private final Block staged = new Block(Stage.POINTS);
    private final int[] bucketOf = new int[Stage.POINTS];
    private Block buffers = new Block(0);

    /**
     * Orders the range by bucket, and returns where each bucket starts and the last one ends. The buckets divide the
     * way from {@code firstX} to {@code lastX}, and a point beyond either goes to the nearest.
     */
    long[] distribute(Columns points, long from, long to, double firstX, double lastX) {
        int buckets = Math.clamp(Math.ceilDiv(to - from, BUCKET_POINTS), 2, MAX_BUCKETS);
        if (buffers.capacity() < (long) buckets * BUFFER_STRIDE) {
            buffers = new Block(buckets * BUFFER_STRIDE);
        }
        double scale = buckets / (lastX - firstX);
        int[] buffered = new int[buckets];
        int[] pageBuckets = new int[(int) ((to - from) / PAGE)];
        int pages = 0;
        for (long at = from; at < to; at += Stage.POINTS) {
            int count = (int) Math.min(Stage.POINTS, to - at);
            points.read(at, count, staged);
            classify(count, firstX, Double.isFinite(scale) ? scale : 0, buckets);
            pages = deal(count, buffered, points, from, pageBuckets, pages);
        }

        int[] firstPages = new int[buckets + 1];
        for (int page = 0; page < pages; page++) {
            firstPages[pageBuckets[page] + 1]++;
        }
        long[] starts = new long[buckets + 1];
        starts[0] = from;
        for (int bucket = 0; bucket < buckets; bucket++) {
            starts[bucket + 1] = starts[bucket] + (long) PAGE * firstPages[bucket + 1] + buffered[bucket];
            firstPages[bucket + 1] += firstPages[bucket];
        }
        sortPages(points, from, pageBuckets, pages, firstPages.clone());

        // Each bucket's pages shift up to make room for the buffers before it. Order within a bucket does not matter,
        // so only as many points as the shift move, from its front to its back.
        for (int bucket = buckets - 1; bucket >= 0; bucket--) {
            long pagesFrom = from + (long) PAGE * firstPages[bucket];
            long length = (long) PAGE * (firstPages[bucket + 1] - firstPages[bucket]);
            long moved = Math.min(starts[bucket] - pagesFrom, length);
            long pagesEnd = starts[bucket] + length;
            for (long done = 0; done < moved; done += Stage.POINTS) {
                int count = (int) Math.min(Stage.POINTS, moved - done);
                points.read(pagesFrom + done, count, staged);
                points.write(pagesEnd - moved + done, staged, 0, count);
            }
            points.write(pagesEnd, buffers, bucket * BUFFER_STRIDE, buffered[bucket]);
        }
        return starts;
    }

    /** Every operation here is monotone, rounding included, so buckets respect the order of x. */
    private void classify(int count, double firstX, double scale, int buckets) {
        for (int i = 0; i < count; i++) {
            bucketOf[i] = Math.max(0, Math.min(buckets - 1, (int) ((staged.x[i] - firstX) * scale)));
        }
    }

    /** Returns the new number of pages, which hold no more points than have been read. */
    private int deal(int count, int[] buffered, Columns points, long from, int[] pageBuckets, int pagesSoFar) {
        int pages = pagesSoFar;
        Block target = buffers;
        for (int i = 0; i < count; i++) {
            int bucket = bucketOf[i];
            target.put(bucket * BUFFER_STRIDE + buffered[bucket], staged, i);
            if (++buffered[bucket] == PAGE) {
                points.write(from + (long) PAGE * pages, target, bucket * BUFFER_STRIDE, PAGE);
                pageBuckets[pages++] = bucket;
                buffered[bucket] = 0;
            }
        }
        return pages;
    }

    /** Follows the cycles of the permutation, so that each page is read and written once. */
    private void sortPages(Columns points, long from, int[] pageBuckets, int pages, int[] nextPages) {
        int[] sources = new int[pages];
        for (int page = 0; page < pages; page++) {
            sources[nextPages[pageBuckets[page]]++] = page;
        }
        Block held = new Block(PAGE);
        for (int first = 0; first < pages; first++) {
            if (sources[first] == first) {
                continue;
            }
            points.read(from + (long) PAGE * first, PAGE, held);
            int hole = first;
            while (sources[hole] != first) {
                int source = sources[hole];
                points.read(from + (long) PAGE * source, PAGE, staged);
                points.write(from + (long) PAGE * hole, staged, 0, PAGE);
                sources[hole] = hole;
                hole = source;
            }
            points.write(from + (long) PAGE * hole, held, 0, PAGE);
            sources[hole] = hole;
        }
    }
}
