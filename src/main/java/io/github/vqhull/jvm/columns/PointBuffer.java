package io.github.vqhull.jvm.columns;

import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.Vertices;
import java.util.Arrays;

/** Points in arrays. The inner loops see nothing else, so they compile the same whatever memory the input is in. */
public final class PointBuffer implements PointSpan {
    /** Spare elements at the end, so that a loop may load or store a whole vector at the last point. */
    public static final int PADDING = 8;

    public static final PointBuffer EMPTY = new PointBuffer(0);

    public final double[] x;
    public final double[] y;
    public final long[] index;

    public PointBuffer(int capacity) {
        x = new double[capacity + PADDING];
        y = new double[capacity + PADDING];
        index = new long[capacity + PADDING];
    }

    public PointBuffer(double[] x, double[] y, long[] index) {
        this.x = x;
        this.y = y;
        this.index = index;
    }

    /** Returns a buffer that starts with as many of these points as fit. */
    public PointBuffer resized(int capacity) {
        int length = capacity + PADDING;
        return new PointBuffer(Arrays.copyOf(x, length), Arrays.copyOf(y, length), Arrays.copyOf(index, length));
    }

    /** Gives the first points consecutive indices. */
    public void number(int count, long firstIndex) {
        for (int i = 0; i < count; i++) {
            index[i] = firstIndex + i;
        }
    }

    public int capacity() {
        return x.length - PADDING;
    }

    @Override
    public double x(long i) {
        return x[(int) i];
    }

    @Override
    public double y(long i) {
        return y[(int) i];
    }

    @Override
    public long index(long i) {
        return index[(int) i];
    }

    @Override
    public void set(long i, double pointX, double pointY, long pointIndex) {
        x[(int) i] = pointX;
        y[(int) i] = pointY;
        index[(int) i] = pointIndex;
    }

    /** Copies one point. Unlike {@link #set(long, PointSpan, long)}, this is sure to be inlined. */
    public void put(int i, PointBuffer source, int from) {
        x[i] = source.x[from];
        y[i] = source.y[from];
        index[i] = source.index[from];
    }

    @Override
    public void read(long from, int count, PointBuffer target, int to) {
        target.write(to, this, (int) from, count);
    }

    @Override
    public PointBuffer holderOf(long from, int count) {
        return this;
    }

    @Override
    public void write(long to, PointBuffer source, int from, int count) {
        System.arraycopy(source.x, from, x, (int) to, count);
        System.arraycopy(source.y, from, y, (int) to, count);
        System.arraycopy(source.index, from, index, (int) to, count);
    }

    /** Returns the first points without a copy. */
    public ArrayVertices first(int size) {
        return Vertices.of(x, y, index, size);
    }
}
