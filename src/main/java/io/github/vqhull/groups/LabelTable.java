package io.github.vqhull.groups;

import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Kernel.Batch;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Tasks;
import io.github.vqhull.kernel.Vertices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points that may be vertices of each label's hull, in {@link Partition partitions}. A partition is reduced to its
 * hulls whenever its log is full, many groups in each call of the backend. One thread uses a table at a time.
 */
public final class LabelTable {
    /** Indices are below this, so that one shares a word with the low bits of a label. */
    public static final long INDEX_LIMIT = 1L << (Long.SIZE - 1 - Partition.LABEL_BITS);

    private static final Batch NO_POINTS = new Batch(Vertices.NONE, new int[Partition.LABELS]);

    /** Takes a point of a group. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int label, double x, double y, long index);
    }

    /** How long a log may get: {@code least} entries, or {@code perVertex} for each vertex of its partition. */
    public record LogLimit(int least, int perVertex) {}

    private final Kernel kernel;
    private final Settings settings;
    private final LogLimit logLimit;
    private final Reducer reducer;
    private @Nullable Partition[] partitions = {};
    private int groups;

    public LabelTable(Kernel kernel, Settings settings, LogLimit logLimit) {
        this.kernel = kernel;
        this.settings = settings;
        this.logLimit = logLimit;
        this.reducer = new Reducer(kernel, settings);
    }

    public int groups() {
        return groups;
    }

    /** Makes sure that there are that many groups. */
    public void extendTo(int count) {
        if (count > groups) {
            int needed = partitionsOf(count);
            if (needed > partitions.length) {
                partitions = Arrays.copyOf(partitions, Math.max(needed, 2 * partitions.length));
            }
            groups = count;
        }
    }

    /** Adds a finite point to an existing group. Its index is above that of any equal point of the group so far. */
    public void add(int label, double x, double y, long index) {
        Partition partition = partitions[label >>> Partition.LABEL_BITS];
        if (partition == null || partition.isFull()) {
            partition = makeRoom(label >>> Partition.LABEL_BITS);
        }
        partition.add(label, x, y, index);
    }

    /** Visits each point that may be a vertex. Of equal points in a group, the lower index comes first. */
    public void forEach(Visitor visitor) {
        for (int p = 0; p < partitions.length; p++) {
            Partition partition = partitions[p];
            if (partition != null) {
                partition.forEach(p << Partition.LABEL_BITS, visitor);
            }
        }
    }

    /** Returns the hulls so far, which later calls do not change. */
    public GroupHulls hulls() {
        return hulls(List.of(this), settings);
    }

    /** Sizes the logs of an empty table for points with these labels, so that none is copied as it grows. */
    void reserve(int[] labels, int from, int to) {
        int[] counts = new int[partitionsOf(groups)];
        for (int i = from; i < to; i++) {
            int p = labels[i] >>> Partition.LABEL_BITS;
            if (p < counts.length) {
                counts[p]++;
            }
        }
        for (int p = 0; p < counts.length; p++) {
            if (counts[p] > 0) {
                partitions[p] = new Partition(Math.min(counts[p], logLimit.least()));
            }
        }
    }

    /** Joins tables of equally many groups, earliest first, into the first. Returns its hulls. */
    static GroupHulls hulls(List<LabelTable> tables, Settings settings) {
        LabelTable first = tables.get(0);
        int count = partitionsOf(first.groups);
        int[] starts = new int[count + 1];
        Vertices[] vertices = new Vertices[count];
        int[][] ends = new int[count][];
        // With few partitions, the threads are better spent on the groups within each.
        int workers = count / 2 >= settings.threads() ? settings.threads() : 1;
        Reducer[] reducers = new Reducer[workers];
        Arrays.setAll(
                reducers, w -> new Reducer(first.kernel, workers > 1 ? Groups.withOneThread(settings) : settings));
        Tasks.run(count, workers, (p, worker) -> {
            Batch hulls = join(tables, p, reducers[worker]);
            int labels = first.labelsIn(p);
            starts[p + 1] = (p << Partition.LABEL_BITS) + labels;
            vertices[p] = hulls.vertices();
            ends[p] = endsOf(hulls, labels);
        });
        return new GroupHulls(starts, vertices, ends, new long[count]);
    }

    private static Batch join(List<LabelTable> tables, int p, Reducer reducer) {
        List<Partition> pieces = new ArrayList<>();
        for (LabelTable table : tables) {
            Partition piece = table.partitions[p];
            if (piece != null) {
                pieces.add(piece);
            }
        }
        if (pieces.isEmpty()) {
            return NO_POINTS;
        }
        Partition joined = pieces.get(0);
        if (pieces.size() > 1 || joined.logged() > 0) {
            joined.reduceTo(reducer.hulls(pieces, tables.get(0).labelsIn(p)));
        }
        joined.releaseLog();
        tables.forEach(table -> table.partitions[p] = null);
        tables.get(0).partitions[p] = joined;
        return joined.hulls();
    }

    /** Returns the ends of exactly that many hulls, of which those that the batch lacks are empty. */
    private static int[] endsOf(Batch hulls, int labels) {
        if (hulls.ends().length == labels) {
            return hulls.ends();
        }
        int[] ends = Arrays.copyOf(hulls.ends(), labels);
        Arrays.fill(
                ends,
                Math.min(hulls.ends().length, labels),
                labels,
                hulls.vertices().count());
        return ends;
    }

    private Partition makeRoom(int p) {
        Partition partition = partitions[p];
        if (partition == null) {
            partition = new Partition(0);
            partitions[p] = partition;
        }
        long vertices = partition.hulls().vertices().size();
        if (!partition.grow(Math.max(logLimit.least(), logLimit.perVertex() * vertices))) {
            partition.reduceTo(reducer.hulls(List.of(partition), labelsIn(p)));
        }
        return partition;
    }

    private int labelsIn(int p) {
        return Math.min(groups - (p << Partition.LABEL_BITS), Partition.LABELS);
    }

    private static int partitionsOf(int groups) {
        return (groups + Partition.LABELS - 1) >>> Partition.LABEL_BITS;
    }
}
