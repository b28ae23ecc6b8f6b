package io.github.vqhull.groups;

import io.github.vqhull.kernel.Source;
import java.lang.foreign.MemorySegment;

/** Shows a backend the front of two buffers. */
public final class ArraySource {
    private ArraySource() {}

    /** Slicing checks the bounds, so threads that share a buffer by mistake cannot send a backend past the arrays. */
    public static Source of(double[] xs, double[] ys, int count) {
        long bytes = (long) count * Double.BYTES;
        return new Source(
                MemorySegment.ofArray(xs).asSlice(0, bytes),
                MemorySegment.ofArray(ys).asSlice(0, bytes),
                Source.Type.FLOAT64,
                Double.BYTES,
                count);
    }
}
