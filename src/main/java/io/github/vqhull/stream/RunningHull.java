package io.github.vqhull.stream;

import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.HullStream;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Vertices;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The hull of points that arrive over time. Those outside an inner box gather in a buffer that is cut down to its hull
 * whenever it is full, so a small hull is a few small arrays. A backend's stream, whose filter fits any shape, takes over
 * after a large batch, for a large hull, or once the box has let many points through. From then on all points are
 * buffered, and a full buffer is emptied into the stream.
 *
 * <p>Of equal points in the buffer, the one with the lower index always comes first. A backend, which prefers the
 * lower position, therefore keeps the right one.
 */
public final class RunningHull {
    private static final int STREAM_BATCH = 4096; // from here on, a filter kept between batches pays for itself
    private static final int STREAM_VERTICES = 1 << 12; // a hull of this size leaves the buffer
    private static final int STREAM_POINTS = 1 << 16; // a stream repays its start once the box has missed this many
    private static final int FIRST_CAPACITY = 4;
    private static final int GROWTH = 4;
    private static final int SPARE_CAPACITY = 256; // enough new points to hide the cost of a call
    private static final int POINTS_PER_SPARE = 16; // more room is faster, and is given as the input gets longer
    private static final double[] NO_COORDINATES = {};
    private static final long[] NO_INDICES = {};

    private final Kernel kernel;
    private final Settings settings;
    private double[] x = NO_COORDINATES;
    private double[] y = NO_COORDINATES;
    private long[] indices = NO_INDICES;
    private int size;
    private InnerBox inner = InnerBox.EMPTY;
    private boolean inArrivalOrder = true; // false while the buffer holds the vertices of some hull
    private int dropped; // points that reductions of the buffer have removed
    private @Nullable HullStream stream;

    public RunningHull(Kernel kernel, Settings settings) {
        this.kernel = kernel;
        this.settings = settings;
    }

    /** Adds a finite point, whose index is above all so far. */
    public void add(double px, double py, long index) {
        if (stream == null && inner.contains(px, py)) {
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

    /** Adds the points of another running hull, whose indices are above all so far once {@code indexBase} is added. */
    public void merge(RunningHull other, long indexBase) {
        // A buffer is not worth reducing first, unless it is the one that is about to be written.
        add(other == this || other.stream != null ? other.hull() : other.buffer(), indexBase);
    }

    /** Returns the hull so far, which later calls do not change. */
    public Vertices hull() {
        if (stream != null) {
            return drain().hull();
        }
        ArrayVertices hull = hullOfBuffer();
        keep(hull); // a caller who asks after every point then pays for the vertices alone
        return hull;
    }

    private void add(Vertices points, long indexBase) {
        for (long i = 0; i < points.size(); i++) {
            add(points.x(i), points.y(i), indexBase + points.index(i));
            inArrivalOrder = false;
        }
    }

    private Vertices buffer() {
        return Vertices.of(x, y, indices, size);
    }

    private ArrayVertices hullOfBuffer() {
        if (size == 0) {
            return Vertices.NONE;
        }
        // The buffer never holds enough points for a hull in native memory.
        ArrayVertices hull = (ArrayVertices) kernel.hull(ArraySource.of(x, y, size), settings);
        long[] arrivals = new long[hull.count()];
        for (int i = 0; i < arrivals.length; i++) {
            arrivals[i] = indices[(int) hull.indices()[i]];
        }
        return Vertices.of(hull.xs(), hull.ys(), arrivals, arrivals.length);
    }

    /** Leaves at least half of the buffer free, so each point pays for a constant share of the reductions. */
    private void makeRoom() {
        if (size < SPARE_CAPACITY) {
            resize(Math.max(FIRST_CAPACITY, GROWTH * size));
            return;
        }
        if (stream == null) {
            dropped += size;
            keep(hullOfBuffer());
            inner = InnerBox.of(buffer());
            dropped -= size;
        }
        int capacity;
        if (stream != null || size >= STREAM_VERTICES || dropped >= STREAM_POINTS) {
            drain();
            capacity = STREAM_BATCH;
        } else {
            capacity = 2 * size + Math.max(SPARE_CAPACITY, dropped / POINTS_PER_SPARE);
        }
        if (capacity > indices.length || capacity < indices.length / 4) {
            resize(capacity);
        }
    }

    private void keep(ArrayVertices hull) {
        System.arraycopy(hull.xs(), 0, x, 0, hull.count());
        System.arraycopy(hull.ys(), 0, y, 0, hull.count());
        System.arraycopy(hull.indices(), 0, indices, 0, hull.count());
        size = hull.count();
        inArrivalOrder = false;
    }

    private void resize(int capacity) {
        // All three are made before any is replaced, so running out of memory loses nothing.
        double[] newX = Arrays.copyOf(x, capacity);
        double[] newY = Arrays.copyOf(y, capacity);
        indices = Arrays.copyOf(indices, capacity);
        x = newX;
        y = newY;
    }

    /** Empties the buffer into the stream. */
    private HullStream drain() {
        if (stream == null) {
            stream = kernel.stream(settings);
        }
        if (size > 0 && inArrivalOrder && indices[size - 1] - indices[0] == size - 1) {
            stream.add(ArraySource.of(x, y, size), indices[0]); // only points without gaps can pass the filter
        } else if (size > 0) {
            stream.merge(buffer());
        }
        size = 0;
        inArrivalOrder = true;
        return stream;
    }
}
