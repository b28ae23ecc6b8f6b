package io.github.vqhull.jvm.small;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Vertices;
import org.jspecify.annotations.Nullable;

/** Computes the hulls of a batch of groups on the calling thread, a window at a time. */
public final class SmallHulls {
    // The result's size is foretold from the groups so far, with this much to spare.
    private static final double SPARE = 1.0625;

    private final Loops loops;
    private final @Nullable Lanes lanes;

    /** Without lanes, every group is solved on its own. */
    public SmallHulls(Loops loops, @Nullable Lanes lanes) {
        this.loops = loops;
        this.lanes = lanes;
    }

    /** Returns the hull of at most 32,768 points. */
    public ArrayVertices hull(Source points, Settings settings) {
        int count = (int) points.count();
        if (count == 0) {
            return Vertices.NONE;
        }
        PointBuffer buffer = new PointReader(count, loops).read(points, 0, count);
        boolean finite = Screening.checkFinite(buffer, count, 0, settings.skipNonFinite());
        int from = finite ? 0 : Screening.hideNonFinite(buffer, 0, count);
        SmallHull single = new SmallHull(loops, settings.quickhullOnly(), buffer);
        int size = single.solve(from, Screening.openRing(buffer, from, count));
        int[] vertices = single.vertices();
        double[] x = new double[size];
        double[] y = new double[size];
        long[] indices = new long[size];
        for (int k = 0; k < size; k++) {
            x[k] = buffer.x[vertices[k]];
            y[k] = buffer.y[vertices[k]];
            indices[k] = vertices[k];
        }
        return Vertices.of(x, y, indices, size);
    }

    /**
     * Returns the vertices of {@code ends.length} groups, from group {@code from} on, and notes where each hull ends.
     * No group may have more than 32,768 points.
     */
    public ArrayVertices hulls(Source points, long[] offsets, int from, Settings settings, int[] ends) {
        int to = from + ends.length;
        Window window = new Window(loops, settings.skipNonFinite(), offsets, from, to);
        SmallHull single = new SmallHull(loops, settings.quickhullOnly(), window.points);
        LaneQueue queue =
                lanes == null || settings.quickhullOnly() || ends.length < lanes.width() ? null : new LaneQueue(lanes);
        PointBuffer result = PointBuffer.EMPTY;
        int size = 0;
        for (int done = 0; done < ends.length; done += window.groups) {
            window.read(points, offsets, from + done, to);
            if (queue != null) {
                queue.solve(window);
            }
            int needed = size + solveRest(window, single);
            if (needed > result.capacity()) {
                long read = offsets[from + done + window.groups] - offsets[from];
                long unread = offsets[to] - offsets[from] - read;
                double foretold = SPARE * needed * ((double) unread / (double) read);
                result = result.resized(needed + (int) Math.min((double) unread, foretold));
            }
            size = append(window, result, size, ends, done);
        }
        return (size + PointBuffer.PADDING < result.capacity() / 2 ? result.resized(size) : result).first(size);
    }

    /** Solves the groups that the lanes left, and returns the number of vertices in the whole window. */
    private static int solveRest(Window window, SmallHull single) {
        int vertices = 0;
        for (int g = 0; g < window.groups; g++) {
            if (window.sizes[g] == 0) {
                window.sizes[g] = single.solve(window.start(g), window.end(g));
                System.arraycopy(single.vertices(), 0, window.hulls, window.start(g), window.sizes[g]);
            }
            vertices += window.sizes[g];
        }
        return vertices;
    }

    private static int append(Window window, PointBuffer result, int size, int[] ends, int firstGroup) {
        int[] hulls = window.hulls;
        int count = 0;
        for (int g = 0; g < window.groups; g++) {
            System.arraycopy(hulls, window.start(g), hulls, count, window.sizes[g]);
            count += window.sizes[g];
            ends[firstGroup + g] = size + count;
        }
        double[] x = window.points.x;
        double[] y = window.points.y;
        for (int k = 0; k < count; k++) {
            result.set(size + k, x[hulls[k]], y[hulls[k]], window.firstIndex + hulls[k]);
        }
        return size + count;
    }
}
