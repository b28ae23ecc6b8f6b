package io.github.vqhull.segments;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.Conversion;
import io.github.vqhull.kernel.Source;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Optional;

/**
 * Every memory layout in one form: point {@code i} is at byte {@code i * stride} of {@code x} and of {@code y}, in the
 * machine's byte order and at any alignment. All {@code count} points lie within both segments, and the stride is
 * positive. Either segment may be native or on the heap, and read-only. Nearly every layout is read by bulk copies,
 * so heap and native segments do not slow each other down.
 */
public record SegmentSource(MemorySegment x, MemorySegment y, Type type, long stride, long count) implements Source {
    // Past this a copy of the bytes between the coordinates would fetch cache lines that hold none.
    private static final int MAX_COPIED_STRIDE = 64;

    private static final VarHandle DOUBLES = view(double[].class);
    private static final VarHandle FLOATS = view(float[].class);
    private static final VarHandle INTS = view(int[].class);

    /** The type of a coordinate. Each converts to double exactly. */
    public enum Type {
        FLOAT64(Double.BYTES),
        FLOAT32(Float.BYTES),
        INT32(Integer.BYTES);

        private final int bytes;

        Type(int bytes) {
            this.bytes = bytes;
        }

        public int bytes() {
            return bytes;
        }
    }

    /** Views two equally long segments of doubles. */
    public static SegmentSource ofDoubles(MemorySegment x, MemorySegment y) {
        return new SegmentSource(x, y, Type.FLOAT64, Double.BYTES, x.byteSize() / Double.BYTES);
    }

    /** Views an input, of either kind, as segments. */
    public static SegmentSource of(Source points) {
        if (points instanceof ArraySource(double[] xs, double[] ys, int first, long count)) {
            long offset = (long) first * Double.BYTES;
            return ofDoubles(
                    MemorySegment.ofArray(xs).asSlice(offset, count * Double.BYTES),
                    MemorySegment.ofArray(ys).asSlice(offset, count * Double.BYTES));
        }
        return (SegmentSource) points;
    }

    @Override
    public double x(long i) {
        return read(x, i);
    }

    @Override
    public double y(long i) {
        return read(y, i);
    }

    @Override
    public SegmentSource slice(long from, long to) {
        long offset = from == to ? 0 : from * stride;
        return new SegmentSource(x.asSlice(offset), y.asSlice(offset), type, stride, to - from);
    }

    @Override
    public Optional<Source> shared() {
        return SharedAccess.of(x)
                .flatMap(xs -> SharedAccess.of(y).map(ys -> new SegmentSource(xs, ys, type, stride, count)));
    }

    @Override
    public Source unwrapped() {
        long offset = x.address(); // on the heap, an offset into the array
        return isDoubles()
                        && offset == y.address()
                        && offset % Double.BYTES == 0
                        && x.heapBase().orElse(null) instanceof double[] xs
                        && y.heapBase().orElse(null) instanceof double[] ys
                ? new ArraySource(xs, ys, (int) (offset / Double.BYTES), count)
                : this;
    }

    @Override
    public void copyTo(long from, int length, double[] xs, double[] ys, Conversion room) {
        long offset = from * stride;
        if (stride == type.bytes()) {
            widen(room, x, offset, length, xs);
            widen(room, y, offset, length, ys);
        } else if (isInterleaved()) {
            double[] pairs = room.doubles(2 * xs.length);
            widen(room, x, offset, 2 * length, pairs);
            room.loop().unzip(pairs, length, xs, ys);
        } else if (stride <= MAX_COPIED_STRIDE) {
            pick(room, x, offset, length, xs);
            pick(room, y, offset, length, ys);
        } else {
            for (int i = 0; i < length; i++) {
                xs[i] = x(from + i);
                ys[i] = y(from + i);
            }
        }
    }

    /** Whether the points are two columns of doubles in native memory. */
    public boolean isNativeDoubles() {
        return isDoubles() && x.isNative() && y.isNative();
    }

    private double read(MemorySegment axis, long i) {
        return switch (type) {
            case FLOAT64 -> axis.get(JAVA_DOUBLE_UNALIGNED, i * stride);
            case FLOAT32 -> axis.get(JAVA_FLOAT_UNALIGNED, i * stride);
            case INT32 -> axis.get(JAVA_INT_UNALIGNED, i * stride);
        };
    }

    private boolean isDoubles() {
        return type == Type.FLOAT64 && stride == Double.BYTES;
    }

    /** Whether the segment of x holds each y too, right after its x. */
    private boolean isInterleaved() {
        int size = type.bytes();
        return stride == 2L * size
                && y.address() - x.address() == size
                && x.byteSize() >= count * stride
                && x.asOverlappingSlice(y).isPresent(); // a heap address is only an offset
    }

    private void widen(Conversion room, MemorySegment axis, long offset, int count, double[] target) {
        switch (type) {
            case FLOAT64 -> MemorySegment.copy(axis, JAVA_DOUBLE_UNALIGNED, offset, target, 0, count);
            case FLOAT32 -> {
                float[] floats = room.floats(target.length);
                MemorySegment.copy(axis, JAVA_FLOAT_UNALIGNED, offset, floats, 0, count);
                widen(floats, count, target);
            }
            case INT32 -> {
                int[] ints = room.ints(target.length);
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

    private void pick(Conversion room, MemorySegment axis, long offset, int count, double[] target) {
        int step = (int) stride;
        int length = (count - 1) * step + type.bytes();
        byte[] raw = room.bytes(target.length * step);
        MemorySegment.copy(axis, JAVA_BYTE, offset, raw, 0, length);
        switch (type) {
            case FLOAT64 -> {
                for (int i = 0; i < count; i++) {
                    target[i] = (double) DOUBLES.get(raw, i * step);
                }
            }
            case FLOAT32 -> {
                for (int i = 0; i < count; i++) {
                    target[i] = (float) FLOATS.get(raw, i * step);
                }
            }
            case INT32 -> {
                for (int i = 0; i < count; i++) {
                    target[i] = (int) INTS.get(raw, i * step);
                }
            }
        }
    }

    private static VarHandle view(Class<?> arrayType) {
        return MethodHandles.byteArrayViewVarHandle(arrayType, ByteOrder.nativeOrder());
    }
}
