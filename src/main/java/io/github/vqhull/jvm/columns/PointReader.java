package io.github.vqhull.jvm.columns;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.kernel.Source;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Brings points of any layout into a block of doubles that stays in the first-level cache. Nearly all are read by bulk
 * copies, so heap and native segments do not slow each other down, and each point is judged on one reading of it.
 */
public final class PointReader {
    /** The most points read at a time. */
    public static final int POINTS = 512;

    // Past this a copy of the bytes between the coordinates would fetch cache lines that hold none.
    private static final int MAX_COPIED_STRIDE = 64;
    // Up to this many points cost less one by one than a copy of the whole block.
    private static final int MAX_PICKED = 16;

    private static final VarHandle DOUBLES = view(double[].class);
    private static final VarHandle FLOATS = view(float[].class);
    private static final VarHandle INTS = view(int[].class);

    private final Loops loops;
    private final PointBuffer block;
    private double[] pairs = {};
    private float[] floats = {};
    private int[] ints = {};
    private byte[] bytes = {};

    /** Makes a reader for inputs of at most that many points. */
    public PointReader(Loops loops, long points) {
        this.loops = loops;
        this.block = new PointBuffer((int) Math.min(points, POINTS));
    }

    public PointBuffer block() {
        return block;
    }

    /** Returns a block that starts with the coordinates of these points until the next call. */
    public PointBuffer read(Source points, long from, int count) {
        Source.Type type = points.type();
        long offset = from * points.stride();
        if (points.stride() == type.bytes()) {
            widen(points.x(), type, offset, count, block.x);
            widen(points.y(), type, offset, count, block.y);
        } else if (isInterleaved(points)) {
            if (pairs.length == 0) {
                pairs = new double[2 * block.x.length];
            }
            widen(points.x(), type, offset, 2 * count, pairs);
            loops.unzip(pairs, count, block);
        } else if (points.stride() <= MAX_COPIED_STRIDE) {
            pick(points.x(), type, offset, (int) points.stride(), count, block.x);
            pick(points.y(), type, offset, (int) points.stride(), count, block.y);
        } else {
            for (int i = 0; i < count; i++) {
                block.x[i] = points.x(from + i);
                block.y[i] = points.y(from + i);
            }
        }
        return block;
    }

    /** Like {@link #read}, but only the listed positions of the block are sure to be filled. */
    public void readListed(Source points, long from, int count, int[] positions, int listed) {
        if (listed > MAX_PICKED) {
            read(points, from, count);
            return;
        }
        for (int k = 0; k < listed; k++) {
            block.x[positions[k]] = points.x(from + positions[k]);
            block.y[positions[k]] = points.y(from + positions[k]);
        }
    }

    /** Whether the segment of x holds each y too, right after its x. */
    private static boolean isInterleaved(Source points) {
        int size = points.type().bytes();
        return points.stride() == 2L * size
                && points.y().address() - points.x().address() == size
                && points.x().byteSize() >= points.count() * points.stride()
                && points.x().asOverlappingSlice(points.y()).isPresent(); // a heap address is only an offset
    }

    private void widen(MemorySegment axis, Source.Type type, long offset, int count, double[] target) {
        switch (type) {
            case FLOAT64 -> MemorySegment.copy(axis, JAVA_DOUBLE_UNALIGNED, offset, target, 0, count);
            case FLOAT32 -> {
                if (floats.length < count) {
                    floats = new float[target.length];
                }
                MemorySegment.copy(axis, JAVA_FLOAT_UNALIGNED, offset, floats, 0, count);
                widen(floats, count, target);
            }
            case INT32 -> {
                if (ints.length < count) {
                    ints = new int[target.length];
                }
                MemorySegment.copy(axis, JAVA_INT_UNALIGNED, offset, ints, 0, count);
                widen(ints, count, target);
            }
        }
    }

    private static void widen(float[] values, int count, double[] target) {
        for (int i = 0; i < count; i++) {
            target[i] = values[i];
        }
    }

    private static void widen(int[] values, int count, double[] target) {
        for (int i = 0; i < count; i++) {
            target[i] = values[i];
        }
    }

    private void pick(MemorySegment axis, Source.Type type, long offset, int stride, int count, double[] target) {
        int length = (count - 1) * stride + type.bytes();
        if (bytes.length < length) {
            bytes = new byte[target.length * stride];
        }
        byte[] raw = bytes;
        MemorySegment.copy(axis, JAVA_BYTE, offset, raw, 0, length);
        switch (type) {
            case FLOAT64 -> {
                for (int i = 0; i < count; i++) {
                    target[i] = (double) DOUBLES.get(raw, i * stride);
                }
            }
            case FLOAT32 -> {
                for (int i = 0; i < count; i++) {
                    target[i] = (float) FLOATS.get(raw, i * stride);
                }
            }
            case INT32 -> {
                for (int i = 0; i < count; i++) {
                    target[i] = (int) INTS.get(raw, i * stride);
                }
            }
        }
    }

    private static VarHandle view(Class<?> arrayType) {
        return MethodHandles.byteArrayViewVarHandle(arrayType, ByteOrder.nativeOrder());
    }
}
