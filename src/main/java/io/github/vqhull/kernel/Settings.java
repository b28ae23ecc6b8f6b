package io.github.vqhull.kernel;

/**
 * How to compute a hull.
 *
 * @param quickhullOnly whether to run the paper's algorithm alone
 * @param threads the most threads to use, the caller's included; at least 1
 * @param skipNonFinite whether to leave out points with NaN or infinity, or else refuse them
 */
public record Settings(boolean quickhullOnly, int threads, boolean skipNonFinite) {}
