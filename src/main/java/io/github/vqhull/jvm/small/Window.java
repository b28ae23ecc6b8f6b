package io.github.vqhull.jvm.small;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.kernel.Source;

/** Some consecutive groups of a batch, read into the cache together, and the positions of their vertices. */
final class Window {
    // The coordinates take 32 KB, which leaves them in the first- or second-level cache.
    private static final int POINTS = 2048;
    private static final int MAX_GROUPS = 512;

    private final boolean skipNonFinite;
    private final PointReader reader;
    private final int[] starts;
    private final int[] ends;

    final PointBuffer points;
    /** Each group's vertices, by their positions in {@link #points}, from the group's own start on. */
    final int[] hulls;
    /** The number of each group's vertices, or 0 until they are known. */
    final int[] sizes;

    int groups;
    /** The index in the input of the first point. */
    long firstIndex;

    /** Makes a window that can hold any of the groups from {@code from} up to {@code to}. */
    Window(Loops loops, boolean skipNonFinite, long[] offsets, int from, int to) {
        this.skipNonFinite = skipNonFinite;
        long capacity = Math.min(offsets[to] - offsets[from], POINTS);
        for (int g = from; g < to; g++) {
            capacity = Math.max(capacity, offsets[g + 1] - offsets[g]);
        }
        reader = new PointReader((int) capacity, loops);
        points = reader.buffer();
        hulls = new int[(int) capacity];
        starts = new int[Math.min(to - from, MAX_GROUPS)];
        ends = new int[starts.length];
        sizes = new int[starts.length];
    }

    int start(int group) {
        return starts[group];
    }

    int end(int group) {
        return ends[group];
    }

    /** Reads as many groups as fit, and leaves only finite points between the start and end of each. */
    void read(Source source, long[] offsets, int from, int to) {
        firstIndex = offsets[from];
        int most = Math.min(to - from, starts.length);
        int count = 0;
        int g = 0;
        for (; g < most && offsets[from + g + 1] - firstIndex <= hulls.length; g++) {
            starts[g] = count;
            count = (int) (offsets[from + g + 1] - firstIndex);
            ends[g] = count;
            sizes[g] = 0;
        }
        groups = g;
        if (count == 0) {
            return;
        }
        reader.read(source, firstIndex, count);
        boolean finite = Screening.checkFinite(points, count, firstIndex, skipNonFinite);
        for (g = 0; g < groups; g++) {
            if (!finite) {
                starts[g] = Screening.hideNonFinite(points, starts[g], ends[g]);
            }
            ends[g] = Screening.openRing(points, starts[g], ends[g]);
        }
    }
}
