package io.github.vqhull.cli.input.parquet.columns;

import com.github.luben.zstd.Zstd;
import io.github.vqhull.cli.source.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import org.apache.parquet.format.CompressionCodec;
import org.brotli.dec.BrotliInputStream;

/** Decompresses pages. Each library is loaded when its codec first turns up. */
final class Codecs {
    private static final int GZIP_BUFFER = 1 << 16;

    private Codecs() {}

    static boolean knows(CompressionCodec codec) {
        return codec != CompressionCodec.LZO;
    }

    /** Says whether so many packed bytes could unpack to that size, which is asked before there is room for it. */
    static boolean mayHold(CompressionCodec codec, int length, int size) {
        return switch (codec) {
            case UNCOMPRESSED -> size == length;
            case SNAPPY -> size / 22 <= length;
            case GZIP, LZ4, LZ4_RAW -> size / 1100 <= length;
            case ZSTD -> size >> 15 <= length;
            case BROTLI, LZO -> true;
        };
    }

    /** Returns how many bytes came out, or any other number than the size if there were more. */
    static long unpack(CompressionCodec codec, byte[] packed, int from, int to, byte[] into, int at, int size)
            throws IOException {
        int length = to - from;
        return switch (codec) {
            case UNCOMPRESSED -> {
                System.arraycopy(packed, from, into, at, length);
                yield length;
            }
            case SNAPPY -> Snappy.unpack(packed, from, to, into, at, size);
            case ZSTD -> Zstd.decompressByteArray(into, at, size, packed, from, length);
            case GZIP ->
                drain(new GZIPInputStream(new ByteArrayInputStream(packed, from, length), GZIP_BUFFER), into, at, size);
            case BROTLI -> Brotli.unpack(new ByteArrayInputStream(packed, from, length), into, at, size);
            case LZ4_RAW -> Lz4.block(packed, from, length, into, at, size);
            case LZ4 -> Lz4.framedOrBlock(packed, from, to, into, at, size);
            case LZO -> throw new IOException("LZO");
        };
    }

    private static int drain(InputStream stream, byte[] into, int at, int size) throws IOException {
        try (stream) {
            int count = stream.readNBytes(into, at, size);
            return stream.read() < 0 ? count : -1;
        }
    }

    private static final class Brotli {
        static int unpack(InputStream packed, byte[] into, int at, int size) throws IOException {
            return drain(new BrotliInputStream(packed), into, at, size);
        }
    }

    private static final class Lz4 {
        static int block(byte[] packed, int from, int length, byte[] into, int at, int size) {
            try {
                return LZ4Factory.safeInstance().safeDecompressor().decompress(packed, from, length, into, at, size);
            } catch (LZ4Exception | IndexOutOfBoundsException | IllegalArgumentException e) {
                return -1;
            }
        }

        /** Under this codec's name, Hadoop wrote blocks that each come after their two sizes, and others a bare block. */
        static int framedOrBlock(byte[] packed, int from, int to, byte[] into, int at, int size) {
            int next = from;
            int done = 0;
            while (to - next > 2 * Integer.BYTES) {
                int plain = Integer.reverseBytes(Words.intAt(packed, next));
                int length = Integer.reverseBytes(Words.intAt(packed, next + Integer.BYTES));
                next += 2 * Integer.BYTES;
                if (length <= 0
                        || length > to - next
                        || plain < 0
                        || block(packed, next, length, into, at + done, size - done) != plain) {
                    break;
                }
                next += length;
                done += plain;
            }
            return next == to && done == size ? size : block(packed, from, to - from, into, at, size);
        }
    }
}
