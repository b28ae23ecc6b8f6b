package io.github.vqhull.cli.input.parquet;

import java.io.IOException;

/** The columns of one row group that hold its points. */
interface PointColumns {
    /** Geometries are added to a batch until it has this many points. */
    int ENOUGH_POINTS = 1 << 15;

    /** Fills an empty batch with at least one row, and at most that many. */
    void read(int rows, RowBatch into) throws IOException;

    /** Requires that nothing follows the last row. */
    default void end() throws IOException {}
}
