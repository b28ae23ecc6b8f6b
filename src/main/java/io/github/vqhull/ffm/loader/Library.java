package io.github.vqhull.ffm.loader;

/**
 * The native library in use.
 *
 * @param instructionSet what its loops run on, such as {@code avx2}
 * @param openMp whether its threads are OpenMP's, and not its own
 * @param defaultThreads how many threads it would use unasked
 * @param remark a sentence about a preferred library that could not run, or nothing
 */
public record Library(String instructionSet, boolean openMp, int defaultThreads, String remark) {}
