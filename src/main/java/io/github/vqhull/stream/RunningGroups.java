package io.github.vqhull.stream;

import static io.github.vqhull.groups.LabelledPoints.LEFT_OUT;

import io.github.vqhull.groups.GroupHulls;
import io.github.vqhull.groups.HullsByLabel;
import io.github.vqhull.groups.InnerSlabs;
import io.github.vqhull.groups.LabelTable;
import io.github.vqhull.groups.LabelledPoints;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.measure.Ring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A hull for each label of points that arrive over time: a {@link LabelTable}, behind a filter once the groups are
 * large. Indices must be above all so far, and a batch that is refused adds nothing.
 */
public final class RunningGroups {
    /** Labels are below this, so that the number of groups is an int. */
    public static final int LABEL_LIMIT = Integer.MAX_VALUE;

    /** A log no longer than the hulls keeps a small group small, and still gives each point a constant cost. */
    private static final LabelTable.LogSize LOG_SIZE = new LabelTable.LogSize(32, 1 << 10, 1);

    private static final int FIRST_FILTER = 1 << 12; // points
    private static final int LARGE_GROUP = 64; // from here on, a batch of one label is worth a call of the backend
    private static final int LARGE_BATCH = 1 << 18; // from here on, a batch is worth its own sample, and threads

    private record Point(int label, double x, double y, long index) {}

    private final Kernel kernel;
    private final Settings settings;
    private final LabelTable table;
    private InnerSlabs filter = InnerSlabs.NONE;
    private long seen;
    private long nextFilter = FIRST_FILTER;

    public RunningGroups(Kernel kernel, Settings settings) {
        this.kernel = kernel;
        this.settings = settings;
        this.table = new LabelTable(kernel, settings, LOG_SIZE);
    }

    public int groups() {
        return table.groups();
    }

    /** Makes sure that the label's group exists. */
    public void open(int label) {
        table.extendTo(label + 1);
    }

    /** Adds a finite point to a group that exists. */
    public void add(int label, double x, double y, long index) {
        see(1);
        if (filter == InnerSlabs.NONE || !filter.contains(label, x, y)) {
            table.add(label, x, y, index);
        }
    }

    /** Adds a batch to one group. */
    public void add(int label, Source points, long firstIndex) {
        if (points.count() >= LARGE_GROUP) {
            Ring hull = Ring.of(kernel.hull(points, settings));
            open(label);
            add(label, hull, firstIndex);
            return;
        }
        for (int i = 0; i < points.count() && !settings.skipNonFinite(); i++) {
            if (!Double.isFinite(points.x(i)) || !Double.isFinite(points.y(i))) {
                throw new NonFinitePoint(i);
            }
        }
        open(label);
        for (int i = 0; i < points.count(); i++) {
            double x = points.x(i);
            double y = points.y(i);
            if (Double.isFinite(x) && Double.isFinite(y)) {
                add(label, x, y, firstIndex + i);
            }
        }
    }

    /** Adds a batch with a label for each point. */
    public void add(Source points, int[] labels, long firstIndex) {
        int groups = groupsOf(labels);
        if (labels.length >= Math.max(LARGE_BATCH, (long) InnerSlabs.LEAST_POINTS * groups)) {
            GroupHulls hulls = HullsByLabel.of(kernel, points, labels, groups, settings);
            table.extendTo(groups);
            for (int label = 0; label < groups; label++) {
                add(label, hulls.get(label), firstIndex);
            }
            return;
        }
        LabelledPoints batch = new LabelledPoints(points, labels, groups, settings.skipNonFinite());
        if (!settings.skipNonFinite()) { // the labels have been checked
            batch.check();
        }
        table.extendTo(groups);
        batch.addTo(table, filter, 0, labels.length, firstIndex);
        see(labels.length);
    }

    /** Adds the points of {@code other}, whose group {@code g} joins the group {@code labels[g]}. */
    public void merge(RunningGroups other, int[] labels, long indexBase) {
        int groups = groupsOf(labels);
        // Groups that become one may hold equal points, which must arrive in the order of their indices. Points of
        // this very table must be set aside too, since adding to it moves them.
        int[] shared = repeatedIn(labels);
        List<Point> setAside = new ArrayList<>();
        table.extendTo(groups);
        other.table.forEach((from, x, y, index) -> {
            int label = labels[from];
            if (label == LEFT_OUT) {
                return;
            }
            if (other == this || Arrays.binarySearch(shared, label) >= 0) {
                setAside.add(new Point(label, x, y, index));
            } else {
                add(label, x, y, indexBase + index);
            }
        });
        setAside.sort(Comparator.comparingLong(Point::index));
        setAside.forEach(point -> add(point.label(), point.x(), point.y(), indexBase + point.index()));
    }

    /** Returns the hulls so far, which later calls do not change. */
    public GroupHulls hulls() {
        return table.hulls();
    }

    private void add(int label, Ring hull, long indexBase) {
        for (long i = 0; i < hull.size(); i++) {
            add(label, hull.x(i), hull.y(i), indexBase + hull.index(i));
        }
    }

    /** Renews the filter each time that the stream has doubled. */
    private void see(int points) {
        seen += points;
        if (seen >= nextFilter) {
            nextFilter = 2 * seen;
            if (seen >= (long) InnerSlabs.LEAST_POINTS * groups() && !settings.quickhullOnly()) {
                filter = InnerSlabs.of(groups(), hulls()::get, nextFilter);
            }
        }
    }

    private static int groupsOf(int[] labels) {
        int lowest = LEFT_OUT;
        int highest = LEFT_OUT;
        for (int label : labels) {
            lowest = Math.min(lowest, label);
            highest = Math.max(highest, label);
        }
        for (int i = 0; (lowest < LEFT_OUT || highest >= LABEL_LIMIT) && i < labels.length; i++) {
            if (!LabelledPoints.isValid(labels[i], LABEL_LIMIT)) {
                throw LabelledPoints.outOfRange("labels[" + i + "]", labels[i], LABEL_LIMIT);
            }
        }
        return highest + 1;
    }

    /** Returns, in order, the labels that occur more than once. */
    private static int[] repeatedIn(int[] labels) {
        if (labels.length < 2) {
            return new int[0];
        }
        int[] sorted = labels.clone();
        Arrays.sort(sorted);
        return IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] == sorted[i - 1])
                .map(i -> sorted[i])
                .toArray();
    }
}
