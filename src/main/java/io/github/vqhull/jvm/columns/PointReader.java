package io.github.vqhull.jvm.columns;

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
    private double[] doubles = {};
    private float[] floats = {};
    private int[] ints = {};
    private byte[] bytes = {};

    /** Makes a reader that takes up to that many points at a time. */
    public PointReader(int capacity) {
        buffer = new PointBuffer(capacity);
    }

    /** Makes a reader that takes an input of that many points a block at a time. */
    public static PointReader forBlocksOf(long points) {
        return new PointReader((int) Math.min(points, POINTS));
    }

    public PointBuffer buffer() {
        return buffer;
    }

    /** Returns a buffer that starts with the coordinates of these points until the next call. */
    public PointBuffer read(PointSource points, long from, int count) {
        points.copyTo(this, from, count);
        return buffer;
    }

    /** Like {@link #read}, but only the listed positions of the buffer are sure to be filled. */
    public void readListed(PointSource points, long from, int count, int[] positions, int listed) {
        if (listed > MAX_PICKED) {
            read(points, from, count);
            return;
        }
        for (int k = 0; k < listed; k++) {
            buffer.x[positions[k]] = points.x(from + positions[k]);
            buffer.y[positions[k]] = points.y(from + positions[k]);
        }
    }

    /** Lends a source room in which to convert coordinates, as do the next three methods. */
    public double[] doubles(int length) {
        if (doubles.length < length) {
            doubles = new double[length];
        }
        return doubles;
    }

    public float[] floats(int length) {
        if (floats.length < length) {
            floats = new float[length];
        }
        return floats;
    }

    public int[] ints(int length) {
        if (ints.length < length) {
            ints = new int[length];
        }
        return ints;
    }

    public byte[] bytes(int length) {
        if (bytes.length < length) {
            bytes = new byte[length];
        }
        return bytes;
    }
}
