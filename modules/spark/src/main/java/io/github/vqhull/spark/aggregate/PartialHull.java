package io.github.vqhull.spark.aggregate;

import io.github.vqhull.Hull;
import io.github.vqhull.HullAccumulator;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One group's state in a task: a buffer of finite points, and the running hull of those that came before. The buffer
 * starts small, and there is no running hull until it has grown to a full batch.
 */
final class PartialHull {
    private static final double[] EMPTY = {};
    private static final int FIRST_POINTS = 4;
    private static final int BATCH_POINTS = 1 << 13; // 128 KiB, which stays in the second-level cache
    private static final int BATCH_POINTS_PER_THREAD = 1 << 17; // enough for the engine to hand out

    private double[] xy;
    private int length;
    private @Nullable HullAccumulator running;

    PartialHull() {
        this(EMPTY);
    }

    /** Takes over an array of interleaved coordinates. */
    PartialHull(double[] xy) {
        this.xy = xy;
        this.length = xy.length;
    }

    void add(double x, double y) {
        if (length == xy.length) {
            makeRoom();
        }
        xy[length] = x;
        xy[length + 1] = y;
        length += 2;
    }

    void addAll(PartialHull other) {
        if (other.running != null) {
            running().merge(other.running);
        }
        if (other.length >= 2 * BATCH_POINTS) {
            running().add(other.buffered());
            return;
        }
        for (int i = 0; i < other.length; i += 2) {
            add(other.xy[i], other.xy[i + 1]);
        }
    }

    /** Returns the hull so far. More points may follow, as they do in a window. */
    Hull hull() {
        // A growing window asks after every row, and would otherwise pay for its whole buffer each time.
        if (running != null) {
            return reduce().hull();
        }
        Hull hull = TaskEngine.get().hull(buffered());
        length = 0;
        for (int i = 0; i < hull.size(); i++) {
            add(hull.x(i), hull.y(i));
        }
        return hull;
    }

    private void makeRoom() {
        int points = length / 2;
        if (points < BATCH_POINTS || points < batchPoints(TaskEngine.get())) {
            xy = Arrays.copyOf(xy, 2 * Math.max(FIRST_POINTS, 2 * points));
        } else {
            reduce();
        }
    }

    private static long batchPoints(VqHull engine) {
        return engine.threads() == 1 ? BATCH_POINTS : (long) Math.min(engine.threads(), 8) * BATCH_POINTS_PER_THREAD;
    }

    private HullAccumulator reduce() {
        HullAccumulator all = running().add(buffered());
        length = 0;
        return all;
    }

    private HullAccumulator running() {
        if (running == null) {
            running = TaskEngine.get().accumulator();
        }
        return running;
    }

    private Points buffered() {
        return Points.interleaved(xy).slice(0, length / 2);
    }
}
