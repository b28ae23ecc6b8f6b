package io.github.vqhull.jvm.vector;

import static io.github.vqhull.jvm.vector.Positions.list;
import static io.github.vqhull.jvm.vector.Positions.listNoted;
import static io.github.vqhull.jvm.vector.Positions.note;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.loops.Box;
import io.github.vqhull.jvm.loops.Ellipse;
import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.segments.SegmentSource;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The filter's tests for 128-bit vectors, as NEON and SSE have. These cannot compress, so the other loops stay plain.
 * No mask is used, since on x86 the JVM makes an object of each that has two lanes. A test leaves its verdict in the
 * sign bit instead, and each lane shifts the verdicts on its 32 points into every other bit of a word.
 */
final class NarrowLoops extends ScalarLoops {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_128;
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_128;
    private static final int LANES = 2;
    private static final ByteOrder ORDER = ByteOrder.nativeOrder();

    @Override
    public int outside(Ellipse ellipse, PointBuffer points, int from, int count, int[] positions) {
        if (count % Long.SIZE != 0) {
            return super.outside(ellipse, points, from, count, positions);
        }
        double[] x = points.x;
        double[] y = points.y;
        DoubleVector centreX = DoubleVector.broadcast(DOUBLES, ellipse.centreX());
        DoubleVector centreY = DoubleVector.broadcast(DOUBLES, ellipse.centreY());
        DoubleVector a = DoubleVector.broadcast(DOUBLES, ellipse.a());
        DoubleVector b = DoubleVector.broadcast(DOUBLES, ellipse.b());
        DoubleVector c = DoubleVector.broadcast(DOUBLES, ellipse.c());
        LongVector limit = LongVector.broadcast(LONGS, limitBits(ellipse));
        int listed = 0;
        for (int start = 0; start < count; start += Long.SIZE) {
            LongVector inside = LongVector.zero(LONGS);
            for (int i = 0; i < Long.SIZE; i += LANES) {
                DoubleVector dx =
                        DoubleVector.fromArray(DOUBLES, x, from + start + i).sub(centreX);
                DoubleVector dy =
                        DoubleVector.fromArray(DOUBLES, y, from + start + i).sub(centreY);
                DoubleVector u = dx.mul(a);
                DoubleVector v = dx.mul(b).add(dy.mul(c));
                LongVector distance =
                        u.mul(u).add(v.mul(v)).reinterpretAsLongs().and(Long.MAX_VALUE);
                inside = inside.lanewise(LSHR, LANES).or(distance.sub(limit).and(Long.MIN_VALUE));
            }
            listed = list(~(inside.lane(0) >>> 1 | inside.lane(1)), start, positions, listed);
        }
        return listed;
    }

    @Override
    public int outside(Ellipse ellipse, Source points, long from, int[] positions) {
        SegmentSource source = (SegmentSource) points;
        MemorySegment x = source.x();
        MemorySegment y = source.y();
        if (!x.isNative() || !y.isNative()) {
            return DECLINED;
        }
        DoubleVector centreX = DoubleVector.broadcast(DOUBLES, ellipse.centreX());
        DoubleVector centreY = DoubleVector.broadcast(DOUBLES, ellipse.centreY());
        DoubleVector a = DoubleVector.broadcast(DOUBLES, ellipse.a());
        DoubleVector b = DoubleVector.broadcast(DOUBLES, ellipse.b());
        DoubleVector c = DoubleVector.broadcast(DOUBLES, ellipse.c());
        LongVector limit = LongVector.broadcast(LONGS, limitBits(ellipse));
        for (int start = 0; start < PointReader.POINTS; start += Long.SIZE) {
            LongVector inside = LongVector.zero(LONGS);
            for (int i = 0; i < Long.SIZE; i += LANES) {
                long offset = (from + start + i) * Double.BYTES;
                DoubleVector dx = DoubleVector.fromMemorySegment(DOUBLES, x, offset, ORDER)
                        .sub(centreX);
                DoubleVector dy = DoubleVector.fromMemorySegment(DOUBLES, y, offset, ORDER)
                        .sub(centreY);
                DoubleVector u = dx.mul(a);
                DoubleVector v = dx.mul(b).add(dy.mul(c));
                LongVector distance =
                        u.mul(u).add(v.mul(v)).reinterpretAsLongs().and(Long.MAX_VALUE);
                inside = inside.lanewise(LSHR, LANES).or(distance.sub(limit).and(Long.MIN_VALUE));
            }
            note(~(inside.lane(0) >>> 1 | inside.lane(1)), start, positions);
        }
        return listNoted(positions);
    }

    @Override
    public int outside(Box box, Source points, long from, int[] positions) {
        SegmentSource source = (SegmentSource) points;
        MemorySegment xs = source.x();
        MemorySegment ys = source.y();
        if (!xs.isNative() || !ys.isNative() || !(box.minX() <= box.maxX() && box.minY() <= box.maxY())) {
            return DECLINED;
        }
        // A lower bound of zero is made -0.0 and an upper one 0.0, so that no difference is -0.0.
        DoubleVector minX = DoubleVector.broadcast(DOUBLES, -(0.0 - box.minX()));
        DoubleVector maxX = DoubleVector.broadcast(DOUBLES, box.maxX() + 0.0);
        DoubleVector minY = DoubleVector.broadcast(DOUBLES, -(0.0 - box.minY()));
        DoubleVector maxY = DoubleVector.broadcast(DOUBLES, box.maxY() + 0.0);
        for (int start = 0; start < PointReader.POINTS; start += Long.SIZE) {
            LongVector outside = LongVector.zero(LONGS);
            for (int i = 0; i < Long.SIZE; i += LANES) {
                long offset = (from + start + i) * Double.BYTES;
                DoubleVector x = DoubleVector.fromMemorySegment(DOUBLES, xs, offset, ORDER);
                DoubleVector y = DoubleVector.fromMemorySegment(DOUBLES, ys, offset, ORDER);
                // This is zero, or else NaN. The sign of NaN may be either, but the bit after it is set.
                LongVector notFinite = x.sub(x).mul(y).reinterpretAsLongs().lanewise(LSHL, 1);
                LongVector signs = x.sub(minX)
                        .reinterpretAsLongs()
                        .or(maxX.sub(x).reinterpretAsLongs())
                        .or(y.sub(minY).reinterpretAsLongs().or(maxY.sub(y).reinterpretAsLongs()));
                outside = outside.lanewise(LSHR, LANES).or(signs.or(notFinite).and(Long.MIN_VALUE));
            }
            note(outside.lane(0) >>> 1 | outside.lane(1), start, positions);
        }
        return listNoted(positions);
    }

    /** Doubles without a sign are in the order of their bits, with NaN last. Nothing is below a limit of zero. */
    private static long limitBits(Ellipse ellipse) {
        return ellipse.radiusSquared() > 0 ? Double.doubleToRawLongBits(ellipse.radiusSquared()) : 0;
    }
}
