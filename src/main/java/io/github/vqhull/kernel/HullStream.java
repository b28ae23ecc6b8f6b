package io.github.vqhull.kernel;

/** A running hull that keeps its filter from one batch to the next. One thread uses it at a time. */
public interface HullStream {
    /**
     * Adds points that take the indices from {@code firstIndex} on, which is above all indices so far. If it throws,
     * none of them was added. {@link NonFinitePoint} gives a position within {@code points}.
     */
    void add(Source points, long firstIndex);

    /** Adds finite points, in any order, that carry their own indices. */
    void merge(Vertices points);

    /** Returns the hull so far, which later calls do not change. */
    Vertices hull();
}
