package io.github.vqhull.kernel;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import java.lang.foreign.MemorySegment;

/**
 * Every memory layout in one form: point {@code i} is at byte {@code i * stride} of {@code x} and of {@code y}, in the
 * machine's byte order and at any alignment. All {@code count} points lie within both segments, and the stride is
 * positive. Either segment may be native or on the heap, and read-only.
 */
public record Source(MemorySegment x, MemorySegment y, Type type, long stride, long count) {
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

    public double x(long i) {
        return read(x, i);
    }

    public double y(long i) {
        return read(y, i);
    }

    /** Returns the points from {@code from} up to {@code to}, numbered from 0. */
    public Source slice(long from, long to) {
        long offset = from == to ? 0 : from * stride;
        return new Source(x.asSlice(offset), y.asSlice(offset), type, stride, to - from);
    }

    private double read(MemorySegment axis, long i) {
        return switch (type) {
            case FLOAT64 -> axis.get(JAVA_DOUBLE_UNALIGNED, i * stride);
            case FLOAT32 -> axis.get(JAVA_FLOAT_UNALIGNED, i * stride);
            case INT32 -> axis.get(JAVA_INT_UNALIGNED, i * stride);
        };
    }
}
