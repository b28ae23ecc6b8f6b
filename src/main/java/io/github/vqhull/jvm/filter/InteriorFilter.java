package io.github.vqhull.jvm.filter;

import io.github.vqhull.jvm.columns.Counts;
import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.loops.Box;
import io.github.vqhull.jvm.loops.Ellipse;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.Source;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The tests that the filter makes of one polygon: an ellipse or a box, which need only registers, and then the slabs.
 * A point that passes either is no vertex, or repeats one that has a lower index. Threads share a filter.
 */
public final class InteriorFilter {
    private static final int MIN_SLABS = 32;
    // The table still fits in the second-level cache, and leaves about 3 points in 10,000 of a disk.
    private static final int MAX_SLABS = 4096;
    private static final int POINTS_PER_SLAB = 256;
    private static final int MEDIAN_POINTS = 31; // enough to find where the points crowd

    private final InnerPolygon polygon;
    private final Slabs slabs;
    private final @Nullable Ellipse ellipse;
    private final Box box;
    private final Box cornerless;
    /** Up to this index a corner of the box may be the first copy of a vertex. */
    private final long lastIndexInBox;

    /**
     * Builds the tests for about {@code points} points, and picks the register test that drops most of the test points,
     * which are a few finite points like those to come.
     */
    InteriorFilter(Loops loops, InnerPolygon polygon, PointBuffer testPoints, int testCount, long points) {
        this.polygon = polygon;
        slabs = new Slabs(polygon, Counts.clamp(points / POINTS_PER_SLAB, MIN_SLABS, MAX_SLABS));

        double medianX = median(testPoints.x, testCount);
        double medianY = median(testPoints.y, testCount);
        Ellipse central = InnerEllipse.within(polygon);
        Ellipse moved = InnerEllipse.movedWithin(central, polygon, medianX, medianY);
        box = polygon.innerBox(medianX, medianY);
        cornerless = box.withoutCorners();
        int[] listed = new int[testCount];
        int centralMisses = loops.outside(central, testPoints, 0, testCount, listed);
        int movedMisses = loops.outside(moved, testPoints, 0, testCount, listed);
        if (loops.outside(box, testPoints, 0, testCount, listed) < Math.min(centralMisses, movedMisses)) {
            ellipse = null;
        } else {
            ellipse = movedMisses < centralMisses ? moved : central;
        }

        long last = -1;
        for (int i = 0; i < polygon.size(); i++) {
            if (box.contains(polygon.x(i), polygon.y(i))) {
                last = Math.max(last, polygon.vertices().index[i]);
            }
        }
        lastIndexInBox = last;
    }

    public InnerPolygon polygon() {
        return polygon;
    }

    /**
     * Lists the points of a range that may be vertices or are not finite, by their positions in the reader's buffer,
     * into which they have been read.
     */
    public int survivors(
            Loops loops, PointReader reader, Source points, long from, int count, long firstIndex, int[] positions) {
        Box test = firstIndex + from > lastIndexInBox ? box : cornerless;
        int listed = count == PointReader.POINTS
                ? outsideWhereTheyLie(loops, test, points, from, positions)
                : Loops.DECLINED;
        if (listed == Loops.DECLINED) {
            listed = outside(loops, test, reader.read(points, from, count), 0, count, positions);
        } else {
            reader.readListed(points, from, count, positions, listed);
        }
        return slabs.outside(reader.buffer(), positions, listed);
    }

    /** A whole block is a whole number of vectors, so arrays need no padding. */
    private int outsideWhereTheyLie(Loops loops, Box test, Source points, long from, int[] positions) {
        if (points instanceof ArraySource source) {
            PointBuffer arrays = new PointBuffer(source.xs(), source.ys(), PointBuffer.EMPTY.index);
            return outside(loops, test, arrays, source.first() + (int) from, PointReader.POINTS, positions);
        }
        return ellipse == null
                ? loops.outside(test, points, from, positions)
                : loops.outside(ellipse, points, from, positions);
    }

    private int outside(Loops loops, Box test, PointBuffer points, int from, int count, int[] positions) {
        return ellipse == null
                ? loops.outside(test, points, from, count, positions)
                : loops.outside(ellipse, points, from, count, positions);
    }

    private static double median(double[] values, int count) {
        double[] some = new double[Counts.clamp(count, 1, MEDIAN_POINTS)];
        for (int i = 0; i < some.length; i++) {
            some[i] = values[i * count / some.length];
        }
        Arrays.sort(some);
        return some[some.length / 2];
    }
}
