package io.github.vqhull.bench.input;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.Writer;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;

/** The files that other processes read the points from. None of them rounds a coordinate. */
public final class PointFiles {
    private static final int BLOCK_BYTES = 1 << 22;
    private static final short LAS_HEADER_BYTES = 227;
    private static final short LAS_RECORD_BYTES = 20;
    private static final int NPY_HEADER_BYTES = 128;

    private PointFiles() {}

    /** Writes all x and then all y, in the machine's byte order. */
    static void writeColumns(Columns points, Path file) throws IOException {
        try (FileChannel out = create(file)) {
            for (MemorySegment column : List.of(points.xs(), points.ys())) {
                for (long at = 0; at < column.byteSize(); at += BLOCK_BYTES) {
                    writeAll(out, block(column, at));
                }
            }
            out.force(false); // or the kernel would write it back during a measurement
        }
    }

    public static void readColumns(Path file, Columns points) throws IOException {
        try (FileChannel in = FileChannel.open(file)) {
            for (MemorySegment column : List.of(points.xs(), points.ys())) {
                for (long at = 0; at < column.byteSize(); ) {
                    int read = in.read(block(column, at));
                    if (read < 0) {
                        throw new EOFException(file + " holds fewer than " + points.size() + " points");
                    }
                    at += read;
                }
            }
        }
    }

    /** Writes the header and then one {@code x y} line for each point. */
    public static void writeText(Columns points, String header, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, US_ASCII)) {
            out.write(header);
            for (long i = 0; i < points.size(); i++) {
                out.write(points.x(i) + " " + points.y(i) + "\n");
            }
        }
    }

    /** Reads one index from each line after the header. */
    public static long[] readIndices(Path file, int headerLines) throws IOException {
        try (Stream<String> lines = Files.lines(file, US_ASCII)) {
            return lines.skip(headerLines)
                    .map(String::strip)
                    .mapToLong(Long::parseLong)
                    .toArray();
        }
    }

    /** Writes a NumPy array of float64 with the shape (n, 2). */
    public static void writeNpy(Columns points, Path file) throws IOException {
        ByteBuffer header = littleEndian(NPY_HEADER_BYTES);
        header.put((byte) 0x93).put("NUMPY".getBytes(US_ASCII)).put((byte) 1).put((byte) 0);
        header.putShort((short) (header.remaining() - Short.BYTES));
        String fields = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + points.size() + ", 2), }";
        header.put((fields + " ".repeat(header.remaining() - fields.length() - 1) + "\n").getBytes(US_ASCII));
        writeRecords(file, header, points.size(), Columns.POINT_BYTES, (out, i) -> {
            out.putDouble(points.x(i)).putDouble(points.y(i));
        });
    }

    /** Writes LAS 1.2 with point format 0 and a scale of 1. The coordinates must be 32-bit integers. */
    public static void writeLas(Columns points, Path file) throws IOException {
        ByteBuffer header = littleEndian(LAS_HEADER_BYTES);
        header.put("LASF".getBytes(US_ASCII)).put(24, (byte) 1).put(25, (byte) 2);
        header.putShort(94, LAS_HEADER_BYTES).putInt(96, LAS_HEADER_BYTES); // its size, and where the points begin
        header.putShort(105, LAS_RECORD_BYTES).putInt(107, Math.toIntExact(points.size()));
        header.position(131).putDouble(1).putDouble(1).putDouble(1);
        header.position(179);
        for (int axis = 0; axis < 2; axis++) {
            header.putDouble(Integer.MAX_VALUE).putDouble(Integer.MIN_VALUE);
        }
        writeRecords(file, header, points.size(), LAS_RECORD_BYTES, (out, i) -> {
            out.putInt((int) points.x(i)).putInt((int) points.y(i)).putInt(0).putLong(0);
        });
    }

    private static void writeRecords(
            Path file, ByteBuffer header, long count, int recordBytes, ObjLongConsumer<ByteBuffer> record)
            throws IOException {
        try (FileChannel out = create(file)) {
            writeAll(out, header.clear());
            ByteBuffer block = littleEndian(BLOCK_BYTES);
            for (long i = 0; i < count; ) {
                while (i < count && block.remaining() >= recordBytes) {
                    record.accept(block, i++);
                }
                writeAll(out, block.flip());
                block.clear();
            }
            out.force(false);
        }
    }

    static ByteBuffer littleEndian(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer block(MemorySegment column, long at) {
        return column.asSlice(at, Math.min(BLOCK_BYTES, column.byteSize() - at)).asByteBuffer();
    }

    private static FileChannel create(Path file) throws IOException {
        return FileChannel.open(file, CREATE, WRITE, TRUNCATE_EXISTING);
    }

    static void writeAll(FileChannel out, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            out.write(bytes);
        }
    }
}
