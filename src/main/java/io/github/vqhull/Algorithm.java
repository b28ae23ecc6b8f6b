package io.github.vqhull;

/** How a hull is computed. The choice changes the time taken, never the answer. */
public enum Algorithm {
    /** The fastest way known for the input: usually a filter that drops most inner points in one pass, then Quickhull. */
    AUTO,

    /** The algorithm of the paper <i>VQhull: a Fast Planar Quickhull</i> alone, made exact. */
    QUICKHULL
}
