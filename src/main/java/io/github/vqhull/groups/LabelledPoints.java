package io.github.vqhull.groups;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Source;

/**
 * Reads points with their labels, a block at a time, on one thread. Whichever fault it meets, it reports the first of
 * the whole input: a label out of range, or a {@link NonFinitePoint} that has a label and is not skipped.
 */
public final class LabelledPoints {
    /** The label of a point that belongs to no group. */
    public static final int LEFT_OUT = -1;

    private final Source points;
    private final int[] labels;
    private final int groups;
    private final boolean skipNonFinite;
    private final PointReader reader;
    private final InnerSlabs.Scratch scratch;

    /** Takes labels that must be below {@code groups}. */
    public LabelledPoints(Source points, int[] labels, int groups, boolean skipNonFinite) {
        requireOneEach(points, labels);
        this.points = points.unwrapped();
        this.labels = labels;
        this.groups = groups;
        this.skipNonFinite = skipNonFinite;
        this.reader = PointReader.forBlocksOf(labels.length, ScalarLoops.INSTANCE);
        this.scratch = new InnerSlabs.Scratch(Math.min(labels.length, PointReader.POINTS));
    }

    static void requireOneEach(Source points, int[] labels) {
        if (labels.length != points.count()) {
            throw new IllegalArgumentException("There are " + points.count() + " points but " + labels.length
                    + " labels: the " + (labels.length < points.count() ? "point" : "label") + " at index "
                    + Math.min(labels.length, points.count()) + " is the first without a partner.");
        }
    }

    /** Whether a label is {@link #LEFT_OUT} or below {@code groups}. */
    public static boolean isValid(int label, int groups) {
        return label >= LEFT_OUT && label < groups;
    }

    /** Words the refusal of a label. */
    public static IllegalArgumentException outOfRange(String name, int label, int groups) {
        String range = groups == 0 ? "-1, since there are no groups" : "from 0 to " + (groups - 1) + ", or -1";
        return new IllegalArgumentException(name + " is " + label + ", but must be " + range + ".");
    }

    /** Throws for the first fault, if there is one. */
    public void check() {
        for (int at = 0, count; at < labels.length; at += count) {
            count = Math.min(labels.length - at, PointReader.POINTS);
            ArraySource block = read(at, count);
            for (int i = 0; i < count; i++) {
                int label = labels[at + i];
                if (!isValid(label, groups)) {
                    throw outOfRange("labels[" + (at + i) + "]", label, groups);
                }
                if (!isFinite(block.x(i), block.y(i)) && label != LEFT_OUT && !skipNonFinite) {
                    throw new NonFinitePoint(at + i);
                }
            }
        }
    }

    /** Adds those points from {@code from} up to {@code to} that pass the filter. Point 0 has {@code firstIndex}. */
    public void addTo(LabelTable table, InnerSlabs filter, int from, int to, long firstIndex) {
        for (int at = from, count; at < to; at += count) {
            count = Math.min(to - at, PointReader.POINTS);
            ArraySource block = read(at, count);
            if (filter == InnerSlabs.NONE) {
                addAll(table, block, count, at, firstIndex);
            } else {
                int listed = filter.outside(block.xs(), block.ys(), block.first(), labels, at, count, scratch);
                addListed(table, block, listed, at, firstIndex);
            }
        }
    }

    /** Arrays of doubles are read where they lie, so that waiting for memory overlaps with the filter's work. */
    private ArraySource read(int at, int count) {
        if (points instanceof ArraySource arrays) {
            return arrays.slice(at, (long) at + count);
        }
        PointBuffer buffer = reader.read(points, at, count);
        return ArraySource.of(buffer.x, buffer.y, count);
    }

    private void addAll(LabelTable table, ArraySource block, int count, int at, long firstIndex) {
        for (int i = 0; i < count; i++) {
            add(table, labels[at + i], block.x(i), block.y(i), firstIndex + at + i);
        }
    }

    private void addListed(LabelTable table, ArraySource block, int listed, int at, long firstIndex) {
        for (int k = 0; k < listed; k++) {
            int i = scratch.positions[k];
            add(table, labels[at + i], block.x(i), block.y(i), firstIndex + at + i);
        }
    }

    private void add(LabelTable table, int label, double x, double y, long index) {
        if (label >= 0 && label < groups && isFinite(x, y)) {
            table.add(label, x, y, index);
        } else if (label != LEFT_OUT && !(skipNonFinite && isValid(label, groups))) {
            check();
            throw new IllegalArgumentException("The points or their labels were changed during the call.");
        }
    }

    private static boolean isFinite(double x, double y) {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
