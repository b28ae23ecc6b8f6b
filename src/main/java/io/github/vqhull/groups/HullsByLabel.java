package io.github.vqhull.groups;

import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Tasks;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Computes a hull for each label of points that are all at hand. Each thread reads one stretch of the input into a
 * {@link LabelTable}, and the tables are then joined in order.
 *
 * <p>If most points share their label with many others, the hulls of a sample first give each label its {@link
 * InnerSlabs}, and only the few points outside those are copied. The sample spans the input, because in an image or a
 * track the points read so far say little about the next.
 */
public final class HullsByLabel {
    /** A log of this length stays in the cache, and a vertex is reduced again only once for 4 new points. */
    private static final LabelTable.LogSize LOG_SIZE = new LabelTable.LogSize(512, 1 << 16, 4);

    private static final int LEAST_POINTS_PER_THREAD = 1 << 15;
    private static final int LEAST_POINTS_TO_FILTER = 1 << 13;
    private static final int SAMPLE_RUN = 32; // neighbours that are sampled together, since a cache miss fetches them
    private static final int CENSUS_PER_GROUP = 64; // labels looked at; more would not change the estimate
    private static final int CENSUS_MASK = (1 << 24) - 1; // bounds the census; labels that it confuses only cost time
    private static final long SEED = 1;

    private final Kernel kernel;
    private final Settings settings;
    private final Source points;
    private final int[] labels;
    private final int groups;
    private final int stretches;

    /** What a thread does with the points from {@code from} up to {@code to}. */
    private interface Pass {
        void run(LabelledPoints input, int from, int to, LabelTable table);
    }

    private HullsByLabel(Kernel kernel, Source points, int[] labels, int groups, Settings settings) {
        int wanted = Math.min(settings.threads(), labels.length / LEAST_POINTS_PER_THREAD);
        Optional<Source> shared = wanted > 1 ? points.shared() : Optional.empty();
        this.kernel = kernel;
        this.settings = settings;
        this.points = shared.orElse(points);
        this.labels = labels;
        this.groups = groups;
        this.stretches = shared.isPresent() ? wanted : 1;
    }

    /** Returns the hulls, or throws as {@link LabelledPoints} does. */
    public static GroupHulls of(Kernel kernel, Source points, int[] labels, int groups, Settings settings) {
        if (groups < 0) {
            throw new IllegalArgumentException("groups is " + groups + ", but must not be negative.");
        }
        LabelledPoints.requireOneEach(points, labels);
        return new HullsByLabel(kernel, points, labels, groups, settings).compute();
    }

    private GroupHulls compute() {
        long pointsPerLabel = settings.quickhullOnly() ? 0 : pointsPerLabel();
        if (pointsPerLabel < 2 * InnerSlabs.LEAST_POINTS) {
            return hulls((input, from, to, table) -> {
                table.expect(labelled(from, to));
                input.addTo(table, InnerSlabs.NONE, from, to, 0);
            });
        }
        // The hull of m points of a disk misses about 3.4 m^(-2/3) of it. This m gives the least sum of the points
        // that are sampled and those that are missed.
        int spacing = (int) (SAMPLE_RUN * pointsPerLabel / Math.pow(2.0 * pointsPerLabel, 0.6));
        GroupHulls sample = hulls((input, from, to, table) -> {
            SplittableRandom random = new SplittableRandom(SEED + from);
            for (long cell = from; cell < to; cell += spacing) {
                int first = (int) Math.min(cell + random.nextInt(spacing - SAMPLE_RUN + 1), to);
                input.addTo(table, InnerSlabs.NONE, first, first + Math.min(SAMPLE_RUN, to - first), 0);
            }
        });
        InnerSlabs filter = InnerSlabs.of(groups, sample::get, labels.length);
        return hulls((input, from, to, table) -> input.addTo(table, filter, from, to, 0));
    }

    /**
     * Estimates how many points a label in use has, from how often labels repeat in a thin sample. The estimate is
     * never much below the sample's spacing, which is enough to tell whether a filter pays.
     */
    private long pointsPerLabel() {
        if (labels.length < LEAST_POINTS_TO_FILTER) {
            return 0;
        }
        SplittableRandom random = new SplittableRandom(SEED);
        int spacing = (int) Math.max(InnerSlabs.LEAST_POINTS, labels.length / (CENSUS_PER_GROUP * (groups + 1L)));
        int[] sample = new int[labels.length / spacing];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = labels[i * spacing + random.nextInt(spacing)];
        }
        BitSet seen = new BitSet();
        long labelled = 0;
        for (int label : sample) {
            if (label >= 0) {
                seen.set(label & CENSUS_MASK);
                labelled++;
            }
        }
        return labelled * spacing / Math.max(seen.cardinality(), 1);
    }

    private int labelled(int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += ~labels[i] >>> (Integer.SIZE - 1);
        }
        return count;
    }

    private GroupHulls hulls(Pass pass) {
        LabelTable[] tables = new LabelTable[stretches];
        Settings each = stretches > 1 ? Groups.withOneThread(settings) : settings;
        Tasks.run(stretches, stretches, (stretch, worker) -> {
            LabelTable table = new LabelTable(kernel, each, LOG_SIZE);
            table.extendTo(groups);
            LabelledPoints input = new LabelledPoints(points, labels, groups, settings.skipNonFinite());
            pass.run(input, startOf(stretch), startOf(stretch + 1), table);
            tables[stretch] = table;
        });
        return LabelTable.join(List.of(tables), settings);
    }

    private int startOf(int stretch) {
        return (int) ((long) labels.length * stretch / stretches);
    }
}
