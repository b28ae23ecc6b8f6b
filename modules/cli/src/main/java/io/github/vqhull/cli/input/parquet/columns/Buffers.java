package io.github.vqhull.cli.input.parquet.columns;

import java.util.HashMap;
import java.util.Map;

/** The arrays in which one thread reads page after page, so that they stay in its cache. */
public final class Buffers {
    private static final byte[] NONE = {};

    private final Map<Integer, byte[]> contents = new HashMap<>();
    private byte[] packed = NONE;

    byte[] packed(int size) {
        if (packed.length < size) {
            packed = NONE; // the heap may not have room for both
            packed = new byte[roomy(size)];
        }
        return packed;
    }

    byte[] content(int column, int size) {
        if (contents.getOrDefault(column, NONE).length < size) {
            contents.remove(column);
            contents.put(column, new byte[roomy(size)]);
        }
        return contents.getOrDefault(column, NONE);
    }

    /** A column's pages are alike in size, but not equal. */
    private static int roomy(int size) {
        return Math.max(size, size + size / 16);
    }
}
