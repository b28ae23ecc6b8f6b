package io.github.vqhull.stream;

import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.HullStream;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Vertices;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * The hull of points that arrive over time. Candidates gather in a buffer that is cut down to its hull whenever it is
 * full, so a small hull is a few small arrays. Only a large batch or a large hull starts a backend's stream.
 *
 * <p>Of equal points in the buffer, the one with the lower index always comes first. A backend, which prefers the
 * lower position, therefore keeps the right one.
 */
public final class RunningHull {
    private static final int STREAM_BATCH = 4096; // from here on, a filter kept between batches pays for itself
    private static final int STREAM_VERTICES = 1 << 14; // a hull of this size leaves the buffer
    private static final int FIRST_CAPACITY = 4;
    private static final int SPARE_CAPACITY = 256; // enough new points to hide the cost of a call
    private static final double[] NO_COORDINATES = {};
    private static final long[] NO_INDICES = {};

    private final Kernel kernel;
    private final Settings settings;
    private double[] x = NO_COORDINATES;
    private double[] y = NO_COORDINATES;
    private long[] indices = NO_INDICES;
    private int size;
    private InnerBox inner = InnerBox.EMPTY;
    private @Nullable HullStream stream;

    public RunningHull(Kernel kernel, Settings settings) {
        this.kernel = kernel;
        this.settings = settings;
    }

    /** Adds a finite point. Its index is above that of any equal point so far. */
    public void add(double px, double py, long index) {
        if (inner.contains(px, py)) {
            return;
        }
        if (size == indices.length) {
            makeRoom();
        }
        x[size] = px;
        y[size] = py;
        indices[size++] = index;
    }

    /** Adds a batch whose indices start above all so far, or none of it if a point is refused. */
    public void add(Source points, long firstIndex) {
        if (points.count() < STREAM_BATCH) {
            add(kernel.hull(points, settings), firstIndex);
        } else {
            drain().add(points, firstIndex);
        }
    }

    /** Adds the vertices of a hull, whose indices are above all so far once {@code indexBase} is added. */
    public void add(Vertices hull, long indexBase) {
        for (long i = 0; i < hull.size(); i++) {
            add(hull.x(i), hull.y(i), indexBase + hull.index(i));
        }
    }

    /** Returns the hull so far, which later calls do not change. */
    public Vertices hull() {
        return stream == null ? hullOfBuffer() : drain().hull();
    }

    private Vertices hullOfBuffer() {
        if (size == 0) {
            return Vertices.NONE;
        }
        // Slicing checks the bounds, so threads that share this by mistake cannot send a backend past the arrays.
        long count = size;
        MemorySegment xs = MemorySegment.ofArray(x).asSlice(0, count * Double.BYTES);
        MemorySegment ys = MemorySegment.ofArray(y).asSlice(0, count * Double.BYTES);
        Vertices hull = kernel.hull(new Source(xs, ys, Source.Type.FLOAT64, Double.BYTES, count), settings);
        // The buffer never holds enough points for a hull in native memory.
        ArrayVertices arrays = (ArrayVertices) hull;
        long[] arrivals = new long[arrays.count()];
        for (int i = 0; i < arrivals.length; i++) {
            arrivals[i] = indices[(int) hull.index(i)];
        }
        return Vertices.of(arrays.xs(), arrays.ys(), arrivals, arrivals.length);
    }

    /** Leaves at least half of the buffer free, so each point pays for a constant share of the reductions. */
    private void makeRoom() {
        Vertices kept = hullOfBuffer();
        inner = InnerBox.of(kept);
        if (kept.size() >= STREAM_VERTICES) {
            stream().merge(kept);
            kept = Vertices.NONE;
        }
        int vertices = (int) kept.size();
        int capacity = 2 * vertices + Math.clamp(2L * size, FIRST_CAPACITY, SPARE_CAPACITY);
        if (capacity > indices.length || capacity < indices.length / 4) {
            // All three are made before any is replaced, so running out of memory loses nothing.
            double[] newX = new double[capacity];
            double[] newY = new double[capacity];
            indices = new long[capacity];
            x = newX;
            y = newY;
        }
        size = 0;
        add(kept, 0);
    }

    /** Empties the buffer into the stream. */
    private HullStream drain() {
        HullStream target = stream();
        if (size > 0) {
            target.merge(hullOfBuffer());
            size = 0;
        }
        return target;
    }

    private HullStream stream() {
        if (stream == null) {
            stream = kernel.stream(settings);
        }
        return stream;
    }
}
