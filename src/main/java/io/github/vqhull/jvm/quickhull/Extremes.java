package io.github.vqhull.jvm.quickhull;

import io.github.vqhull.jvm.columns.Counts;
import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.jvm.loops.Box;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Tasks;
import org.jspecify.annotations.Nullable;

/** Quickhull's first pass, which writes nothing: it finds p and q, and the first point that is not finite. */
public final class Extremes {
    // The first blocks are short, because every point of them is outside the box. Each is twice the one before.
    private static final int FIRST_BLOCK = 32;

    private final Extreme least = new Extreme(1);
    private final Extreme greatest = new Extreme(-1);
    private final @Nullable SignedZeros zeros;
    private long firstNonFinite = NonFinitePoint.NONE;

    private Extremes(boolean withZeros) {
        zeros = withZeros ? new SignedZeros() : null;
    }

    /** Reads the points, and tells {@code zeros} about them if it is given. */
    public static Extremes of(Loops loops, PointSpan points, long size, int threads, @Nullable SignedZeros zeros) {
        Extremes[] parts = new Extremes[threads];
        Tasks.run(threads, threads, (task, worker) -> {
            parts[task] = new Extremes(zeros != null);
            long share = Counts.ceilDiv(size, threads);
            parts[task].scan(loops, points, task * share, Math.min(size, (task + 1) * share));
        });
        Extremes whole = parts[0];
        for (Extremes part : parts) {
            whole.least.offer(part.least);
            whole.greatest.offer(part.greatest);
            whole.firstNonFinite = Math.min(whole.firstNonFinite, part.firstNonFinite);
            if (zeros != null && part.zeros != null) {
                zeros.merge(part.zeros);
            }
        }
        return whole;
    }

    Extreme least() {
        return least;
    }

    Extreme greatest() {
        return greatest;
    }

    /** The position of the first point with NaN or infinity, or {@link NonFinitePoint#NONE}. */
    public long firstNonFinite() {
        return firstNonFinite;
    }

    private void scan(Loops loops, PointSpan points, long from, long to) {
        int most = Counts.clamp(to - from, 0, PointReader.POINTS);
        PointBuffer block = new PointBuffer(most);
        int[] listed = new int[most];
        int count = FIRST_BLOCK / 2;
        for (long at = from; at < to; at += count) {
            count = (int) Math.min(Math.min(2 * count, most), to - at);
            points.read(at, count, block);
            Box between =
                    new Box(Math.nextUp(least.x()), Math.nextDown(greatest.x()), -Double.MAX_VALUE, Double.MAX_VALUE);
            int outside = loops.outside(between, block, 0, count, listed);
            for (int k = 0; k < outside; k++) {
                int i = listed[k];
                if (Box.FINITE.contains(block.x[i], block.y[i])) {
                    least.offer(block.x[i], block.y[i], block.index[i]);
                    greatest.offer(block.x[i], block.y[i], block.index[i]);
                } else {
                    firstNonFinite = Math.min(firstNonFinite, at + i);
                }
            }
            if (zeros != null) {
                zeros.note(block, count, at);
            }
        }
    }
}
