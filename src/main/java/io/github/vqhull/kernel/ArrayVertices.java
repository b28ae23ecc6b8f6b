package io.github.vqhull.kernel;

/** The first {@code count} elements of three arrays, which may be longer. Every result but a large one has this form. */
@SuppressWarnings("ArrayRecordComponent") // handed over, never compared
public record ArrayVertices(double[] xs, double[] ys, long[] indices, int count) implements Vertices {
    @Override
    public long size() {
        return count;
    }

    @Override
    public double x(long i) {
        return xs[(int) i];
    }

    @Override
    public double y(long i) {
        return ys[(int) i];
    }

    @Override
    public long index(long i) {
        return indices[(int) i];
    }
}
