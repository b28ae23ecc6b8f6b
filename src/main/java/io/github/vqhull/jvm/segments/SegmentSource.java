package io.github.vqhull.jvm.segments;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import io.github.vqhull.jvm.columns.ArraySource;
import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointReader;
import io.github.vqhull.jvm.columns.PointSource;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.kernel.SharedAccess;
import io.github.vqhull.kernel.Source;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Optional;

/**
 * An input in memory segments. Nearly every layout is read by bulk copies, so heap and native segments do not slow each
 * other down.
 */
public record SegmentSource(Source source, Loops loops) implements PointSource {
    // Past this a copy of the bytes between the coordinates would fetch cache lines that hold none.
    private static final int MAX_COPIED_STRIDE = 64;

    private static final VarHandle DOUBLES = view(double[].class);
    private static final VarHandle FLOATS = view(float[].class);
    private static final VarHandle INTS = view(int[].class);

    /** Returns the view of an input that the filter reads fastest. */
    public static PointSource forFilter(Source source, Loops loops) {
        long start = source.x().address(); // on the heap, an offset into the array
        if (isDoubles(source)
                && start == source.y().address()
                && start % Double.BYTES == 0
                && source.x().heapBase().orElse(null) instanceof double[] x
                && source.y().heapBase().orElse(null) instanceof double[] y) {
            PointBuffer arrays = new PointBuffer(x, y, PointBuffer.EMPTY.index);
            return new ArraySource(arrays, (int) (start / Double.BYTES), source.count());
        }
        return new SegmentSource(source, loops);
    }

    @Override
    public long count() {
        return source.count();
    }

    @Override
    public double x(long i) {
        return source.x(i);
    }

    @Override
    public double y(long i) {
        return source.y(i);
    }

    @Override
    public Optional<PointSource> shared() {
        return SharedAccess.of(source).map(view -> new SegmentSource(view, loops));
    }

    @Override
    public void copyTo(PointReader reader, long from, int count) {
        PointBuffer buffer = reader.buffer();
        long offset = from * source.stride();
        if (source.stride() == source.type().bytes()) {
            widen(reader, source.x(), offset, count, buffer.x);
            widen(reader, source.y(), offset, count, buffer.y);
        } else if (isInterleaved(source)) {
            double[] pairs = reader.doubles(2 * buffer.x.length);
            widen(reader, source.x(), offset, 2 * count, pairs);
            loops.unzip(pairs, count, buffer);
        } else if (source.stride() <= MAX_COPIED_STRIDE) {
            pick(reader, source.x(), offset, count, buffer.x);
            pick(reader, source.y(), offset, count, buffer.y);
        } else {
            for (int i = 0; i < count; i++) {
                buffer.x[i] = source.x(from + i);
                buffer.y[i] = source.y(from + i);
            }
        }
    }

    /** Whether the points are two columns of doubles in native memory. */
    public boolean isNativeDoubles() {
        return isDoubles(source) && source.x().isNative() && source.y().isNative();
    }

    private static boolean isDoubles(Source points) {
        return points.type() == Source.Type.FLOAT64 && points.stride() == Double.BYTES;
    }

    /** Whether the segment of x holds each y too, right after its x. */
    private static boolean isInterleaved(Source points) {
        int size = points.type().bytes();
        return points.stride() == 2L * size
                && points.y().address() - points.x().address() == size
                && points.x().byteSize() >= points.count() * points.stride()
                && points.x().asOverlappingSlice(points.y()).isPresent(); // a heap address is only an offset
    }

    private void widen(PointReader reader, MemorySegment axis, long offset, int count, double[] target) {
        switch (source.type()) {
            case FLOAT64 -> MemorySegment.copy(axis, JAVA_DOUBLE_UNALIGNED, offset, target, 0, count);
            case FLOAT32 -> {
                float[] floats = reader.floats(target.length);
                MemorySegment.copy(axis, JAVA_FLOAT_UNALIGNED, offset, floats, 0, count);
                widen(floats, count, target);
            }
            case INT32 -> {
                int[] ints = reader.ints(target.length);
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

    private void pick(PointReader reader, MemorySegment axis, long offset, int count, double[] target) {
        int stride = (int) source.stride();
        int length = (count - 1) * stride + source.type().bytes();
        byte[] raw = reader.bytes(target.length * stride);
        MemorySegment.copy(axis, JAVA_BYTE, offset, raw, 0, length);
        switch (source.type()) {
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
