package io.github.vqhull.cli.sink;

import java.util.Arrays;

/** Points in columns, which a reader fills in place. Each is finite, or is a gap: numbered, but left out. */
public final class Batch {
    /** The label of a gap, whose coordinates are NaN. */
    public static final int GAP = -1;

    private double[] xs;
    private double[] ys;
    private int[] labels;
    private int size;
    private int gaps;

    public Batch(int capacity) {
        this(new double[capacity], new double[capacity], new int[capacity]);
    }

    private Batch(double[] xs, double[] ys, int[] labels) {
        this.xs = xs;
        this.ys = ys;
        this.labels = labels;
    }

    /** Returns an empty batch on these arrays. A thread makes its own, so that no two write to one cache line. */
    public Batch recycled() {
        return new Batch(xs, ys, labels);
    }

    public double[] xs() {
        return xs;
    }

    public double[] ys() {
        return ys;
    }

    /** Returns each point's group from {@link Labels}. Without groups they mean nothing. */
    public int[] labels() {
        return labels;
    }

    public int size() {
        return size;
    }

    public int gaps() {
        return gaps;
    }

    /** Takes the first points of the arrays as the content, with no gaps. The arrays may be replaced by longer ones. */
    public void resize(int points) {
        makeRoom(points);
        size = points;
        gaps = 0;
    }

    public void add(double x, double y, int label) {
        makeRoom(size + 1);
        xs[size] = x;
        ys[size] = y;
        labels[size++] = label;
    }

    public void addGap() {
        add(Double.NaN, Double.NaN, GAP);
        gaps++;
    }

    /** Drops the points from this one on. */
    public void truncate(int end) {
        for (int i = end; gaps > 0 && i < size; i++) {
            gaps -= labels[i] == GAP ? 1 : 0;
        }
        size = end;
    }

    private void makeRoom(int points) {
        if (points > xs.length) {
            int capacity = Math.max(points, 2 * xs.length);
            xs = Arrays.copyOf(xs, capacity);
            ys = Arrays.copyOf(ys, capacity);
            labels = Arrays.copyOf(labels, capacity);
        }
    }
}
