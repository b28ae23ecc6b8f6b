package io.github.vqhull.groups;

import io.github.vqhull.kernel.Source;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Points whose coordinates are the elements of two arrays from {@code first} on. */
@SuppressWarnings("ArrayRecordComponent") // a view, never compared
public record ArraySource(double[] xs, double[] ys, int first) {
    /** Returns the arrays behind the points, or null if they are laid out otherwise. */
    static @Nullable ArraySource behind(Source points) {
        long offset = points.x().address(); // on the heap, the offset in the array
        return points.type() == Source.Type.FLOAT64
                        && points.stride() == Double.BYTES
                        && offset % Double.BYTES == 0
                        && offset == points.y().address()
                        && points.x().heapBase().orElse(null) instanceof double[] xs
                        && points.y().heapBase().orElse(null) instanceof double[] ys
                ? new ArraySource(xs, ys, (int) (offset / Double.BYTES))
                : null;
    }

    /**
     * Shows a backend the front of two buffers. Slicing checks the bounds, so threads that share a buffer by mistake
     * cannot send a backend past the arrays.
     */
    public static Source of(double[] xs, double[] ys, int count) {
        long bytes = (long) count * Double.BYTES;
        return new Source(
                MemorySegment.ofArray(xs).asSlice(0, bytes),
                MemorySegment.ofArray(ys).asSlice(0, bytes),
                Source.Type.FLOAT64,
                Double.BYTES,
                count);
    }

    double x(int i) {
        return xs[first + i];
    }

    double y(int i) {
        return ys[first + i];
    }
}
