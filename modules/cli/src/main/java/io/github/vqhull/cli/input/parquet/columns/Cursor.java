package io.github.vqhull.cli.input.parquet.columns;

import java.io.IOException;
import java.util.Objects;

/** Walks a column entry by entry. A row has one entry, or within lists one for each element and each empty list. */
public final class Cursor {
    private static final int SLICE_ENTRIES = 1 << 11;

    private final Column column;
    private final Leaf leaf;
    private Slice slice = new Slice(0, new byte[0], 0, null, 0, null);
    private int entry = -1;

    public Cursor(Column column) {
        this.column = column;
        leaf = column.leaf();
    }

    public Leaf leaf() {
        return leaf;
    }

    /** Moves to the first entry of the next row. The row before must have been read to its end. */
    public void nextRow() throws IOException {
        if (!hasNext() || repetitionAt(++entry) != 0) {
            throw column.damaged("does not have the rows that it claims");
        }
    }

    /** Moves to the next entry, if that belongs to the same row. */
    public boolean nextInRow() throws IOException {
        if (!leaf.isRepeated() || !hasNext() || repetitionAt(entry + 1) == 0) {
            return false;
        }
        if (repetitionAt(++entry) > depth()) {
            throw column.damaged("has an element outside its list");
        }
        return true;
    }

    /** Requires that the row group's last row was the column's too. */
    public void end() throws IOException {
        if (hasNext()) {
            throw column.damaged("has more rows than its row group");
        }
    }

    public Slice slice() {
        return slice;
    }

    public int entry() {
        return entry;
    }

    /** Returns where the value starts in the slice, or {@link Slice#NULL}. */
    public int start() {
        return slice.start(entry);
    }

    /** Returns how many of the lists around the entry it shares with the one before. */
    public int repetition() {
        return repetitionAt(entry);
    }

    public int definition() {
        return slice.definitions == null ? leaf.definition() : slice.definitions[entry];
    }

    /** Returns in how many lists the entry is an element. If that is not all, the next one in is empty or null. */
    public int depth() {
        int depth = leaf.lists().size();
        while (depth > 0 && leaf.lists().get(depth - 1) > definition()) {
            depth--;
        }
        return depth;
    }

    private int repetitionAt(int at) {
        return leaf.isRepeated() ? Objects.requireNonNull(slice.repetitions)[at] : 0;
    }

    private boolean hasNext() throws IOException {
        if (entry + 1 < slice.size()) {
            return true;
        }
        int available = column.available();
        if (available > 0) {
            slice = column.next(Math.min(available, SLICE_ENTRIES));
            entry = -1;
        }
        return available > 0;
    }
}
