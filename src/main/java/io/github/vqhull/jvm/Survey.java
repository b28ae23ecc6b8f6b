package io.github.vqhull.jvm;

import io.github.vqhull.kernel.Tasks;
import org.jspecify.annotations.Nullable;

/** Quickhull's first pass, which writes nothing: it finds p and q, and the first point that is not finite. */
final class Survey {
    /** A position beyond all points. */
    static final long NO_FAULT = Long.MAX_VALUE;

    private final Extreme least = new Extreme(1);
    private final Extreme greatest = new Extreme(-1);
    private final @Nullable SignedZeros zeros;
    private long fault = NO_FAULT;

    private Survey(boolean withZeros) {
        zeros = withZeros ? new SignedZeros() : null;
    }

    /** Surveys the points, and tells {@code zeros} about them if it is given. */
    static Survey of(Loops loops, Columns points, long size, int threads, @Nullable SignedZeros zeros) {
        Survey[] parts = new Survey[threads];
        Tasks.run(threads, threads, (task, worker) -> {
            parts[task] = new Survey(zeros != null);
            long share = Math.ceilDiv(size, threads);
            parts[task].scan(loops, points, task * share, Math.min(size, (task + 1) * share));
        });
        Survey whole = parts[0];
        for (Survey part : parts) {
            whole.least.offer(part.least);
            whole.greatest.offer(part.greatest);
            whole.fault = Math.min(whole.fault, part.fault);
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

    /** The position of the first point with NaN or infinity, or {@link #NO_FAULT}. */
    long fault() {
        return fault;
    }

    private void scan(Loops loops, Columns points, long from, long to) {
        int most = Math.clamp(to - from, 0, Stage.POINTS);
        Block block = new Block(most);
        int[] listed = new int[most];
        // The first blocks are short, because every point of them is outside the box.
        int count = 16;
        for (long at = from; at < to; at += count) {
            count = (int) Math.min(Math.min(2 * count, most), to - at);
            points.read(at, count, block);
            Box between =
                    new Box(Math.nextUp(least.x()), Math.nextDown(greatest.x()), -Double.MAX_VALUE, Double.MAX_VALUE);
            int outside = loops.outside(between, block, count, listed);
            for (int k = 0; k < outside; k++) {
                int i = listed[k];
                if (Box.FINITE.contains(block.x[i], block.y[i])) {
                    least.offer(block.x[i], block.y[i], block.index[i]);
                    greatest.offer(block.x[i], block.y[i], block.index[i]);
                } else {
                    fault = Math.min(fault, at + i);
                }
            }
            if (zeros != null) {
                zeros.note(block, count, at);
            }
        }
    }
}
