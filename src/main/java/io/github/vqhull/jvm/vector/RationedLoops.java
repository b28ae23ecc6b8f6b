package io.github.vqhull.jvm.vector;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.loops.Box;
import io.github.vqhull.jvm.loops.Ellipse;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.jvm.loops.Subset;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.segments.SegmentSource;
import jdk.incubator.vector.VectorShape;

/** The loops of VECTOR. Each call goes to a vector loop if its {@link WarmUp} allows, and else to the plain one. */
final class RationedLoops implements Loops {
    /** The width of the vectors in use. A buffer's padding has room for no wider ones. */
    static final int BITS = Math.min(VectorShape.preferredShape().vectorBitSize(), PointBuffer.PADDING * Double.SIZE);

    private static final Loops PLAIN = ScalarLoops.INSTANCE;

    private static final WarmUp ELLIPSE = forReading();
    private static final WarmUp DIRECT_ELLIPSE = forReadingDirectly();
    private static final WarmUp BOX = forReading();
    private static final WarmUp DIRECT_BOX = forReadingDirectly();
    private static final WarmUp UNZIP = forReading();
    private static final WarmUp HALVE = forMoving();
    private static final WarmUp SPLIT = forMoving();
    private static final WarmUp PARTITION = forMoving();
    private static final WarmUp PEEL = forMoving();

    /** Puts off loading the Vector API until a loop has earned it. */
    private static final class Loaded {
        static final Loops LOOPS = BITS >= VectorSupport.WIDE_BITS ? new VectorLoops() : new NarrowLoops();
    }

    private static WarmUp forReading() {
        return new WarmUp(0.25, 4);
    }

    /** Points that are declined here go on to earn more in a buffer. */
    private static WarmUp forReadingDirectly() {
        return new WarmUp(0.1, 4);
    }

    private static WarmUp forMoving() {
        return new WarmUp(2.5, 10);
    }

    /** Heap segments are left to the reader, since one call site for both kinds would be slow for both. */
    private static boolean isNativeDoubles(Source points) {
        return points instanceof SegmentSource segments && segments.isNativeDoubles();
    }

    @Override
    public String instructionSet() {
        return "vector" + BITS;
    }

    @Override
    public int outside(Ellipse ellipse, PointBuffer points, int from, int count, int[] positions) {
        if (!ELLIPSE.allows(count)) {
            return PLAIN.outside(ellipse, points, from, count, positions);
        }
        long start = ELLIPSE.start();
        int result = Loaded.LOOPS.outside(ellipse, points, from, count, positions);
        ELLIPSE.stop(start, count);
        return result;
    }

    @Override
    public int outside(Ellipse ellipse, Source points, long from, int[] positions) {
        if (!isNativeDoubles(points) || !DIRECT_ELLIPSE.allows(PointReader.POINTS)) {
            return DECLINED;
        }
        long start = DIRECT_ELLIPSE.start();
        int result = Loaded.LOOPS.outside(ellipse, points, from, positions);
        DIRECT_ELLIPSE.stop(start, PointReader.POINTS);
        return result;
    }

    @Override
    public int outside(Box box, PointBuffer points, int from, int count, int[] positions) {
        if (!BOX.allows(count)) {
            return PLAIN.outside(box, points, from, count, positions);
        }
        long start = BOX.start();
        int result = Loaded.LOOPS.outside(box, points, from, count, positions);
        BOX.stop(start, count);
        return result;
    }

    @Override
    public int outside(Box box, Source points, long from, int[] positions) {
        if (!isNativeDoubles(points) || !DIRECT_BOX.allows(PointReader.POINTS)) {
            return DECLINED;
        }
        long start = DIRECT_BOX.start();
        int result = Loaded.LOOPS.outside(box, points, from, positions);
        DIRECT_BOX.stop(start, PointReader.POINTS);
        return result;
    }

    @Override
    public int halve(PointBuffer points, int from, int to, Subset left, Subset right, int[] positions) {
        if (!HALVE.allows(to - from)) {
            return PLAIN.halve(points, from, to, left, right, positions);
        }
        long start = HALVE.start();
        int result = Loaded.LOOPS.halve(points, from, to, left, right, positions);
        HALVE.stop(start, to - from);
        return result;
    }

    @Override
    public int split(PointBuffer points, int from, int to, Subset lesser, Subset greater, int[] positions) {
        if (!SPLIT.allows(to - from)) {
            return PLAIN.split(points, from, to, lesser, greater, positions);
        }
        long start = SPLIT.start();
        int result = Loaded.LOOPS.split(points, from, to, lesser, greater, positions);
        SPLIT.stop(start, to - from);
        return result;
    }

    @Override
    public void partition(PointBuffer points, int from, int to, double cut, Subset lesser, Subset rest) {
        if (!PARTITION.allows(to - from)) {
            PLAIN.partition(points, from, to, cut, lesser, rest);
            return;
        }
        long start = PARTITION.start();
        Loaded.LOOPS.partition(points, from, to, cut, lesser, rest);
        PARTITION.stop(start, to - from);
    }

    @Override
    public int peel(PointBuffer points, int count, PointBuffer kept) {
        if (!PEEL.allows(count)) {
            return PLAIN.peel(points, count, kept);
        }
        long start = PEEL.start();
        int result = Loaded.LOOPS.peel(points, count, kept);
        PEEL.stop(start, count);
        return result;
    }

    @Override
    public void unzip(double[] pairs, int count, double[] xs, double[] ys) {
        if (!UNZIP.allows(count)) {
            PLAIN.unzip(pairs, count, xs, ys);
            return;
        }
        long start = UNZIP.start();
        Loaded.LOOPS.unzip(pairs, count, xs, ys);
        UNZIP.stop(start, count);
    }
}
