package io.github.vqhull.ffm;

import io.github.vqhull.ffm.generated.vqhull_h;
import io.github.vqhull.segments.SegmentSource;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;

/**
 * The calls that may be given heap memory, which jextract has no handles for. Each holds up the garbage collector
 * while it runs, so none may be given more than about a millisecond of work. Each is linked on first use.
 *
 * <p>A page fault in a mapped file can take any time, and native memory may be one even where the segment does not say
 * so. These calls are therefore made only if an axis is on the heap, and the other is not known to be mapped.
 */
final class CriticalCalls {
    private CriticalCalls() {}

    /** Whether these calls may be given the points. */
    static boolean suit(SegmentSource points) {
        return !(points.x().isNative() && points.y().isNative())
                && !points.x().isMapped()
                && !points.y().isMapped();
    }

    /** Calls {@code vqhull_indices}. The last element of {@code out} receives the size. */
    static int indices(SegmentSource points, int flags, long[] out) {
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
                    Abi.CALLERS_THREAD_ONLY,
                    MemorySegment.ofArray(out),
                    MemorySegment.ofArray(out).asSlice((out.length - 1L) * Long.BYTES));
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** Calls {@code vqhull_group_vertices}. */
    static int groupVertices(SegmentSource points, int groups, int flags, Scratch scratch) {
        final class Linked {
            static final MethodHandle HANDLE =
                    link(vqhull_h.vqhull_group_vertices$address(), vqhull_h.vqhull_group_vertices$descriptor());
        }
        try {
            return (int) Linked.HANDLE.invokeExact(
                    points.x(),
                    points.y(),
                    Abi.type(points),
                    points.stride(),
                    scratch.offsets,
                    (long) groups,
                    flags,
                    scratch.xs,
                    scratch.ys,
                    scratch.indices,
                    scratch.ends,
                    scratch.size);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** Calls {@code vqhull_filter}, with the corners in the scratch's coordinates. */
    static int filter(SegmentSource points, long corners, long room, Scratch scratch) {
        final class Linked {
            static final MethodHandle HANDLE =
                    link(vqhull_h.vqhull_filter$address(), vqhull_h.vqhull_filter$descriptor());
        }
        try {
            return (int) Linked.HANDLE.invokeExact(
                    points.x(),
                    points.y(),
                    Abi.type(points),
                    points.stride(),
                    points.count(),
                    scratch.xs,
                    scratch.ys,
                    corners,
                    scratch.indices,
                    room,
                    scratch.size);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** Calls {@code vqhull_stream_add_step}. */
    static int addStep(MemorySegment stream, SegmentSource points, long firstIndex, long[] position) {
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
