package io.github.vqhull.kernel;

/** Points with their indices. Nothing changes them once they are handed over, and the garbage collector owns them. */
public interface Vertices {
    ArrayVertices NONE = of(new double[0], new double[0], new long[0], 0);

    /** Wraps the first {@code size} elements of the arrays without a copy. */
    static ArrayVertices of(double[] x, double[] y, long[] indices, int size) {
        return new ArrayVertices(x, y, indices, size);
    }

    long size();

    double x(long i);

    double y(long i);

    long index(long i);
}
