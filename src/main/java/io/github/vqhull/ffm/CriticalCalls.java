package io.github.vqhull.ffm;

import io.github.vqhull.ffm.generated.vqhull_h;
import io.github.vqhull.kernel.Source;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;

/**
 * The calls that may be given heap memory, which jextract has no handles for. Each holds up the garbage collector
 * while it runs, so none may be given more than about a millisecond of work. Each is linked on first use.
 */
final class CriticalCalls {
    private static final int CALLERS_THREAD_ONLY = 1;

    private CriticalCalls() {}

    /** Calls {@code vqhull_indices}. The last element of {@code out} receives the size. */
    static int indices(Source points, int flags, long[] out) {
        final class Linked {
            static final MethodHandle HANDLE =
                    link(vqhull_h.vqhull_indices$address(), vqhull_h.vqhull_indices$descriptor());
        }
        try {
            return (int) Linked.HANDLE.invokeExact(
                    points.x(),
                    points.y(),
                    Abi.type(points),
                    points.stride(),
                    points.count(),
                    flags,
                    CALLERS_THREAD_ONLY,
                    MemorySegment.ofArray(out),
                    MemorySegment.ofArray(out).asSlice((out.length - 1L) * Long.BYTES));
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** Calls {@code vqhull_groups} for {@code ends.length} groups. */
    static int groups(Source points, long[] offsets, int flags, MemorySegment indices, long[] ends, long[] size) {
        final class Linked {
            static final MethodHandle HANDLE =
                    link(vqhull_h.vqhull_groups$address(), vqhull_h.vqhull_groups$descriptor());
        }
        try {
            return (int) Linked.HANDLE.invokeExact(
                    points.x(),
                    points.y(),
                    Abi.type(points),
                    points.stride(),
                    MemorySegment.ofArray(offsets),
                    (long) ends.length,
                    flags,
                    CALLERS_THREAD_ONLY,
                    indices,
                    MemorySegment.ofArray(ends),
                    MemorySegment.ofArray(size));
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** Calls {@code vqhull_stream_add_step}. */
    static int addStep(MemorySegment stream, Source points, long firstIndex, long[] position) {
        final class Linked {
            static final MethodHandle HANDLE =
                    link(vqhull_h.vqhull_stream_add_step$address(), vqhull_h.vqhull_stream_add_step$descriptor());
        }
        try {
            return (int) Linked.HANDLE.invokeExact(
                    stream,
                    points.x(),
                    points.y(),
                    Abi.type(points),
                    points.stride(),
                    points.count(),
                    firstIndex,
                    MemorySegment.ofArray(position));
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    private static MethodHandle link(MemorySegment address, FunctionDescriptor descriptor) {
        return Linker.nativeLinker().downcallHandle(address, descriptor, Linker.Option.critical(true));
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
    }
}
