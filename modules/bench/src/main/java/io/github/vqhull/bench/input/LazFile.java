package io.github.vqhull.bench.input;

import static io.github.vqhull.bench.input.PointFiles.littleEndian;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.github.mreutegg.laszip4j.laszip.StreamingMedian5;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Writes integer points as LAZ 1.2, in point format 0 with heights and intensities. laszip4j cannot write, so this
 * encodes the simplest points: each is the only return of its pulse.
 */
public final class LazFile {
    private static final int HEADER_BYTES = 227;
    private static final int RECORD_HEADER_BYTES = 54;
    private static final int SETTINGS_BYTES = 40;
    private static final int POINT_BYTES = 20;
    private static final int CHUNK_POINTS = 50_000;
    private static final byte FIRST_OF_ONE_RETURN = 0b001_001;
    private static final int INTENSITY_CHANGES = 1 << 4;

    private LazFile() {}

    public static void write(Columns points, Path file) throws IOException {
        ByteBuffer header = header(points.size());
        int chunks = (int) Math.ceilDiv(points.size(), CHUNK_POINTS);
        ByteBuffer table = littleEndian(Long.BYTES * (chunks + 2)).putInt(0).putInt(chunks);
        LazCoder coder = new LazCoder(table);
        LazCoder.Differences sizes = coder.new Differences(Integer.SIZE, 2);
        ByteBuffer chunk = littleEndian(POINT_BYTES * CHUNK_POINTS);
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            out.position(header.capacity());
            int last = 0;
            for (long from = 0; from < points.size(); from += CHUNK_POINTS) {
                encode(points, from, Math.min(points.size(), from + CHUNK_POINTS), chunk.clear());
                sizes.put(chunk.position() - last, 1);
                last = chunk.position();
                PointFiles.writeAll(out, chunk.flip());
            }
            coder.finish();
            header.putLong(header.capacity() - Long.BYTES, out.position());
            PointFiles.writeAll(out, table.flip());
            PointFiles.writeAll(out.position(0), header.clear());
            out.force(false);
        }
    }

    /** The first point is stored as it is, and each other as its differences from what the earlier ones predict. */
    private static void encode(Columns points, long from, long to, ByteBuffer out) {
        int x = (int) points.x(from);
        int y = (int) points.y(from);
        int z = 0;
        int intensity = 0;
        out.putInt(x).putInt(y).put(new byte[POINT_BYTES - 2 * Integer.BYTES]).put(14, FIRST_OF_ONE_RETURN);
        LazCoder coder = new LazCoder(out);
        LazCoder.Symbols changes = coder.new Symbols(64);
        LazCoder.Differences intensities = coder.new Differences(Short.SIZE, 4);
        LazCoder.Differences xs = coder.new Differences(Integer.SIZE, 2);
        LazCoder.Differences ys = coder.new Differences(Integer.SIZE, 22);
        LazCoder.Differences zs = coder.new Differences(Integer.SIZE, 20);
        StreamingMedian5[] steps = StreamingMedian5.newStreamingMedian5(2);
        for (long i = from + 1; i < to; i++) {
            int dx = (int) points.x(i) - x;
            int dy = (int) points.y(i) - y;
            x += dx;
            y += dy;
            changes.put(INTENSITY_CHANGES);
            intensities.put((y & 0xff) - intensity, 0);
            int xBits = xs.put(dx - steps[0].get(), 1);
            int yBits = ys.put(dy - steps[1].get(), 1 + Math.min(20, xBits & ~1));
            zs.put((x & 0x3ff) - z, 1 + Math.min(18, ((xBits + yBits) / 2) & ~1));
            steps[0].add(dx);
            steps[1].add(dy);
            intensity = y & 0xff;
            z = x & 0x3ff;
        }
        coder.finish();
    }

    /** Ends with room for the place of the table of chunks. */
    private static ByteBuffer header(long points) {
        int settingsAt = HEADER_BYTES + RECORD_HEADER_BYTES;
        ByteBuffer header = littleEndian(settingsAt + SETTINGS_BYTES + Long.BYTES);
        header.put("LASF".getBytes(US_ASCII)).put(24, (byte) 1).put(25, (byte) 2);
        header.position(94)
                .putChar((char) HEADER_BYTES)
                .putInt(settingsAt + SETTINGS_BYTES)
                .putInt(1);
        header.put((byte) 0x80).putChar((char) POINT_BYTES).putInt(Math.toIntExact(points));
        header.position(131).putDouble(1).putDouble(1).putDouble(1);
        header.position(HEADER_BYTES + 2).put("laszip encoded".getBytes(US_ASCII));
        header.position(HEADER_BYTES + 18).putChar((char) 22204).putChar((char) SETTINGS_BYTES);
        // Point by point in chunks, with one item: POINT10 in its version 2.
        header.putChar(settingsAt, (char) 2).putInt(settingsAt + 12, CHUNK_POINTS);
        return header.position(settingsAt + 32)
                .putChar((char) 1)
                .putChar((char) 6)
                .putChar((char) POINT_BYTES)
                .putChar((char) 2);
    }
}
