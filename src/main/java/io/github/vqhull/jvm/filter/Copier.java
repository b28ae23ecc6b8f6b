package io.github.vqhull.jvm.filter;

import io.github.vqhull.jvm.columns.Counts;
import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointList;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.jvm.loops.Box;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.quickhull.Quickhull;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Tasks;
import java.util.Arrays;
import java.util.Optional;

/** Copies points without filtering them. Those that are skipped as not finite are copied too: Quickhull drops them. */
public final class Copier {
    // Less than this for a thread does not pay for waking it.
    private static final long THREAD_POINTS = 1 << 17;
    private static final long HALF_THE_HEAP = Runtime.getRuntime().maxMemory() / 2 / PointSpan.POINT_BYTES;

    private final Loops loops;
    private final Settings settings;
    private final PointReader reader;
    private final int[] listed;

    /** Prepares for ranges of at most that many points. */
    private Copier(Loops loops, Settings settings, long points) {
        this.loops = loops;
        this.settings = settings;
        reader = PointReader.forBlocksOf(points, loops);
        listed = new int[(int) Math.min(points, PointReader.POINTS)];
    }

    /** Adds a range of points, each with its position plus {@code firstIndex}. */
    private void append(Source points, long from, long to, long firstIndex, PointList target) {
        long shift = target.extend(to - from) - from;
        PointSpan columns = target.points();
        int threads = Counts.clamp((to - from) / THREAD_POINTS, 1, settings.threads());
        Optional<Source> shared = threads > 1 ? points.shared() : Optional.empty();
        long firstNonFinite;
        if (shared.isPresent()) {
            long share = Counts.ceilDiv(to - from, threads);
            long[] firstNonFiniteOfTask = new long[threads];
            Tasks.run(threads, threads, (task, worker) -> {
                long start = from + task * share;
                firstNonFiniteOfTask[task] = new Copier(loops, settings, share)
                        .copy(shared.get(), start, Math.min(start + share, to), firstIndex, columns, shift);
            });
            firstNonFinite = Arrays.stream(firstNonFiniteOfTask).min().orElseThrow();
        } else {
            firstNonFinite = copy(points, from, to, firstIndex, columns, shift);
        }
        if (firstNonFinite != NonFinitePoint.NONE) {
            throw new NonFinitePoint(firstNonFinite);
        }
    }

    private long copy(Source points, long from, long to, long firstIndex, PointSpan target, long shift) {
        for (long at = from; at < to; at += PointReader.POINTS) {
            int count = (int) Math.min(PointReader.POINTS, to - at);
            PointBuffer block = reader.read(points, at, count);
            if (!settings.skipNonFinite() && loops.outside(Box.FINITE, block, 0, count, listed) > 0) {
                return at + listed[0];
            }
            block.number(count, firstIndex + at);
            target.write(at + shift, block, 0, count);
        }
        return NonFinitePoint.NONE;
    }

    /**
     * Returns candidates for a whole input. As many points are copied at a time as fit in half the heap, and are
     * reduced before more follow, so that only a hull too large for the memory fails.
     */
    public static PointList copyAll(
            Loops loops, Settings settings, Quickhull quickhull, Source points, long firstIndex) {
        return copyAll(loops, settings, quickhull, points, firstIndex, HALF_THE_HEAP);
    }

    /** The same with room for that many points. */
    public static PointList copyAll(
            Loops loops, Settings settings, Quickhull quickhull, Source points, long firstIndex, long room) {
        long count = points.count();
        long capacity = Math.min(count, room);
        PointList all = new PointList(capacity, settings.threads());
        Copier copier = new Copier(loops, settings, count);
        long from = 0;
        while (from < count) {
            if (from > 0) {
                quickhull.reduce(all);
            }
            long to = Math.min(count, from + Math.max(capacity - all.size(), all.size()));
            copier.append(points, from, to, firstIndex, all);
            from = to;
        }
        return all;
    }
}
