package io.github.vqhull.cli.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.vqhull.cli.input.table.PointListReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The formats that {@code generate} writes. Each reads back as the same doubles. */
public enum PointFormat {
    POINTS,
    CSV,
    PBBS,
    RBOX,
    NPY,
    RAW;

    private static final String NPY_START = "\u0093NUMPY\1\0";

    /** A multiple of 64, so the values are aligned, with room for any count. */
    private static final int NPY_HEADER_BYTES = 128;

    /** Returns the format for an extension in lower case, or null if it has none. */
    public static @Nullable PointFormat ofExtension(String extension) {
        return switch (extension) {
            case "", "txt", "xy", "points" -> POINTS;
            case "csv" -> CSV;
            case "pbbs" -> PBBS;
            case "rbox" -> RBOX;
            case "npy" -> NPY;
            case "f64", "raw" -> RAW;
            default -> null;
        };
    }

    public void writeHeader(long count, OutputStream out) throws IOException {
        String header = switch (this) {
            case POINTS, RAW -> "";
            case CSV -> "x,y\n";
            case PBBS -> PointListReader.PBBS_HEADING + "\n";
            case RBOX -> "2 vqhull generate\n" + count + "\n";
            case NPY -> {
                int length = NPY_HEADER_BYTES - NPY_START.length() - Short.BYTES;
                String dictionary = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + count + ", 2), }";
                yield NPY_START + (char) length + '\0' + dictionary + " ".repeat(length - dictionary.length() - 1)
                        + "\n";
            }
        };
        out.write(header.getBytes(ISO_8859_1));
    }

    public void writePoints(double[] x, double[] y, OutputStream out) throws IOException {
        if (this == NPY || this == RAW) {
            ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES * x.length).order(ByteOrder.LITTLE_ENDIAN);
            for (int i = 0; i < x.length; i++) {
                bytes.putDouble(x[i]).putDouble(y[i]);
            }
            out.write(bytes.array());
            return;
        }
        Text text = new Text(out);
        for (int i = 0; i < x.length; i++) {
            text.pair(x[i], this == CSV ? "," : " ", y[i]).add("\n");
        }
        text.flush();
    }
}
