package io.github.vqhull.cli.input.binary;

import com.github.mreutegg.laszip4j.laszip.ArithmeticDecoder;
import com.github.mreutegg.laszip4j.laszip.IntegerCompressor;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** LAZ's table of chunks. A chunk can be decoded without those before it. */
final class LazChunks {
    /** The chunk size of a file whose table gives each chunk's own. */
    private static final int VARIABLE = -1;

    /** A run of points from {@code from} up to {@code to}, whose bytes end at {@code end}. */
    record Chunk(long from, long to, long end) {}

    private LazChunks() {}

    /**
     * Returns nothing unless the table agrees with the header. Decoding from the first point to the last then finds out
     * which is wrong. The decoder cannot seek past 2^31 points either.
     */
    static List<Chunk> of(MemorySegment file, LasHeader header, long tableAt, int chunkSize) {
        if (tableAt > file.byteSize() - Long.BYTES
                || file.get(LittleEndian.INT32, tableAt) != 0
                || header.count() > Integer.MAX_VALUE) {
            return List.of();
        }
        List<Chunk> chunks = new ArrayList<>();
        long from = 0;
        long end = header.pointsAt() + Long.BYTES;
        try {
            ArithmeticDecoder decoder = new ArithmeticDecoder();
            decoder.init(new SegmentBytes(file, tableAt + Long.BYTES));
            IntegerCompressor table = new IntegerCompressor(decoder, Integer.SIZE, 2);
            table.initDecompressor();
            int points = 0;
            int bytes = 0;
            for (int left = file.get(LittleEndian.INT32, tableAt + Integer.BYTES); left > 0; left--) {
                points = chunkSize == VARIABLE
                        ? table.decompress(points, 0)
                        : (int) Math.min(chunkSize, header.count() - from);
                bytes = table.decompress(bytes, 1);
                if (points <= 0 || bytes <= 0) {
                    return List.of();
                }
                end += bytes;
                chunks.add(new Chunk(from, from + points, end));
                from += points;
            }
        } catch (RuntimeException | AssertionError e) {
            return List.of();
        }
        return from == header.count() && end == tableAt ? chunks : List.of();
    }
}
