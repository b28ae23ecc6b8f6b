package io.github.vqhull.measure;

/** A position in the plane. */
record Xy(double x, double y) {
    void write(double[] out, int at) {
        out[at] = x;
        out[at + 1] = y;
    }
}
