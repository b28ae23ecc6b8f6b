package io.github.vqhull.cli.input.binary;

import static io.github.vqhull.cli.source.BadInputException.quote;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.vqhull.Points;
import io.github.vqhull.cli.sink.Grid;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads NumPy's format, versions 1 to 3: a Python dictionary that describes the array, and then its values. */
public final class NpyReader {
    private static final String MAGIC = "\u0093NUMPY";
    private static final int VERSION_AT = 6;
    private static final int LENGTH_AT = 8;
    private static final int LONGEST_HEADER = 1 << 16;
    private static final int BATCH_POINTS = 1 << 20;

    /** Axes of length 1 change nothing in memory. OpenCV's contours are (n, 1, 2), and its polygons (1, n, 2). */
    private static final Pattern SHAPE = Pattern.compile("\\((?:1,)?(\\d{1,18}),(?:1,)?([23]),?\\)");

    private final Source source;
    private final MemorySegment file;
    private final String header;
    private final long dataAt;

    private NpyReader(Source source) throws IOException {
        this.source = source;
        file = source.map();
        if (file.byteSize() < LENGTH_AT + Integer.BYTES
                || !text(0, MAGIC.length()).equals(MAGIC)) {
            throw source.refuse("is cut short, or is no .npy file: it does not start with a NumPy header.");
        }
        int version = file.get(JAVA_BYTE, VERSION_AT);
        if (version < 1 || version > 3) {
            throw source.refuse("has .npy version " + version + ", but only 1 to 3 are known.");
        }
        int headerAt = LENGTH_AT + (version == 1 ? Short.BYTES : Integer.BYTES);
        long length = version == 1
                ? file.get(LittleEndian.UINT16, LENGTH_AT)
                : Integer.toUnsignedLong(file.get(LittleEndian.INT32, LENGTH_AT));
        dataAt = headerAt + length;
        if (length > LONGEST_HEADER || dataAt > file.byteSize()) {
            throw source.refuse("is cut short or damaged: its header claims to be " + length + " bytes long.");
        }
        header = text(headerAt, length);
    }

    public static void read(Source source, PointSink sink) throws IOException {
        new NpyReader(source).addTo(sink);
    }

    private void addTo(PointSink sink) throws IOException {
        ValueLayout element = element(entry("descr", "['\"]?([^'\"]*+)"));
        boolean byColumns = entry("fortran_order", "(True|False)").equals("True");
        String shape = entry("shape", "(\\([^)]*+\\))");
        Matcher sizes = SHAPE.matcher(shape.replaceAll("[\\sL]", ""));
        if (!sizes.matches()) {
            throw source.refuse("the array has shape " + quote(shape) + " instead of (n, 2) or (n, 3)."
                    + (shape.matches("\\([23],.*\\d.*") ? " If its rows are x and y, save its transpose." : ""));
        }
        long count = Long.parseLong(sizes.group(1));
        if (count == 2 && sizes.group(2).equals("3")) {
            sink.note(source.name() + ": the array of shape (2, 3) is taken as two points. If its rows are x and y,"
                    + " save its transpose.");
        }
        long size = element.byteSize();
        long rowBytes = size * Long.parseLong(sizes.group(2));
        long held = (file.byteSize() - dataAt) / rowBytes;
        if (count > held) {
            throw source.refuse(
                    "is cut short: the header claims " + count + " points, but the file holds " + held + ".");
        }
        if (file.byteSize() > dataAt + count * rowBytes) {
            sink.note(source.name() + ": the bytes after the first array are left out.");
        }
        if (count == 0) {
            return;
        }
        long yAt = dataAt + (byColumns ? count * size : size);
        long stride = byColumns ? size : rowBytes;
        if (element.order() == ByteOrder.nativeOrder() && !(element instanceof ValueLayout.OfLong)) {
            Points stored = Points.strided(file, element, dataAt, yAt, stride, count);
            sink.addAll(stored, Grid.IDENTITY, source);
            return;
        }
        for (long i = 0; i < count; i++) {
            double x = convert(element, dataAt + i * stride);
            double y = convert(element, yAt + i * stride);
            if (Double.isFinite(x) && Double.isFinite(y)) {
                sink.add(x, y);
            } else {
                sink.reject(source.name(), PointSink.notFinite(i, x, y));
            }
            if (i % BATCH_POINTS == 0) {
                source.progress().update(i, count);
            }
        }
    }

    /** For the types and byte orders that the library does not read in place. */
    private double convert(ValueLayout element, long at) throws BadInputException {
        if (element instanceof ValueLayout.OfLong layout) {
            long value = file.get(layout, at);
            if ((long) (double) value != value || value == Long.MAX_VALUE) {
                throw source.refuse("no double equals the integer " + value + ", so its hull would not be exact.");
            }
            return (double) value;
        }
        return switch (element) {
            case ValueLayout.OfInt layout -> file.get(layout, at);
            case ValueLayout.OfFloat layout -> file.get(layout, at);
            default -> file.get((ValueLayout.OfDouble) element, at);
        };
    }

    private ValueLayout element(String type) throws BadInputException {
        ByteOrder order = type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return switch (type) {
            case "<f8", ">f8" -> ValueLayout.JAVA_DOUBLE_UNALIGNED.withOrder(order);
            case "<f4", ">f4" -> ValueLayout.JAVA_FLOAT_UNALIGNED.withOrder(order);
            case "<i4", ">i4" -> ValueLayout.JAVA_INT_UNALIGNED.withOrder(order);
            case "<i8", ">i8" -> ValueLayout.JAVA_LONG_UNALIGNED.withOrder(order);
            default ->
                throw source.refuse("the array has " + (type.startsWith("[") ? "named fields" : "type " + quote(type))
                        + " instead of float64, float32, int32 or int64.");
        };
    }

    private String entry(String key, String value) throws BadInputException {
        Matcher found =
                Pattern.compile("['\"]" + key + "['\"]\\s*+:\\s*+" + value).matcher(header);
        if (!found.find()) {
            throw source.refuse("the .npy header has no valid '" + key + "'.");
        }
        return found.group(1);
    }

    private String text(long at, long length) {
        return new String(file.asSlice(at, length).toArray(JAVA_BYTE), ISO_8859_1);
    }
}
