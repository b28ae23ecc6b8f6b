package io.github.vqhull.cli.input.parquet.columns;

import io.github.vqhull.cli.source.Words;
import org.jspecify.annotations.Nullable;

/** Consecutive entries of a column. Each value is a range of {@link #bytes} in the plain encoding, and lies within them. */
public final class Slice {
    /** The {@link #start} or {@link #dictionaryNumber} of an entry that has no value. */
    public static final int NULL = -1;

    private final int size;
    private final byte[] bytes;
    private final int width;

    /** Each entry's start, or its number in the dictionary. Null if the values follow one another from the first on. */
    private final int @Nullable [] places;

    private final int first;
    private final int @Nullable [] dictionary;
    int @Nullable [] definitions;
    int @Nullable [] repetitions;

    Slice(int size, byte[] bytes, int width, int @Nullable [] places, int first, int @Nullable [] dictionary) {
        this.size = size;
        this.bytes = bytes;
        this.width = width;
        this.places = places;
        this.first = first;
        this.dictionary = dictionary;
    }

    public int size() {
        return size;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Says whether no entry is null, and the values have no gaps between them. */
    public boolean isDense() {
        return places == null;
    }

    public int start(int entry) {
        if (places == null) {
            return first + entry * width;
        }
        return dictionary == null || places[entry] == NULL ? places[entry] : dictionary[places[entry]];
    }

    /** Returns the end of the value that has this start. */
    public int end(int start) {
        return start + (width == Leaf.VARIABLE ? Words.intAt(bytes, start - Integer.BYTES) : width);
    }

    /** Returns 0 if the entries are not numbers in a dictionary. A column has one dictionary in each row group. */
    public int dictionarySize() {
        return dictionary == null ? 0 : dictionary.length;
    }

    public int dictionaryNumber(int entry) {
        return places == null ? NULL : places[entry];
    }
}
