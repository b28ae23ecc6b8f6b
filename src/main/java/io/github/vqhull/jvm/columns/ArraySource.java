package io.github.vqhull.jvm.columns;

import java.util.Optional;

/**
 * An input in two arrays of doubles, which the filter can test where they lie.
 *
 * @param arrays the caller's own arrays, without indices or padding
 * @param start the slot of the first point
 */
public record ArraySource(PointBuffer arrays, int start, long count) implements PointSource {
    public int slot(long i) {
        return start + (int) i;
    }

    @Override
    public double x(long i) {
        return arrays.x[slot(i)];
    }

    @Override
    public double y(long i) {
        return arrays.y[slot(i)];
    }

    @Override
    public void copyTo(PointReader reader, long from, int length) {
        System.arraycopy(arrays.x, slot(from), reader.buffer().x, 0, length);
        System.arraycopy(arrays.y, slot(from), reader.buffer().y, 0, length);
    }

    @Override
    public Optional<PointSource> shared() {
        return Optional.of(this);
    }
}
