package io.github.vqhull.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** Files for the tests, written from the formats' specifications. */
public final class Samples {
    private Samples() {}

    /** Returns x, y pairs whose hull is 1, 4, 3, 2. */
    public static int[] five() {
        return new int[] {2, 2, 0, 1, 5, 0, 6, 4, 1, 5};
    }

    /** Returns a folder of the real files that lie beside the checkout. */
    static Path shared(String folder) {
        Path path = Path.of(System.getProperty("vqhull.shared", "absent"), folder);
        if ("true".equals(System.getenv("CI"))) {
            assertThat(path).isDirectory();
        }
        assumeTrue(Files.isDirectory(path), "There are no shared files at " + path);
        return path;
    }

    public static byte[] las(int minor, double xScale, double yScale, double offset, int... xy) {
        int size = minor == 5 ? 393 : minor == 4 ? 375 : minor == 3 ? 235 : 227;
        int count = xy.length / 2;
        int recordBytes = 21; // one extra byte, so that the points are not aligned
        ByteBuffer file = ByteBuffer.allocate(size + count * recordBytes).order(ByteOrder.LITTLE_ENDIAN);
        file.put("LASF".getBytes(ISO_8859_1)).put(24, (byte) 1).put(25, (byte) minor);
        file.putShort(94, (short) size).putInt(96, size).putShort(105, (short) recordBytes);
        file.putInt(minor >= 4 ? 247 : 107, count);
        file.putDouble(131, xScale)
                .putDouble(139, yScale)
                .putDouble(155, offset)
                .putDouble(163, offset);
        for (int i = 0; i < count; i++) {
            file.putInt(size + i * recordBytes, xy[2 * i]).putInt(size + i * recordBytes + 4, xy[2 * i + 1]);
        }
        return file.array();
    }

    /** Returns a LAS file with one more variable-length record. */
    public static byte[] withRecord(byte[] las, String user, int id, byte[] content) {
        int pointsAt = littleEndian(las).getInt(96);
        byte[] bytes = new byte[las.length + 54 + content.length];
        ByteBuffer file = littleEndian(bytes);
        file.put(las, 0, pointsAt).put(pointsAt + 2, user.getBytes(ISO_8859_1));
        file.putShort(pointsAt + 18, (short) id).putShort(pointsAt + 20, (short) content.length);
        file.position(pointsAt + 54).put(content).put(las, pointsAt, las.length - pointsAt);
        file.putInt(96, pointsAt + 54 + content.length);
        return bytes;
    }

    /** Returns one of the files in the tests' resources. */
    public static byte[] resource(String name) throws IOException {
        try (InputStream in = Samples.class.getResourceAsStream("/" + name)) {
            return in.readAllBytes();
        }
    }

    public static byte[] npy(String type, boolean byColumns, int columns, int... xy) {
        int count = xy.length / 2;
        int size = type.charAt(2) - '0';
        ByteBuffer values = ByteBuffer.allocate(count * columns * size);
        values.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (int k = 0; k < count * columns; k++) {
            int column = byColumns ? k / count : k % columns;
            int value = column == 2 ? -99 * k : xy[2 * (byColumns ? k % count : k / columns) + column];
            switch (type.substring(1)) {
                case "f8" -> values.putDouble(value);
                case "f4" -> values.putFloat((float) value);
                case "i8" -> values.putLong(value);
                default -> values.putInt(value);
            }
        }
        return npy(type, byColumns, "(" + count + ", " + columns + ")", values.array());
    }

    static byte[] npy(String type, boolean byColumns, String shape, byte[] values) {
        String header = "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }\n"
                .formatted(type, byColumns ? "True" : "False", shape);
        return littleEndian(new byte[10 + header.length() + values.length])
                .put("\u0093NUMPY\1\0".getBytes(ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(ISO_8859_1))
                .put(values)
                .array();
    }

    public static byte[] doubles(double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return bytes.array();
    }

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
