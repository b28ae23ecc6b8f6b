package io.github.vqhull;

import static java.util.Objects.requireNonNull;

import io.github.vqhull.segments.SegmentSource;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * A view of points that lie in arrays or memory segments. It never copies them and never writes to them, so it shows
 * later changes to the memory and lasts only as long as the memory does.
 *
 * <p>A segment may be native, mapped or on the heap, a slice, read-only and at any alignment. Its values are in the
 * machine's byte order. Floats and ints are taken at their exact values.
 */
public final class Points {
    private final SegmentSource source;

    private Points(SegmentSource source) {
        this.source = source;
    }

    /**
     * Views two segments of doubles.
     *
     * @param x the x coordinates
     * @param y the y coordinates
     * @return the view
     * @throws IllegalArgumentException if the segments differ in size or do not hold whole doubles
     */
    public static Points of(MemorySegment x, MemorySegment y) {
        return separate(wholeDoubles(x, "x"), wholeDoubles(y, "y"), SegmentSource.Type.FLOAT64);
    }

    /**
     * Views two arrays of doubles.
     *
     * @param x the x coordinates
     * @param y the y coordinates
     * @return the view
     * @throws IllegalArgumentException if the arrays differ in length
     */
    public static Points of(double[] x, double[] y) {
        return separate(
                MemorySegment.ofArray(requireNonNull(x, "x")),
                MemorySegment.ofArray(requireNonNull(y, "y")),
                SegmentSource.Type.FLOAT64);
    }

    /**
     * Views two arrays of floats.
     *
     * @param x the x coordinates
     * @param y the y coordinates
     * @return the view
     * @throws IllegalArgumentException if the arrays differ in length
     */
    public static Points of(float[] x, float[] y) {
        return separate(
                MemorySegment.ofArray(requireNonNull(x, "x")),
                MemorySegment.ofArray(requireNonNull(y, "y")),
                SegmentSource.Type.FLOAT32);
    }

    /**
     * Views two arrays of ints.
     *
     * @param x the x coordinates
     * @param y the y coordinates
     * @return the view
     * @throws IllegalArgumentException if the arrays differ in length
     */
    public static Points of(int[] x, int[] y) {
        return separate(
                MemorySegment.ofArray(requireNonNull(x, "x")),
                MemorySegment.ofArray(requireNonNull(y, "y")),
                SegmentSource.Type.INT32);
    }

    /**
     * Views a segment of doubles in the order x, y, x, y.
     *
     * @param xy the coordinates
     * @return the view
     * @throws IllegalArgumentException if the segment does not hold whole pairs of doubles
     */
    public static Points interleaved(MemorySegment xy) {
        return pairs(wholeDoubles(xy, "xy"), SegmentSource.Type.FLOAT64);
    }

    /**
     * Views an array of doubles in the order x, y, x, y.
     *
     * @param xy the coordinates
     * @return the view
     * @throws IllegalArgumentException if the length is odd
     */
    public static Points interleaved(double[] xy) {
        return pairs(MemorySegment.ofArray(requireNonNull(xy, "xy")), SegmentSource.Type.FLOAT64);
    }

    /**
     * Views an array of floats in the order x, y, x, y.
     *
     * @param xy the coordinates
     * @return the view
     * @throws IllegalArgumentException if the length is odd
     */
    public static Points interleaved(float[] xy) {
        return pairs(MemorySegment.ofArray(requireNonNull(xy, "xy")), SegmentSource.Type.FLOAT32);
    }

    /**
     * Views an array of ints in the order x, y, x, y.
     *
     * @param xy the coordinates
     * @return the view
     * @throws IllegalArgumentException if the length is odd
     */
    public static Points interleaved(int[] xy) {
        return pairs(MemorySegment.ofArray(requireNonNull(xy, "xy")), SegmentSource.Type.INT32);
    }

    /**
     * Views two fields of fixed-size records, or two columns of one segment. Point {@code i} has its coordinates at the
     * bytes {@code xOffset + i * stride} and {@code yOffset + i * stride}.
     *
     * @param segment the memory that holds both coordinates
     * @param layout {@code JAVA_DOUBLE}, {@code JAVA_FLOAT} or {@code JAVA_INT}; its alignment is ignored
     * @param xOffset where the first x lies, in bytes
     * @param yOffset where the first y lies, in bytes
     * @param stride the bytes from one point to the next, at least the size of a coordinate
     * @param count the number of points
     * @return the view
     * @throws IllegalArgumentException if the layout is of another type or not in the machine's byte order, a number is
     *     out of range, or a coordinate would lie outside the segment
     */
    public static Points strided(
            MemorySegment segment, ValueLayout layout, long xOffset, long yOffset, long stride, long count) {
        requireNonNull(segment, "segment");
        SegmentSource.Type type = typeOf(requireNonNull(layout, "layout"));
        if (count < 0) {
            throw new IllegalArgumentException("count is " + count + ", but must not be negative.");
        }
        if (stride < type.bytes()) {
            throw new IllegalArgumentException("stride is " + stride + ", but counts bytes and must be at least the "
                    + type.bytes() + " of one coordinate.");
        }
        MemorySegment x = column(segment, type, "xOffset", xOffset, stride, count);
        MemorySegment y = column(segment, type, "yOffset", yOffset, stride, count);
        // With no second point the segment puts no bound on the stride, and a backend could overflow on it.
        return new Points(new SegmentSource(x, y, type, count > 1 ? stride : type.bytes(), count));
    }

    /** {@return the number of points} */
    public long size() {
        return source.count();
    }

    /**
     * {@return the x coordinate of a point}
     *
     * @param i the point's index
     * @throws IndexOutOfBoundsException unless {@code 0 <= i < size()}
     */
    public double x(long i) {
        return source.x(Objects.checkIndex(i, size()));
    }

    /**
     * {@return the y coordinate of a point}
     *
     * @param i the point's index
     * @throws IndexOutOfBoundsException unless {@code 0 <= i < size()}
     */
    public double y(long i) {
        return source.y(Objects.checkIndex(i, size()));
    }

    /**
     * {@return a view of some of these points, numbered from 0}
     *
     * @param from the first index
     * @param to the index after the last
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= size()}
     */
    public Points slice(long from, long to) {
        Objects.checkFromToIndex(from, to, size());
        return new Points(source.slice(from, to));
    }

    @Override
    public String toString() {
        return "Points[size=" + size() + ", type=" + source.type() + ", stride=" + source.stride() + "]";
    }

    /** Returns the points for a backend, having checked that this thread may read them now. */
    SegmentSource readable() {
        requireAccessible(source.x(), "x");
        requireAccessible(source.y(), "y");
        return source;
    }

    private static void requireAccessible(MemorySegment segment, String axis) {
        if (!segment.scope().isAlive()) {
            throw new IllegalStateException("The arena that holds " + axis + " is already closed.");
        }
        if (!segment.isAccessibleBy(Thread.currentThread())) {
            throw new WrongThreadException("The arena that holds " + axis
                    + " is confined to another thread. Use Arena.ofShared() for points that change threads.");
        }
    }

    private static MemorySegment wholeDoubles(MemorySegment segment, String name) {
        if (requireNonNull(segment, name).byteSize() % Double.BYTES != 0) {
            throw new IllegalArgumentException(
                    name + " has a size of " + segment.byteSize() + " bytes, which is not a whole number of doubles.");
        }
        return segment;
    }

    private static Points separate(MemorySegment x, MemorySegment y, SegmentSource.Type type) {
        int bytes = type.bytes();
        if (x.byteSize() != y.byteSize()) {
            throw new IllegalArgumentException("x and y must have the same length, but x has " + x.byteSize() / bytes
                    + " values and y has " + y.byteSize() / bytes + ".");
        }
        return new Points(new SegmentSource(x, y, type, bytes, values(x, type)));
    }

    private static Points pairs(MemorySegment xy, SegmentSource.Type type) {
        long values = values(xy, type);
        if (values % 2 != 0) {
            throw new IllegalArgumentException("xy has the odd length " + values + ", but must hold pairs of x and y.");
        }
        MemorySegment y = values == 0 ? xy : xy.asSlice(type.bytes());
        return new Points(new SegmentSource(xy, y, type, 2L * type.bytes(), values / 2));
    }

    /** A shift, since a division would show in the time of a small hull. */
    private static long values(MemorySegment segment, SegmentSource.Type type) {
        return segment.byteSize() >> Integer.numberOfTrailingZeros(type.bytes());
    }

    private static SegmentSource.Type typeOf(ValueLayout layout) {
        if (!layout.order().equals(ByteOrder.nativeOrder())) {
            throw new IllegalArgumentException("layout has the byte order " + layout.order()
                    + ", but only this machine's, " + ByteOrder.nativeOrder()
                    + ", can be read in place. MemorySegment.copy converts between the two.");
        }
        return switch (layout) {
            case ValueLayout.OfDouble _ -> SegmentSource.Type.FLOAT64;
            case ValueLayout.OfFloat _ -> SegmentSource.Type.FLOAT32;
            case ValueLayout.OfInt _ -> SegmentSource.Type.INT32;
            default ->
                throw new IllegalArgumentException("layout describes a "
                        + layout.carrier().getSimpleName() + ", but must be JAVA_DOUBLE, JAVA_FLOAT or JAVA_INT.");
        };
    }

    private static MemorySegment column(
            MemorySegment segment, SegmentSource.Type type, String name, long offset, long stride, long count) {
        if (offset < 0) {
            throw new IllegalArgumentException(name + " is " + offset + ", but must not be negative.");
        }
        if (count == 0) {
            return segment.asSlice(0, 0);
        }
        long rest = segment.byteSize() - offset;
        // Divides, because (count - 1) * stride may overflow.
        if (rest < type.bytes() || (rest - type.bytes()) / stride < count - 1) {
            throw new IllegalArgumentException(name + " " + offset + ", stride " + stride + " and count " + count
                    + " reach past the end of the segment, which has " + segment.byteSize() + " bytes.");
        }
        return segment.asSlice(offset);
    }
}
