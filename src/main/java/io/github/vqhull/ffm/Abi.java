package io.github.vqhull.ffm;

import io.github.vqhull.ffm.generated.vqhull_h;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.segments.SegmentSource;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Translates between Java's types and the codes of {@code vqhull.h}. */
final class Abi {
    static final int CALLERS_THREAD_ONLY = 1;

    private Abi() {}

    static int flags(Settings settings) {
        return (settings.quickhullOnly() ? vqhull_h.VQHULL_QUICKHULL() : 0)
                | (settings.skipNonFinite() ? vqhull_h.VQHULL_SKIP_NON_FINITE() : 0);
    }

    static int type(SegmentSource points) {
        return switch (points.type()) {
            case FLOAT64 -> vqhull_h.VQHULL_FLOAT64();
            case FLOAT32 -> vqhull_h.VQHULL_FLOAT32();
            case INT32 -> vqhull_h.VQHULL_INT32();
        };
    }

    /**
     * Returns one axis of the points in native memory. An axis on the heap is copied, which is needed only where the
     * other is mapped and so rules out a critical call.
     */
    static MemorySegment addressable(MemorySegment axis, SegmentSource points, Arena arena) {
        if (axis.isNative()) {
            return axis;
        }
        long bytes = points.count() == 0
                ? 0
                : (points.count() - 1) * points.stride() + points.type().bytes();
        return arena.allocate(bytes, Double.BYTES).copyFrom(axis.asSlice(0, bytes));
    }

    /** Returns a call's result, which holds the index at fault when a point was not finite. */
    static long check(int status, long result) {
        if (status == vqhull_h.VQHULL_NOT_FINITE()) {
            throw new NonFinitePoint(result);
        }
        check(status);
        return result;
    }

    static void check(int status) {
        if (status == vqhull_h.VQHULL_OUT_OF_MEMORY()) {
            throw new OutOfMemoryError("VQhull ran out of native memory, which is apart from the Java heap and -Xmx");
        }
        if (status != vqhull_h.VQHULL_OK()) {
            throw new IllegalStateException("The native kernel refused a call with status " + status);
        }
    }
}
