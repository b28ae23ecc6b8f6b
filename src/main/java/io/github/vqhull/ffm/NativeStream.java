package io.github.vqhull.ffm;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import io.github.vqhull.ffm.generated.vqhull_h;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.segments.SegmentSource;
import io.github.vqhull.segments.SegmentVertices;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.function.Consumer;

/** The calls on one {@code vqhull_stream}. Whoever creates it sees to it that it is destroyed. */
final class NativeStream {
    /** A hull of this many vertices, 24 MB, stays in native memory: a copy would take time and strain the heap. */
    static final long LARGE_HULL = 1 << 20;

    /** A batch that the kernel refuses, which makes it take back the steps so far. */
    private static final SegmentSource REFUSED =
            new SegmentSource(MemorySegment.NULL, MemorySegment.NULL, SegmentSource.Type.FLOAT64, Double.BYTES, -1);

    private final Settings settings;
    private final MemorySegment stream;

    NativeStream(Settings settings) {
        this.settings = settings;
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment out = arena.allocate(ADDRESS);
            Abi.check(vqhull_h.vqhull_stream_create(Abi.flags(settings), settings.threads(), out));
            stream = out.get(ADDRESS, 0);
        }
    }

    /** Returns the hull of one batch. */
    static Vertices hullOf(SegmentSource points, Settings settings) {
        return hullAfter(stream -> stream.add(points, 0), settings);
    }

    /** Returns the hull of a new stream that has been fed once. A large one keeps the stream's own arrays. */
    private static Vertices hullAfter(Consumer<NativeStream> feed, Settings settings) {
        NativeStream stream = new NativeStream(settings);
        boolean handedOver = false;
        try {
            feed.accept(stream);
            SegmentVertices hull = stream.borrowHull();
            if (hull.size() < LARGE_HULL) {
                return onHeap(hull);
            }
            CollectedMemory memory = new CollectedMemory(stream.address());
            handedOver = true;
            memory.resize(stream.bytes());
            return memory.own(hull);
        } finally {
            if (!handedOver) {
                stream.destroy();
            }
        }
    }

    void add(SegmentSource points, long firstIndex) {
        if (CriticalCalls.suit(points)) {
            addInSteps(points, firstIndex);
        } else {
            addByAddress(points, firstIndex);
        }
    }

    // The downcall holds both segments' arenas open until it returns.
    private void addByAddress(SegmentSource points, long firstIndex) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment nonFinite = arena.allocate(JAVA_LONG);
            int status = vqhull_h.vqhull_stream_add(
                    stream,
                    Abi.addressable(points.x(), points, arena),
                    Abi.addressable(points.y(), points, arena),
                    Abi.type(points),
                    points.stride(),
                    points.count(),
                    firstIndex,
                    nonFinite);
            Abi.check(status, nonFinite.get(JAVA_LONG, 0));
        }
    }

    // The garbage collector can run between steps, and during each digest.
    private void addInSteps(SegmentSource points, long firstIndex) {
        long[] position = {0};
        while (position[0] < points.count()) {
            int status;
            try {
                status = CriticalCalls.addStep(stream, points, firstIndex, position);
            } catch (RuntimeException arenaClosed) {
                CriticalCalls.addStep(stream, REFUSED, firstIndex, position);
                throw arenaClosed;
            }
            Abi.check(status, position[0]);
            Abi.check(vqhull_h.vqhull_stream_digest(stream));
        }
    }

    void merge(Vertices points) {
        // A merge may take too long for a critical call, so vertices on the heap are copied.
        try (Arena arena = Arena.ofConfined()) {
            SegmentVertices view = SegmentVertices.of(points);
            SegmentVertices source = view.xs().isNative() ? view : copy(view, arena);
            Abi.check(vqhull_h.vqhull_stream_merge(stream, source.xs(), source.ys(), source.indices(), source.size()));
        }
    }

    /** Returns the hull so far, in memory of its own. A large one gets the kernel's, which is on huge pages. */
    Vertices copyHull() {
        SegmentVertices hull = borrowHull();
        return hull.size() < LARGE_HULL ? onHeap(hull) : hullAfter(twin -> twin.merge(hull), settings);
    }

    /** Returns the native memory that the stream holds. */
    long bytes() {
        return vqhull_h.vqhull_stream_bytes(stream);
    }

    MemorySegment address() {
        return stream;
    }

    void destroy() {
        vqhull_h.vqhull_stream_destroy(stream);
    }

    /** Returns the stream's own arrays, which last until its next call. */
    private SegmentVertices borrowHull() {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment x = arena.allocate(ADDRESS);
            MemorySegment y = arena.allocate(ADDRESS);
            MemorySegment indices = arena.allocate(ADDRESS);
            MemorySegment count = arena.allocate(JAVA_LONG);
            Abi.check(vqhull_h.vqhull_stream_hull(stream, x, y, indices, count));
            long size = count.get(JAVA_LONG, 0);
            return new SegmentVertices(pointee(x, size), pointee(y, size), pointee(indices, size), size);
        }
    }

    private static MemorySegment pointee(MemorySegment pointer, long size) {
        return pointer.get(ADDRESS, 0).reinterpret(size * Long.BYTES);
    }

    private static Vertices onHeap(SegmentVertices hull) {
        return Vertices.of(
                hull.xs().toArray(JAVA_DOUBLE),
                hull.ys().toArray(JAVA_DOUBLE),
                hull.indices().toArray(JAVA_LONG),
                (int) hull.size());
    }

    private static SegmentVertices copy(SegmentVertices points, Arena arena) {
        long size = points.size();
        return new SegmentVertices(
                arena.allocateFrom(JAVA_DOUBLE, points.xs(), JAVA_DOUBLE, 0, size),
                arena.allocateFrom(JAVA_DOUBLE, points.ys(), JAVA_DOUBLE, 0, size),
                arena.allocateFrom(JAVA_LONG, points.indices(), JAVA_LONG, 0, size),
                size);
    }
}
