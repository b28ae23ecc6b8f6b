package io.github.vqhull.ffm;

import io.github.vqhull.ffm.generated.vqhull_h;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;

/** Translates between Java's types and the codes of {@code vqhull.h}. */
final class Abi {
    private Abi() {}

    static int flags(Settings settings) {
        return (settings.quickhullOnly() ? vqhull_h.VQHULL_QUICKHULL() : 0)
                | (settings.skipNonFinite() ? vqhull_h.VQHULL_SKIP_NON_FINITE() : 0);
    }

    static int type(Source points) {
        return switch (points.type()) {
            case FLOAT64 -> vqhull_h.VQHULL_FLOAT64();
            case FLOAT32 -> vqhull_h.VQHULL_FLOAT32();
            case INT32 -> vqhull_h.VQHULL_INT32();
        };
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
