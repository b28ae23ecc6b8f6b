package io.github.vqhull.jvm.vector;

import static io.github.vqhull.jvm.vector.Positions.list;
import static io.github.vqhull.jvm.vector.Positions.listNoted;
import static io.github.vqhull.jvm.vector.Positions.note;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.loops.Box;
import io.github.vqhull.jvm.loops.Ellipse;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.jvm.loops.Subset;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.segments.SegmentSource;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops on the Vector API. No vector is passed to a method of ours: one
 * that the compiler chose not to inline would put it on the heap. That is why the loops repeat themselves.
 */
final class VectorLoops implements Loops {
    static final VectorSpecies<Double> DOUBLES =
            VectorShape.forBitSize(RationedLoops.BITS).withLanes(double.class);
    private static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
    private static final int LANES = DOUBLES.length();
    private static final ByteOrder ORDER = ByteOrder.nativeOrder();

    private static final double[] LANE_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};
    private static final VectorShuffle<Double> EVEN = VectorShuffle.fromOp(DOUBLES, i -> 2 * i % LANES);
    private static final VectorShuffle<Double> ODD = VectorShuffle.fromOp(DOUBLES, i -> (2 * i + 1) % LANES);

    @Override
    public String instructionSet() {
        return "vector" + RationedLoops.BITS;
    }

    @Override
    public int outside(Ellipse ellipse, PointBuffer points, int from, int count, int[] positions) {
        double[] x = points.x;
        double[] y = points.y;
        DoubleVector centreX = DoubleVector.broadcast(DOUBLES, ellipse.centreX());
        DoubleVector centreY = DoubleVector.broadcast(DOUBLES, ellipse.centreY());
        DoubleVector a = DoubleVector.broadcast(DOUBLES, ellipse.a());
        DoubleVector b = DoubleVector.broadcast(DOUBLES, ellipse.b());
        DoubleVector c = DoubleVector.broadcast(DOUBLES, ellipse.c());
        DoubleVector limit = DoubleVector.broadcast(DOUBLES, ellipse.radiusSquared());
        int listed = 0;
        for (int start = 0; start < count; start += Long.SIZE) {
            int length = Math.min(Long.SIZE, count - start);
            long inside = 0;
            for (int i = 0; i < length; i += LANES) {
                DoubleVector dx =
                        DoubleVector.fromArray(DOUBLES, x, from + start + i).sub(centreX);
                DoubleVector dy =
                        DoubleVector.fromArray(DOUBLES, y, from + start + i).sub(centreY);
                DoubleVector u = dx.mul(a);
                DoubleVector v = dx.mul(b).add(dy.mul(c));
                inside |= u.mul(u).add(v.mul(v)).lt(limit).toLong() << i;
            }
            listed = list(~inside & (-1L >>> -length), start, positions, listed);
        }
        return listed;
    }

    @Override
    public int outside(Ellipse ellipse, Source points, long from, int[] positions) {
        SegmentSource source = (SegmentSource) points;
        MemorySegment x = source.x();
        MemorySegment y = source.y();
        // Asking here also tells the compiler the segments' class, whatever others the JDK's code has seen.
        if (!x.isNative() || !y.isNative()) {
            return DECLINED;
        }
        DoubleVector centreX = DoubleVector.broadcast(DOUBLES, ellipse.centreX());
        DoubleVector centreY = DoubleVector.broadcast(DOUBLES, ellipse.centreY());
        DoubleVector a = DoubleVector.broadcast(DOUBLES, ellipse.a());
        DoubleVector b = DoubleVector.broadcast(DOUBLES, ellipse.b());
        DoubleVector c = DoubleVector.broadcast(DOUBLES, ellipse.c());
        DoubleVector limit = DoubleVector.broadcast(DOUBLES, ellipse.radiusSquared());
        for (int start = 0; start < PointReader.POINTS; start += Long.SIZE) {
            long inside = 0;
            for (int i = 0; i < Long.SIZE; i += LANES) {
                long offset = (from + start + i) * Double.BYTES;
                DoubleVector dx = DoubleVector.fromMemorySegment(DOUBLES, x, offset, ORDER)
                        .sub(centreX);
                DoubleVector dy = DoubleVector.fromMemorySegment(DOUBLES, y, offset, ORDER)
                        .sub(centreY);
                DoubleVector u = dx.mul(a);
                DoubleVector v = dx.mul(b).add(dy.mul(c));
                inside |= u.mul(u).add(v.mul(v)).lt(limit).toLong() << i;
            }
            note(~inside, start, positions);
        }
        return listNoted(positions);
    }

    @Override
    public int outside(Box box, PointBuffer points, int from, int count, int[] positions) {
        double[] xs = points.x;
        double[] ys = points.y;
        DoubleVector minX = DoubleVector.broadcast(DOUBLES, box.minX());
        DoubleVector maxX = DoubleVector.broadcast(DOUBLES, box.maxX());
        DoubleVector minY = DoubleVector.broadcast(DOUBLES, box.minY());
        DoubleVector maxY = DoubleVector.broadcast(DOUBLES, box.maxY());
        int listed = 0;
        for (int start = 0; start < count; start += Long.SIZE) {
            int length = Math.min(Long.SIZE, count - start);
            long inside = 0;
            for (int i = 0; i < length; i += LANES) {
                DoubleVector x = DoubleVector.fromArray(DOUBLES, xs, from + start + i);
                DoubleVector y = DoubleVector.fromArray(DOUBLES, ys, from + start + i);
                VectorMask<Double> inX = x.compare(GE, minX).and(x.compare(LE, maxX));
                VectorMask<Double> inY = y.compare(GE, minY).and(y.compare(LE, maxY));
                inside |= inX.and(inY).toLong() << i;
            }
            listed = list(~inside & (-1L >>> -length), start, positions, listed);
        }
        return listed;
    }

    @Override
    public int outside(Box box, Source points, long from, int[] positions) {
        SegmentSource source = (SegmentSource) points;
        MemorySegment xs = source.x();
        MemorySegment ys = source.y();
        if (!xs.isNative() || !ys.isNative()) {
            return DECLINED;
        }
        DoubleVector minX = DoubleVector.broadcast(DOUBLES, box.minX());
        DoubleVector maxX = DoubleVector.broadcast(DOUBLES, box.maxX());
        DoubleVector minY = DoubleVector.broadcast(DOUBLES, box.minY());
        DoubleVector maxY = DoubleVector.broadcast(DOUBLES, box.maxY());
        for (int start = 0; start < PointReader.POINTS; start += Long.SIZE) {
            long inside = 0;
            for (int i = 0; i < Long.SIZE; i += LANES) {
                long offset = (from + start + i) * Double.BYTES;
                DoubleVector x = DoubleVector.fromMemorySegment(DOUBLES, xs, offset, ORDER);
                DoubleVector y = DoubleVector.fromMemorySegment(DOUBLES, ys, offset, ORDER);
                VectorMask<Double> inX = x.compare(GE, minX).and(x.compare(LE, maxX));
                VectorMask<Double> inY = y.compare(GE, minY).and(y.compare(LE, maxY));
                inside |= inX.and(inY).toLong() << i;
            }
            note(~inside, start, positions);
        }
        return listNoted(positions);
    }

    @Override
    public int halve(PointBuffer points, int from, int to, Subset left, Subset right, int[] positions) {
        PointBuffer out1 = left.points;
        PointBuffer out2 = right.points;
        int count1 = left.count;
        int count2 = right.count;
        int listed = 0;
        DoubleVector originX = DoubleVector.broadcast(DOUBLES, left.originX);
        DoubleVector originY = DoubleVector.broadcast(DOUBLES, left.originY);
        DoubleVector ex = DoubleVector.broadcast(DOUBLES, left.ex);
        DoubleVector ey = DoubleVector.broadcast(DOUBLES, left.ey);
        DoubleVector slack = DoubleVector.broadcast(DOUBLES, left.slack);
        DoubleVector end = DoubleVector.broadcast(DOUBLES, (double) to);
        DoubleVector position = DoubleVector.fromArray(DOUBLES, LANE_NUMBERS, 0).add(from);
        DoubleVector best1 = DoubleVector.broadcast(DOUBLES, 0.0);
        DoubleVector best2 = best1;
        DoubleVector at1 = best1;
        DoubleVector at2 = best1;
        for (int i = from; i < to; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, points.x, i);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, points.y, i);
            LongVector index = LongVector.fromArray(LONGS, points.index, i);
            DoubleVector height1 = y.sub(originY).mul(ex).sub(x.sub(originX).mul(ey));
            DoubleVector height2 = height1.neg();
            VectorMask<Double> present = position.lt(end);
            VectorMask<Double> finite = present.and(height1.abs().lt(Double.POSITIVE_INFINITY));

            VectorMask<Double> in1 = finite.and(height1.compare(GT, slack));
            x.compress(in1).intoArray(out1.x, count1);
            y.compress(in1).intoArray(out1.y, count1);
            index.compress(in1.cast(LONGS)).intoArray(out1.index, count1);
            count1 += in1.trueCount();
            VectorMask<Double> farther1 = in1.and(height1.compare(GT, best1));
            best1 = best1.blend(height1, farther1);
            at1 = at1.blend(position, farther1);

            VectorMask<Double> in2 = finite.and(height2.compare(GT, slack));
            x.compress(in2).intoArray(out2.x, count2);
            y.compress(in2).intoArray(out2.y, count2);
            index.compress(in2.cast(LONGS)).intoArray(out2.index, count2);
            count2 += in2.trueCount();
            VectorMask<Double> farther2 = in2.and(height2.compare(GT, best2));
            best2 = best2.blend(height2, farther2);
            at2 = at2.blend(position, farther2);

            listed = list(present.toLong() & ~in1.or(in2).toLong(), i, positions, listed);
            position = position.add(LANES);
        }
        best1.intoArray(out1.x, count1);
        at1.intoArray(out1.y, count1);
        best2.intoArray(out2.x, count2);
        at2.intoArray(out2.y, count2);
        finish(left, count1, points);
        finish(right, count2, points);
        return listed;
    }

    @Override
    public int split(PointBuffer points, int from, int to, Subset lesser, Subset greater, int[] positions) {
        PointBuffer out1 = lesser.points;
        PointBuffer out2 = greater.points;
        int count1 = lesser.count;
        int count2 = greater.count;
        int listed = 0;
        DoubleVector zero = DoubleVector.broadcast(DOUBLES, 0.0);
        DoubleVector pivotX = DoubleVector.broadcast(DOUBLES, lesser.originX);
        DoubleVector pivotY = DoubleVector.broadcast(DOUBLES, lesser.originY);
        DoubleVector ex1 = DoubleVector.broadcast(DOUBLES, lesser.ex);
        DoubleVector ey1 = DoubleVector.broadcast(DOUBLES, lesser.ey);
        DoubleVector floor1 = DoubleVector.broadcast(DOUBLES, -lesser.slack);
        DoubleVector ex2 = DoubleVector.broadcast(DOUBLES, greater.ex);
        DoubleVector ey2 = DoubleVector.broadcast(DOUBLES, greater.ey);
        DoubleVector floor2 = DoubleVector.broadcast(DOUBLES, -greater.slack);
        DoubleVector end = DoubleVector.broadcast(DOUBLES, (double) to);
        DoubleVector position = DoubleVector.fromArray(DOUBLES, LANE_NUMBERS, 0).add(from);
        DoubleVector best1 = zero;
        DoubleVector best2 = zero;
        DoubleVector at1 = zero;
        DoubleVector at2 = zero;
        for (int i = from; i < to; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, points.x, i);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, points.y, i);
            LongVector index = LongVector.fromArray(LONGS, points.index, i);
            DoubleVector dx = x.sub(pivotX);
            DoubleVector dy = y.sub(pivotY);
            DoubleVector key = dx.blend(dy, dx.eq(zero)).blend(Double.NaN, position.compare(GE, end));

            DoubleVector height1 = dy.mul(ex1).sub(dx.mul(ey1));
            VectorMask<Double> in1 = key.lt(zero).andNot(height1.lt(floor1));
            x.compress(in1).intoArray(out1.x, count1);
            y.compress(in1).intoArray(out1.y, count1);
            index.compress(in1.cast(LONGS)).intoArray(out1.index, count1);
            count1 += in1.trueCount();
            VectorMask<Double> farther1 = in1.and(height1.compare(GT, best1));
            best1 = best1.blend(height1, farther1);
            at1 = at1.blend(position, farther1);

            DoubleVector height2 = dy.mul(ex2).sub(dx.mul(ey2));
            VectorMask<Double> in2 = key.compare(GT, zero).andNot(height2.lt(floor2));
            x.compress(in2).intoArray(out2.x, count2);
            y.compress(in2).intoArray(out2.y, count2);
            index.compress(in2.cast(LONGS)).intoArray(out2.index, count2);
            count2 += in2.trueCount();
            VectorMask<Double> farther2 = in2.and(height2.compare(GT, best2));
            best2 = best2.blend(height2, farther2);
            at2 = at2.blend(position, farther2);

            listed = list(key.eq(zero).toLong(), i, positions, listed);
            position = position.add(LANES);
        }
        best1.intoArray(out1.x, count1);
        at1.intoArray(out1.y, count1);
        best2.intoArray(out2.x, count2);
        at2.intoArray(out2.y, count2);
        finish(lesser, count1, points);
        finish(greater, count2, points);
        return listed;
    }

    @Override
    public void partition(PointBuffer points, int from, int to, double cut, Subset lesser, Subset rest) {
        PointBuffer out1 = lesser.points;
        PointBuffer out2 = rest.points;
        int count1 = lesser.count;
        int count2 = rest.count;
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, points.x, i);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, points.y, i);
            LongVector index = LongVector.fromArray(LONGS, points.index, i);
            VectorMask<Double> below = x.lt(cut);
            x.compress(below).intoArray(out1.x, count1);
            y.compress(below).intoArray(out1.y, count1);
            index.compress(below.cast(LONGS)).intoArray(out1.index, count1);
            VectorMask<Double> others = below.not();
            x.compress(others).intoArray(out2.x, count2);
            y.compress(others).intoArray(out2.y, count2);
            index.compress(others.cast(LONGS)).intoArray(out2.index, count2);
            int lessers = below.trueCount();
            count1 += lessers;
            count2 += LANES - lessers;
        }
        lesser.count = count1;
        rest.count = count2;
        ScalarLoops.INSTANCE.partition(points, i, to, cut, lesser, rest);
    }

    @Override
    public int peel(PointBuffer points, int count, PointBuffer kept) {
        kept.set(0, points, 0);
        int size = 1;
        DoubleVector lane = DoubleVector.fromArray(DOUBLES, LANE_NUMBERS, 0);
        for (int i = 1; i < count - 1; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, points.x, i);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, points.y, i);
            DoubleVector inX = x.sub(DoubleVector.fromArray(DOUBLES, points.x, i - 1));
            DoubleVector inY = y.sub(DoubleVector.fromArray(DOUBLES, points.y, i - 1));
            DoubleVector left =
                    DoubleVector.fromArray(DOUBLES, points.y, i + 1).sub(y).mul(inX);
            DoubleVector right =
                    DoubleVector.fromArray(DOUBLES, points.x, i + 1).sub(x).mul(inY);
            DoubleVector bound =
                    left.abs().add(right.abs()).mul(ScalarLoops.TURN_ERROR).add(Double.MIN_NORMAL);
            VectorMask<Double> keep =
                    lane.lt(count - 1 - i).andNot(left.sub(right).compare(GT, bound));
            x.compress(keep).intoArray(kept.x, size);
            y.compress(keep).intoArray(kept.y, size);
            LongVector.fromArray(LONGS, points.index, i)
                    .compress(keep.cast(LONGS))
                    .intoArray(kept.index, size);
            size += keep.trueCount();
        }
        kept.set(size, points, count - 1);
        return size + 1;
    }

    @Override
    public void unzip(double[] pairs, int count, double[] xs, double[] ys) {
        VectorMask<Double> upperHalf =
                DoubleVector.fromArray(DOUBLES, LANE_NUMBERS, 0).compare(GE, LANES / 2.0);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector first = DoubleVector.fromArray(DOUBLES, pairs, 2 * i);
            DoubleVector second = DoubleVector.fromArray(DOUBLES, pairs, 2 * i + LANES);
            first.rearrange(EVEN).blend(second.rearrange(EVEN), upperHalf).intoArray(xs, i);
            first.rearrange(ODD).blend(second.rearrange(ODD), upperHalf).intoArray(ys, i);
        }
    }

    /** Takes each lane's greatest height and its position, which a loop left just past the subset's points. */
    private static void finish(Subset subset, int count, PointBuffer source) {
        subset.count = count;
        for (int lane = count; lane < count + LANES; lane++) {
            subset.offerFarthest(subset.points.x[lane], source, (int) subset.points.y[lane]);
        }
    }
}
