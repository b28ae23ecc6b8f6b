package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Outline;
import java.util.Arrays;

/** Collects the points of a line to draw, and leaves out any that repeats the one before. */
final class Trace {
    private double[] xs = new double[8];
    private double[] ys = new double[8];
    private int size;

    Trace add(double x, double y) {
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            ys = Arrays.copyOf(ys, 2 * size);
        }
        if (size == 0 || x != xs[size - 1] || y != ys[size - 1]) {
            xs[size] = x;
            ys[size++] = y;
        }
        return this;
    }

    Outline line() {
        return new Outline(0, new long[size], xs, ys);
    }

    /** Returns the points without a last one that repeats the first. */
    Outline ring() {
        boolean closed = size > 1 && xs[0] == xs[size - 1] && ys[0] == ys[size - 1];
        return new Outline(0, new long[closed ? size - 1 : size], xs, ys);
    }
}
