package io.github.vqhull.groups;

import static io.github.vqhull.groups.LabelTable.LABEL_BITS;
import static io.github.vqhull.groups.LabelTable.PARTITION_LABELS;

import java.util.Arrays;

/**
 * For each partition, its new points in order of arrival. A log is a chain of pages, and all pages lie in one array.
 * Adding a point thus reads nothing but a cursor, and the garbage collector has no pages to move.
 */
final class PointLogs {
    /** An entry is the bits of x, the bits of y, and the index above the low bits of the label. */
    private static final int WORDS = 3;

    private static final int MOST_ENTRIES = (Integer.MAX_VALUE - 8) / WORDS;
    private static final int NO_PAGE = -1;

    private final int pageEntries;
    private long[] words = {};
    private int[] nextPages = {};
    private int usedPages;
    private int freePage = NO_PAGE;

    // For each partition. A cursor is the next entry to write, and is at the start of a page only if the log is full.
    private int[] cursors = {};
    private int[] firstPages = {};
    private int[] pageCounts = {};

    /** Takes the number of entries in a page, which is a power of two. */
    PointLogs(int pageEntries) {
        this.pageEntries = pageEntries;
    }

    void extendTo(int partitions) {
        firstPages = Arrays.copyOf(firstPages, partitions);
        pageCounts = Arrays.copyOf(pageCounts, partitions);
        cursors = Arrays.copyOf(cursors, partitions);
    }

    /** Makes room for that many pages, or as many as an array holds. */
    void reserve(long pages) {
        int capacity = (int) Math.min(pages, MOST_ENTRIES / pageEntries);
        if (capacity > nextPages.length) {
            words = Arrays.copyOf(words, capacity * pageEntries * WORDS);
            nextPages = Arrays.copyOf(nextPages, capacity);
        }
    }

    int size(int partition) {
        return pageCounts[partition] * pageEntries - (-cursors[partition] & (pageEntries - 1));
    }

    /** Whether the log needs {@link #addPage} before it can take a point. */
    boolean isFull(int partition) {
        return (cursors[partition] & (pageEntries - 1)) == 0;
    }

    void add(int label, double x, double y, long index) {
        int at = WORDS * cursors[label >>> LABEL_BITS]++;
        words[at] = Double.doubleToRawLongBits(x);
        words[at + 1] = Double.doubleToRawLongBits(y);
        words[at + 2] = index << LABEL_BITS | (label & (PARTITION_LABELS - 1));
    }

    /** Whether the array has no page left and cannot grow. */
    boolean isExhausted() {
        return freePage == NO_PAGE && usedPages == MOST_ENTRIES / pageEntries;
    }

    /** Extends a full log. A point must be added to it next. */
    void addPage(int partition) {
        int page = freePage;
        if (page != NO_PAGE) {
            freePage = nextPages[page];
        } else {
            if (usedPages == nextPages.length) {
                reserve(usedPages + usedPages / 2 + 1L);
            }
            page = usedPages++;
        }
        if (pageCounts[partition]++ == 0) {
            firstPages[partition] = page;
        } else {
            nextPages[lastPage(partition)] = page;
        }
        cursors[partition] = page * pageEntries;
    }

    /** Empties a log, and keeps its pages for the others. */
    void clear(int partition) {
        if (pageCounts[partition] > 0) {
            nextPages[lastPage(partition)] = freePage;
            freePage = firstPages[partition];
            pageCounts[partition] = 0;
            cursors[partition] = 0;
        }
    }

    /** Empties all logs, and lets go of their memory. */
    void clear() {
        Arrays.fill(pageCounts, 0);
        Arrays.fill(cursors, 0);
        usedPages = 0;
        freePage = NO_PAGE;
        nextPages = new int[0];
        words = new long[0];
    }

    /** Adds the number of each group's points to {@code counts}. */
    void count(int partition, int[] counts) {
        forEachPage(partition, (from, to) -> {
            for (int at = from + 2; at < to; at += WORDS) {
                counts[lowLabel(words[at])]++;
            }
        });
    }

    /** Writes each point at its group's position, and advances that. */
    void scatter(int partition, int[] positions, double[] xs, double[] ys, long[] indices) {
        forEachPage(partition, (from, to) -> {
            long[] entries = words;
            for (int at = from; at < to; at += WORDS) {
                long tag = entries[at + 2];
                int position = positions[lowLabel(tag)]++;
                xs[position] = Double.longBitsToDouble(entries[at]);
                ys[position] = Double.longBitsToDouble(entries[at + 1]);
                indices[position] = tag >>> LABEL_BITS;
            }
        });
    }

    void forEach(int partition, LabelTable.Visitor visitor) {
        forEachPage(partition, (from, to) -> {
            for (int at = from; at < to; at += WORDS) {
                visitor.visit(
                        partition << LABEL_BITS | lowLabel(words[at + 2]),
                        Double.longBitsToDouble(words[at]),
                        Double.longBitsToDouble(words[at + 1]),
                        words[at + 2] >>> LABEL_BITS);
            }
        });
    }

    private interface PageVisitor {
        void visit(int fromWord, int toWord);
    }

    private void forEachPage(int partition, PageVisitor visitor) {
        int page = firstPages[partition];
        for (int left = size(partition); left > 0; left -= pageEntries) {
            int first = page * pageEntries;
            visitor.visit(first * WORDS, (first + Math.min(left, pageEntries)) * WORDS);
            page = nextPages[page];
        }
    }

    private int lastPage(int partition) {
        return (cursors[partition] - 1) / pageEntries;
    }

    private static int lowLabel(long tag) {
        return (int) tag & (PARTITION_LABELS - 1);
    }
}
