package io.github.vqhull.jvm.columns;

import io.github.vqhull.kernel.Conversion;
import io.github.vqhull.kernel.Source;

/**
 * Brings points of any layout into a buffer of doubles that stays in the first-level cache. The loops then compile the
 * same for every input, and each point is judged on one reading of it, even if another thread changes it.
 */
public final class PointReader {
    /** The points in a block, which is as many as the loops are given at a time. */
    public static final int POINTS = 512;

    // Up to this many points cost less one by one than a copy of the whole block.
    private static final int MAX_PICKED = 16;

    private final PointBuffer buffer;
    private final Conversion conversion;

    /** Makes a reader that takes up to that many points at a time. */
    public PointReader(int capacity, Conversion.Unzip loop) {
        buffer = new PointBuffer(capacity);
        conversion = new Conversion(loop);
    }

    /** Makes a reader that takes an input of that many points a block at a time. */
    public static PointReader forBlocksOf(long points, Conversion.Unzip loop) {
        return new PointReader((int) Math.min(points, POINTS), loop);
    }

    public PointBuffer buffer() {
        return buffer;
    }

    /** Returns a buffer that starts with the coordinates of these points until the next call. */
    public PointBuffer read(Source points, long from, int count) {
        points.copyTo(from, count, buffer.x, buffer.y, conversion);
        return buffer;
    }

    /** Like {@link #read}, but only the listed positions of the buffer are sure to be filled. */
    public void readListed(Source points, long from, int count, int[] positions, int listed) {
        if (listed > MAX_PICKED) {
            read(points, from, count);
            return;
        }
        for (int k = 0; k < listed; k++) {
            buffer.x[positions[k]] = points.x(from + positions[k]);
            buffer.y[positions[k]] = points.y(from + positions[k]);
        }
    }
}
