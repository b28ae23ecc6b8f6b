package io.github.vqhull;

import static java.util.Objects.requireNonNull;

import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.measure.Ring;
import io.github.vqhull.stream.RunningHull;

/**
 * The hull of points that arrive one by one or in batches, from {@link VqHull#accumulator()}. Its memory follows the
 * size of the hull, not the number of points, and it needs no closing.
 *
 * <p>Indices count the points in order of arrival, so every way of cutting an input gives the hull that {@link
 * VqHull#hull(Points)} gives for the whole. A point or batch that is refused leaves the accumulator as it was.
 *
 * <p>It is not thread-safe: give each thread its own and {@linkplain #merge merge} them, as {@link VqHull#collector}
 * does.
 */
public final class HullAccumulator {
    private final RunningHull running;
    private final boolean skipNonFinite;
    private long count;

    HullAccumulator(RunningHull running, boolean skipNonFinite) {
        this.running = running;
        this.skipNonFinite = skipNonFinite;
    }

    /**
     * Adds one point.
     *
     * @param x its x coordinate
     * @param y its y coordinate
     * @return this accumulator
     * @throws IllegalArgumentException if a coordinate is NaN or infinite and the engine does not skip such points
     */
    public HullAccumulator add(double x, double y) {
        long total = Math.incrementExact(count);
        if (Double.isFinite(x) && Double.isFinite(y)) {
            running.add(x, y, count);
        } else if (!skipNonFinite) {
            throw VqHull.notFinite(count, x, y);
        }
        count = total;
        return this;
    }

    /**
     * Adds a batch of points. Their memory may be reused as soon as the call returns.
     *
     * @param points the batch
     * @return this accumulator
     * @throws IllegalArgumentException if a coordinate is NaN or infinite and the engine does not skip such points; the
     *     message gives the index that the first such point would have had
     * @throws IllegalStateException if the points' arena is closed
     * @throws WrongThreadException if the points' arena is confined to another thread
     */
    public HullAccumulator add(Points points) {
        Source source = requireNonNull(points, "points").readable();
        long total = Math.addExact(count, source.count());
        try {
            running.add(source, count);
        } catch (NonFinitePoint fault) {
            throw VqHull.notFinite(source, fault, count);
        }
        count = total;
        return this;
    }

    /**
     * Adds all the points that another accumulator has seen, as if they arrived now.
     *
     * @param other an accumulator of any engine, or this one; it keeps its points
     * @return this accumulator
     */
    public HullAccumulator merge(HullAccumulator other) {
        long total = Math.addExact(count, requireNonNull(other, "other").count);
        running.merge(other.running, count);
        count = total;
        return this;
    }

    /** {@return the number of points so far, skipped ones included} It is the index that the next point will get. */
    public long count() {
        return count;
    }

    /** {@return the hull of the points so far} More may be added afterwards, which does not change the result. */
    public Hull hull() {
        return new Hull(Ring.of(running.hull()));
    }

    @Override
    public String toString() {
        return "HullAccumulator[count=" + count + "]";
    }
}
