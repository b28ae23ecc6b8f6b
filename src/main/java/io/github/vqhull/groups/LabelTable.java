package io.github.vqhull.groups;

import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Kernel.Batch;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Tasks;
import io.github.vqhull.kernel.Vertices;
import java.util.Arrays;
import java.util.List;

/**
 * The points that may be vertices of each label's hull. One thread uses a table at a time.
 *
 * <p>Labels that differ only in their low bits form a partition, which has its hulls so far and a log of the points
 * that came since. When the log is long, both are sorted by label and reduced to new hulls. A partition has so few
 * labels that this stays within the cache, and so many that no group needs an object or a call of its own.
 *
 * <p>Of equal points in a group, the one with the lower index comes first, counting the hulls before the log. Sorting
 * keeps that order and a backend prefers the lower position, so the right one stays.
 */
public final class LabelTable {
    static final int LABEL_BITS = 10;
    static final int PARTITION_LABELS = 1 << LABEL_BITS;

    /** Indices are below this, so that one shares a word with the low bits of a label. */
    public static final long INDEX_LIMIT = 1L << (Long.SIZE - 1 - LABEL_BITS);

    private static final Batch NO_HULLS = new Batch(Vertices.NONE, new int[0]);
    private static final int[] NO_VERTICES = new int[PARTITION_LABELS];

    /** Takes a point of a group. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int label, double x, double y, long index);
    }

    /**
     * Trades memory for speed. A log grows by {@code page} entries, a power of two, until it has {@code least} and
     * also {@code perVertex} for each vertex of its partition.
     */
    public record LogSize(int page, int least, int perVertex) {}

    private final Kernel kernel;
    private final Settings settings;
    private final LogSize logSize;
    private final Reducer reducer;
    private final PointLogs logs;
    private Batch[] hulls = {}; // a batch may end before the last label of its partition
    private int groups;

    public LabelTable(Kernel kernel, Settings settings, LogSize logSize) {
        this.kernel = kernel;
        this.settings = settings;
        this.logSize = logSize;
        this.reducer = new Reducer(kernel, settings);
        this.logs = new PointLogs(logSize.page());
    }

    public int groups() {
        return groups;
    }

    /** Makes sure that there are that many groups. */
    public void extendTo(int count) {
        if (count <= groups) {
            return;
        }
        int had = hulls.length;
        if (partitionsOf(count) > had) {
            int capacity = Math.max(partitionsOf(count), 2 * had);
            logs.extendTo(capacity);
            hulls = Arrays.copyOf(hulls, capacity);
            Arrays.fill(hulls, had, capacity, NO_HULLS);
        }
        groups = count;
    }

    /** Adds a finite point to an existing group. Its index is above that of any equal point of the group so far. */
    public void add(int label, double x, double y, long index) {
        if (logs.isFull(label >>> LABEL_BITS)) {
            makeRoom(label >>> LABEL_BITS);
        }
        logs.add(label, x, y, index);
    }

    /** Visits each point that may be a vertex. Of equal points in a group, the lower index comes first. */
    public void forEach(Visitor visitor) {
        for (int partition = 0; partition < partitionsOf(groups); partition++) {
            ArrayVertices vertices = hulls[partition].vertices();
            int[] ends = hulls[partition].ends();
            for (int group = 0, i = 0; group < ends.length; group++) {
                for (; i < ends[group]; i++) {
                    visitor.visit(partition << LABEL_BITS | group, vertices.x(i), vertices.y(i), vertices.index(i));
                }
            }
            logs.forEach(partition, visitor);
        }
    }

    /** Returns the hulls so far, which later calls do not change. */
    public GroupHulls hulls() {
        return join(List.of(this), settings);
    }

    /** Makes room for that many points at once, which saves copying the logs as they grow. */
    void expect(long points) {
        long partitions = Math.min(partitionsOf(groups), points);
        logs.reserve(Math.min(points, partitions * logSize.least()) / logSize.page() + partitions);
    }

    /** Joins tables of equally many groups, earliest first, into the first. Returns its hulls. */
    static GroupHulls join(List<LabelTable> tables, Settings settings) {
        LabelTable first = tables.get(0);
        int count = partitionsOf(first.groups);
        int[] starts = new int[count + 1];
        Vertices[] vertices = new Vertices[count];
        int[][] ends = new int[count][];
        // With few partitions, the threads are better spent on the groups within each.
        int workers = count / 2 >= settings.threads() ? settings.threads() : 1;
        Settings each = workers > 1 ? Groups.withOneThread(settings) : settings;
        Reducer[] reducers = new Reducer[workers];
        Arrays.setAll(reducers, worker -> new Reducer(first.kernel, each));
        Tasks.run(count, workers, (partition, worker) -> {
            int labels = first.labelsIn(partition);
            if (needsReducing(tables, partition)) {
                first.hulls[partition] = reducers[worker].hulls(tables, partition, labels);
            }
            starts[partition + 1] = (partition << LABEL_BITS) + labels;
            vertices[partition] = first.hulls[partition].vertices();
            ends[partition] = endsOf(first.hulls[partition], labels);
        });
        first.logs.clear();
        return new GroupHulls(starts, vertices, ends, new long[count]);
    }

    Batch hullsIn(int partition) {
        return hulls[partition];
    }

    PointLogs logs() {
        return logs;
    }

    private static boolean needsReducing(List<LabelTable> tables, int partition) {
        for (int t = 0; t < tables.size(); t++) {
            LabelTable table = tables.get(t);
            if (table.logs.size(partition) > 0 || (t > 0 && table.verticesIn(partition) > 0)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the ends of exactly that many hulls, of which those that the batch lacks are empty. */
    private static int[] endsOf(Batch batch, int labels) {
        int[] known = batch.vertices().count() == 0 ? NO_VERTICES : batch.ends();
        if (known.length == labels) {
            return known;
        }
        int[] ends = Arrays.copyOf(known, labels);
        Arrays.fill(
                ends, Math.min(known.length, labels), labels, batch.vertices().count());
        return ends;
    }

    private void makeRoom(int partition) {
        if (logs.size(partition) >= Math.max(logSize.least(), logSize.perVertex() * verticesIn(partition))) {
            hulls[partition] = reducer.hulls(List.of(this), partition, labelsIn(partition));
            logs.clear(partition);
        } else if (logs.isExhausted()) {
            join(List.of(this), settings);
        }
        logs.addPage(partition);
    }

    private long verticesIn(int partition) {
        return hulls[partition].vertices().size();
    }

    private int labelsIn(int partition) {
        return Math.min(groups - (partition << LABEL_BITS), PARTITION_LABELS);
    }

    private static int partitionsOf(int groups) {
        return (groups + PARTITION_LABELS - 1) >>> LABEL_BITS;
    }
}
