package io.github.vqhull.spark.task;

import io.github.vqhull.groups.GroupHulls;
import io.github.vqhull.groups.InnerSlabs;
import io.github.vqhull.groups.LabelTable;
import io.github.vqhull.measure.Ring;
import java.util.function.IntFunction;

/** Running hulls in the plane, with no object for a group: a {@link LabelTable} behind a filter, and its size. */
final class PlanarHulls implements PartialHulls {
    /** Small pages, since a task may have a million groups of a few points each. */
    private static final LabelTable.LogSize LOG_SIZE = new LabelTable.LogSize(64, 1 << 13, 2);

    private static final int FIRST_FILTER = 1 << 12; // points
    private static final int BYTES_PER_POINT = 56; // 24 in a log that has room to grow, and 24 as a vertex
    private static final int BYTES_PER_LABEL = 8;

    // Points that the table has dropped count as held until the vertices are counted, which takes a pass over them.
    private static final int UNCOUNTED_POINTS = 1 << 18;
    private static final int UNCOUNTED_PER_VERTEX = 4;
    private static final int UNCOUNTED_PER_LABEL = 32;

    private final LabelTable table = new LabelTable(TaskKernel.get(), TaskKernel.settings(), LOG_SIZE);
    private InnerSlabs filter = InnerSlabs.NONE;
    private long seen;
    private long nextFilter = FIRST_FILTER;
    private long vertices;
    private long uncounted;

    @Override
    public void extendTo(int labels) {
        table.extendTo(labels);
    }

    @Override
    public boolean covers(int label, double x, double y) {
        seen++;
        return filter != InnerSlabs.NONE && filter.contains(label, x, y);
    }

    /** As {@link PlanarHull#add}. Equal points are then alike, and need no index. */
    @Override
    public void add(int label, double x, double y) {
        table.add(label, x + 0.0, y + 0.0, 0);
        if (++uncounted % FIRST_FILTER == 0 || seen >= nextFilter) {
            review();
        }
    }

    /** Renews the filter each time that the rows have doubled. */
    private void review() {
        long labels = table.groups();
        if (seen >= nextFilter) {
            nextFilter = 2 * seen;
            if (seen >= InnerSlabs.LEAST_POINTS * labels) {
                filter = InnerSlabs.of(table.groups(), reduce()::get, nextFilter);
            }
        }
        if (uncounted > UNCOUNTED_POINTS + UNCOUNTED_PER_VERTEX * vertices + UNCOUNTED_PER_LABEL * labels) {
            reduce();
        }
    }

    @Override
    public long bytes() {
        return BYTES_PER_POINT * (vertices + uncounted) + (long) BYTES_PER_LABEL * table.groups();
    }

    @Override
    public IntFunction<Ring> finish() {
        filter = InnerSlabs.NONE;
        return reduce()::get;
    }

    private GroupHulls reduce() {
        GroupHulls hulls = table.hulls();
        vertices = 0;
        uncounted = 0;
        hulls.forEachBatch((group, batch, first, size, indexBase) -> vertices += size);
        return hulls;
    }
}
