package io.github.vqhull.ffm;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import io.github.vqhull.ffm.generated.vqhull_h;
import io.github.vqhull.ffm.loader.LoadFailure;
import io.github.vqhull.ffm.loader.Loader;
import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.HullStream;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Probe;
import io.github.vqhull.kernel.SegmentVertices;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Vertices;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** The C++ kernel. Input is never copied: native memory goes by address, and heap memory in short critical calls. */
public final class NativeKernel implements Kernel {
    /** Up to this many unused indices stay with a result, since trimming them would cost more than it saves. */
    private static final int SPARE_INDICES = 16;

    private final String instructionSet;

    private NativeKernel(String instructionSet) {
        this.instructionSet = instructionSet;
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
        return instructionSet;
    }

    @Override
    public Vertices hull(Source points, Settings settings) {
        if (points.count() > BATCH_POINTS) {
            return NativeStream.hullOf(points, settings);
        }
        long[] out = new long[(int) points.count() + 1];
        int status = CriticalCalls.indices(points, Abi.flags(settings), out);
        return gather(points, out, (int) Abi.check(status, out[out.length - 1]));
    }

    @Override
    public long hullInPlace(MemorySegment x, MemorySegment y, Settings settings) {
        long count = x.byteSize() / Double.BYTES;
        if (holdsNativeDoubles(x) && holdsNativeDoubles(y)) {
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment size = arena.allocate(JAVA_LONG);
                int status = vqhull_h.vqhull_in_place(x, y, count, Abi.flags(settings), settings.threads(), size);
                return Abi.check(status, size.get(JAVA_LONG, 0));
            }
        }
        Source points = new Source(x, y, Source.Type.FLOAT64, Double.BYTES, count);
        SegmentVertices hull = SegmentVertices.of(hull(points, settings));
        MemorySegment.copy(hull.xs(), 0, x, 0, hull.size() * Double.BYTES);
        MemorySegment.copy(hull.ys(), 0, y, 0, hull.size() * Double.BYTES);
        return hull.size();
    }

    @Override
    public Batch hulls(Source points, long[] offsets, int from, int to, Settings settings) {
        // The caller's array could change after it was checked, and the kernel would then write out of bounds.
        long[] bounds = Arrays.copyOfRange(offsets, from, to + 1);
        requireRising(bounds, points.count());
        long[] ends = new long[to - from];
        long[] size = new long[1];
        // On the heap, room for every point's index would be garbage of half the input's size.
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment room = arena.allocate(JAVA_LONG, bounds[to - from] - bounds[0] + 1);
            int status = CriticalCalls.groups(points, bounds, Abi.flags(settings), room, ends, size);
            long[] indices =
                    room.asSlice(0, Abi.check(status, size[0]) * Long.BYTES).toArray(JAVA_LONG);
            int[] narrowEnds = new int[ends.length];
            Arrays.setAll(narrowEnds, g -> (int) ends[g]);
            return new Batch(gather(points, indices, indices.length), narrowEnds);
        }
    }

    @Override
    public HullStream stream(Settings settings) {
        return new CollectedStream(settings);
    }

    private static boolean holdsNativeDoubles(MemorySegment segment) {
        return segment.isNative() && segment.address() % Double.BYTES == 0;
    }

    private static void requireRising(long[] offsets, long count) {
        long previous = 0;
        for (long offset : offsets) {
            if (offset < previous || offset > count) {
                throw new IllegalArgumentException("The offsets were changed during the call");
            }
            previous = offset;
        }
    }

    /** Looks up the vertices whose indices are at the front of {@code out}. */
    private static ArrayVertices gather(Source points, long[] out, int size) {
        double[] x = new double[size];
        double[] y = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = points.x(out[i]);
            y[i] = points.y(out[i]);
        }
        return Vertices.of(x, y, out.length - size > SPARE_INDICES ? Arrays.copyOf(out, size) : out, size);
    }
}
