package io.github.vqhull.groups;

import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Kernel.Batch;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Tasks;
import io.github.vqhull.kernel.Vertices;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Schedules the hulls of many groups. The groups are cut into runs: as many small groups as one call of the backend
 * takes, or a single large one. Runs are computed side by side, except those so large that they would leave the other
 * threads idle, which get all the threads in turn.
 *
 * <p>Cutting reads only a few offsets for each run. The others are copied and checked by the thread that computes the
 * run, so no step on one thread takes time for each group.
 */
public final class Groups {
    private final Kernel kernel;
    private final Settings settings;
    private final Source points;
    private final Offsets offsets;
    private final Runs runs;
    private final Vertices[] batches;
    private final int[][] ends;
    private final long[] indexBases;
    private final AtomicLong lowestFault = new AtomicLong(NonFinitePoint.NONE);

    private Groups(Kernel kernel, Source points, Offsets offsets, Settings settings) {
        this.kernel = kernel;
        this.settings = settings;
        this.points = points;
        this.offsets = offsets;
        this.runs = Runs.cut(offsets, points.count());
        this.batches = new Vertices[runs.count()];
        this.ends = new int[runs.count()][];
        this.indexBases = new long[runs.count()];
    }

    /** Returns the hulls, or throws {@link NonFinitePoint} with the lowest index at fault in any group. */
    public static GroupHulls hulls(Kernel kernel, Source points, Offsets offsets, Settings settings) {
        Groups groups = new Groups(kernel, points, offsets, settings).compute();
        return new GroupHulls(groups.runs.starts(), groups.batches, groups.ends, groups.indexBases);
    }

    /** Returns the hulls of one or more groups as one batch, in which point {@code i} has {@code indices[i]}. */
    static Batch batch(Kernel kernel, Source points, Offsets offsets, long[] indices, Settings settings) {
        Batch batch = new Groups(kernel, points, offsets, settings).compute().joined();
        long[] positions = batch.vertices().indices();
        for (int i = 0, count = batch.vertices().count(); i < count; i++) {
            positions[i] = indices[(int) positions[i]];
        }
        return batch;
    }

    private Groups compute() {
        int threads = settings.threads();
        // A run of up to a quarter of a thread's share cannot delay the end by much.
        long huge = Math.max(Kernel.BATCH_POINTS, runs.points() / threads / 4);
        Optional<Source> shared =
                threads > 1 && runs.count() > 1 && offsets.isShared() ? points.shared() : Optional.empty();
        int workers = shared.isPresent() ? Math.min(threads, runs.count()) : 1;
        Settings oneThread = withOneThread(settings);
        long[][] copies = new long[workers][0];
        Tasks.run(runs.count(), workers, (run, worker) -> {
            if (runs.points(run) <= Kernel.BATCH_POINTS) {
                if (copies[worker].length <= runs.groups(run)) {
                    copies[worker] = new long[runs.groups(run) + 1];
                }
                computeSmall(run, shared.orElse(points), copies[worker], oneThread);
            } else if (runs.points(run) <= huge) {
                computeLarge(run, shared.orElse(points), oneThread);
            }
        });
        for (int run = 0; run < runs.count(); run++) {
            if (runs.points(run) > huge) {
                computeLarge(run, points, settings);
            }
        }
        if (lowestFault.get() != NonFinitePoint.NONE) {
            throw new NonFinitePoint(lowestFault.get());
        }
        return this;
    }

    static Settings withOneThread(Settings settings) {
        return new Settings(settings.quickhullOnly(), 1, settings.skipNonFinite());
    }

    private void computeSmall(int run, Source source, long[] copy, Settings runSettings) {
        runs.copyChecked(run, copy); // even after a fault, since bad offsets are reported before bad points
        if (runs.firstPoint(run) > lowestFault.get()) {
            return;
        }
        try {
            Batch batch = kernel.hulls(source, copy, 0, runs.groups(run), runSettings);
            batches[run] = batch.vertices();
            ends[run] = batch.ends();
        } catch (NonFinitePoint fault) {
            lowestFault.accumulateAndGet(fault.index(), Math::min);
        }
    }

    private void computeLarge(int run, Source source, Settings runSettings) {
        long first = runs.firstPoint(run);
        if (first > lowestFault.get()) {
            return;
        }
        try {
            indexBases[run] = first;
            batches[run] = kernel.hull(source.slice(first, first + runs.points(run)), runSettings);
        } catch (NonFinitePoint fault) {
            lowestFault.accumulateAndGet(first + fault.index(), Math::min);
        }
    }

    /** Returns all runs in arrays that have little to spare, since a stream keeps them. */
    private Batch joined() {
        if (runs.count() == 1
                && runs.points(0) <= Kernel.BATCH_POINTS
                && batches[0] instanceof ArrayVertices only
                && only.indices().length - only.count() <= only.count() / 4) {
            return new Batch(only, ends[0]);
        }
        int size =
                Math.toIntExact(Arrays.stream(batches).mapToLong(Vertices::size).sum());
        ArrayVertices all = Vertices.of(new double[size], new double[size], new long[size], size);
        int[] allEnds = new int[offsets.length() - 1];
        int filled = 0;
        for (int run = 0; run < runs.count(); run++) {
            Vertices batch = batches[run];
            int first = runs.starts()[run];
            int last = first + runs.groups(run) - 1;
            for (int group = first; group < last; group++) {
                allEnds[group] = filled + ends[run][group - first];
            }
            for (int i = 0, count = (int) batch.size(); i < count; i++, filled++) {
                all.xs()[filled] = batch.x(i);
                all.ys()[filled] = batch.y(i);
                all.indices()[filled] = indexBases[run] + batch.index(i);
            }
            allEnds[last] = filled;
        }
        return new Batch(all, allEnds);
    }
}
