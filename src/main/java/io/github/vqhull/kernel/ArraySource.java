package io.github.vqhull.kernel;

import java.util.Objects;
import java.util.Optional;

/** An input in two arrays of doubles, from element {@code first} on, which loops can test where it lies. */
@SuppressWarnings("ArrayRecordComponent") // a view, never compared
public record ArraySource(double[] xs, double[] ys, int first, long count) implements Source {
    /** Checks the bounds, so that threads that share a buffer by mistake cannot send a backend past the arrays. */
    public ArraySource {
        Objects.checkFromIndexSize(first, count, Math.min(xs.length, ys.length));
    }

    /** Views the front of two arrays. */
    public static ArraySource of(double[] xs, double[] ys, int count) {
        return new ArraySource(xs, ys, 0, count);
    }

    @Override
    public double x(long i) {
        return xs[first + (int) i];
    }

    @Override
    public double y(long i) {
        return ys[first + (int) i];
    }

    @Override
    public ArraySource slice(long from, long to) {
        return new ArraySource(xs, ys, first + (int) from, to - from);
    }

    @Override
    public void copyTo(long from, int length, double[] targetXs, double[] targetYs, Conversion conversion) {
        System.arraycopy(xs, first + (int) from, targetXs, 0, length);
        System.arraycopy(ys, first + (int) from, targetYs, 0, length);
    }

    @Override
    public Optional<Source> shared() {
        return Optional.of(this);
    }

    @Override
    public Source unwrapped() {
        return this;
    }
}
