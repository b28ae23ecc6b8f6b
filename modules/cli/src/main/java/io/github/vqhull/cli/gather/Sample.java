package io.github.vqhull.cli.gather;

import io.github.vqhull.Points;
import io.github.vqhull.cli.sink.Grid;
import java.util.SplittableRandom;

/**
 * A uniform sample of the points for the picture, the same on every run. It is Li's algorithm L, which knows the next
 * index that it wants, so a mapped file is touched only there.
 */
public final class Sample {
    private static final int POINTS = 2500;

    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] xs;
    private final double[] ys;
    private int size;
    private long wanted;
    private double threshold = 1;

    Sample(boolean needed) {
        int capacity = needed ? POINTS : 0;
        xs = new double[capacity];
        ys = new double[capacity];
        wanted = capacity == 0 ? Long.MAX_VALUE : 0;
    }

    public static Sample of(Points points) {
        Sample sample = new Sample(true);
        sample.offerAll(0, points, Grid.IDENTITY);
        return sample;
    }

    public int size() {
        return size;
    }

    public Outline points() {
        return new Outline(size, new long[size], xs, ys);
    }

    /** Returns the least index that should be offered next. */
    long wanted() {
        return wanted;
    }

    void offerAll(long firstIndex, Points stored, Grid grid) {
        // The point that is wanted may be an earlier one, which was left out.
        for (long i = Math.max(0, wanted - firstIndex); i < stored.size(); i = wanted - firstIndex) {
            offer(firstIndex + i, grid.x(stored.x(i)), grid.y(stored.y(i)));
        }
    }

    void offer(long index, double x, double y) {
        wanted = index + 1;
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            return;
        }
        int slot = size < xs.length ? size++ : random.nextInt(size);
        xs[slot] = x;
        ys[slot] = y;
        if (size == xs.length) {
            threshold *= Math.pow(1 - random.nextDouble(), 1.0 / size);
            wanted += (long) Math.min(0x1p60, Math.log(1 - random.nextDouble()) / Math.log1p(-threshold));
        }
    }
}
