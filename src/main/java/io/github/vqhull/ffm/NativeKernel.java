package io.github.vqhull.ffm;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import io.github.vqhull.ffm.generated.vqhull_h;
import io.github.vqhull.ffm.loader.Library;
import io.github.vqhull.ffm.loader.LoadFailure;
import io.github.vqhull.ffm.loader.Loader;
import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.HullStream;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Probe;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.segments.SegmentSource;
import io.github.vqhull.segments.SegmentVertices;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Optional;

/** The C++ kernel. Points in native memory go to it by address, and points on the heap in short critical calls. */
public final class NativeKernel implements Kernel {
    // The garbage collector cannot run during a bulk copy.
    private static final long COPY_STEP_BYTES = 1 << 16;

    private final Library library;

    private NativeKernel(Library library) {
        this.library = library;
    }

    /** Loads the library on the first call, and gives the same answer ever after. */
    public static Probe probe() {
        final class Once {
            static final Probe PROBE = load();
        }
        return Once.PROBE;
    }

    private static Probe load() {
        try {
            return new Probe.Ready(new NativeKernel(Loader.load()));
        } catch (LoadFailure e) {
            return new Probe.Unavailable(e.reason());
        }
    }

    @Override
    public String instructionSet() {
        return library.instructionSet();
    }

    /** Describes the library that was loaded. */
    public Library library() {
        return library;
    }

    @Override
    public Vertices hull(Source points, Settings settings) {
        return points.count() > BATCH_POINTS
                ? NativeStream.hullOf(SegmentSource.of(points), settings)
                : SmallCalls.hull(SegmentSource.of(points), settings);
    }

    /** Moves the vertices to the front of two writable, disjoint, equally long segments, and returns their number. */
    public long hullInPlace(MemorySegment x, MemorySegment y, Settings settings) {
        long count = x.byteSize() / Double.BYTES;
        if (holdsNativeDoubles(x) && holdsNativeDoubles(y)) {
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment size = arena.allocate(JAVA_LONG);
                int status = vqhull_h.vqhull_in_place(x, y, count, Abi.flags(settings), settings.threads(), size);
                return Abi.check(status, size.get(JAVA_LONG, 0));
            }
        }
        SegmentVertices hull = SegmentVertices.of(hull(SegmentSource.ofDoubles(x, y), settings));
        long bytes = hull.size() * Double.BYTES;
        for (long at = 0; at < bytes; at += COPY_STEP_BYTES) {
            MemorySegment.copy(hull.xs(), at, x, at, Math.min(COPY_STEP_BYTES, bytes - at));
            MemorySegment.copy(hull.ys(), at, y, at, Math.min(COPY_STEP_BYTES, bytes - at));
        }
        return hull.size();
    }

    @Override
    public Batch hulls(Source points, long[] offsets, int from, int to, Settings settings) {
        return SmallCalls.hulls(SegmentSource.of(points), offsets, from, to, settings);
    }

    @Override
    public Optional<long[]> filter(Source points, ArraySource corners) {
        return SmallCalls.filter(SegmentSource.of(points), corners);
    }

    @Override
    public HullStream stream(Settings settings) {
        return new CollectedStream(settings);
    }

    private static boolean holdsNativeDoubles(MemorySegment segment) {
        return segment.isNative() && segment.address() % Double.BYTES == 0;
    }
}
