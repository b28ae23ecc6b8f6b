package io.github.vqhull.cli.input.binary;

import static io.github.vqhull.cli.input.binary.LittleEndian.INT32;
import static io.github.vqhull.cli.input.binary.LittleEndian.INT64;
import static io.github.vqhull.cli.input.binary.LittleEndian.UINT16;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.mreutegg.laszip4j.laszip.LASitem;
import com.github.mreutegg.laszip4j.laszip.LASzip;
import io.github.vqhull.cli.input.binary.LazChunks.Chunk;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.sink.Relay;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.foreign.MemorySegment;
import java.util.List;

/**
 * Decompresses LAZ with laszip4j's point decoder, a chunk on each thread. Its file reader is not used: that picks a format by the file's
 * name, allocates whatever a header asks for, and ends a damaged file early without an error.
 */
final class LazReader {
    private static final String USER = "laszip encoded";
    private static final int RECORD = 22204;
    private static final int CHUNK_SIZE_AT = 12;
    private static final int ITEM_COUNT_AT = 32;
    private static final int ITEM_BYTES = 6;

    /** The decoder's tables take some kilobytes for each byte of a record. */
    private static final int LONGEST_RECORD = 2048;

    private final MemorySegment file;
    private final LasHeader header;
    private final Source source;

    private LazReader(MemorySegment file, LasHeader header, Source source) {
        this.file = file;
        this.header = header;
        this.source = source;
    }

    static void read(
            MemorySegment file, LasHeader header, boolean dropWithheld, Source source, LasPoints points, PointSink sink)
            throws IOException {
        if (header.count() == 0 && header.pointsEnd() - header.pointsAt() < header.recordBytes() + 3 * Long.BYTES) {
            return; // there is room for an empty table of chunks at most
        }
        LazReader reader = new LazReader(file, header, source);
        // The decoder prints stack traces of its own. The command writes to the stream that it took at its start.
        PrintStream errors = System.err;
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, ISO_8859_1));
        try {
            reader.decode(reader.settings(), dropWithheld, points, sink);
        } finally {
            System.setErr(errors);
        }
    }

    private void decode(LASzip settings, boolean dropWithheld, LasPoints points, PointSink sink) throws IOException {
        long chunksEnd = chunksEnd(settings);
        boolean endIsKnown = chunksEnd < file.byteSize();
        List<Chunk> tabled = LazChunks.of(file, header, chunksEnd, settings.chunk_size);
        List<Chunk> chunks = tabled.isEmpty() ? List.of(new Chunk(0, header.count(), chunksEnd)) : tabled;
        long[] trailing = {0};
        Relay.run(Relay.each(chunks), Math.min(chunks.size(), sink.request().threads()), () -> {
            LazDecoder decoder = new LazDecoder(file, header, settings, dropWithheld, source, points);
            return (chunk, lane) -> {
                // The decoder takes exactly the bytes that the encoder wrote, so any that are left hold more points.
                long left = decoder.decode(chunk, lane);
                if (left != 0 && chunk.to() < header.count()) {
                    throw LazDecoder.damaged(header, source, chunk.to());
                } else if (left < 0 || (left > 0 && endIsKnown)) {
                    throw source.refuse(
                            "the header claims " + header.count() + " points, but the compressed data holds more.");
                } else if (left > 0) {
                    trailing[0] = left;
                }
            };
        });
        if (trailing[0] > 0) {
            sink.note(source.name() + ": " + trailing[0] + " more bytes follow the " + header.count()
                    + " points that the header counts. If they hold points, those are not read.");
        }
    }

    private BadInputException damaged() {
        return LazDecoder.damaged(header, source, 0);
    }

    /** Returns where the table of chunks starts. A writer that could not seek, or was stopped, did not note it. */
    private long chunksEnd(LASzip settings) throws BadInputException {
        long first = header.pointsAt() + Long.BYTES;
        if (first > file.byteSize()) {
            throw damaged();
        }
        if (settings.compressor == LASzip.LASZIP_COMPRESSOR_POINTWISE) {
            return file.byteSize();
        }
        long table = file.get(INT64, header.pointsAt());
        table = table == -1 ? file.get(INT64, file.byteSize() - Long.BYTES) : table;
        if (table == header.pointsAt()) {
            return file.byteSize();
        }
        if (table < first || table > file.byteSize() - 2 * Integer.BYTES) {
            throw damaged();
        }
        long chunks = Integer.toUnsignedLong(file.get(INT32, table + Integer.BYTES));
        if (chunks > (table - first) / header.recordBytes() + 1) {
            throw damaged();
        }
        return table;
    }

    private LASzip settings() throws BadInputException {
        return settings(LasRecord.find(file, header, USER, RECORD)
                .filter(record -> record.byteSize() >= ITEM_COUNT_AT + Short.BYTES)
                .orElseThrow(
                        () -> source.refuse("is marked as LAZ, but has no record that says how it is compressed.")));
    }

    private LASzip settings(MemorySegment description) throws BadInputException {
        LASzip settings = new LASzip();
        settings.compressor = description.get(UINT16, 0);
        settings.coder = description.get(UINT16, Short.BYTES);
        settings.chunk_size = description.get(INT32, CHUNK_SIZE_AT);
        settings.num_items = description.get(UINT16, ITEM_COUNT_AT);
        settings.items = new LASitem[settings.num_items];
        LASitem.Type[] types = LASitem.Type.values();
        long at = ITEM_COUNT_AT + Short.BYTES;
        long recordBytes = 0;
        for (int i = 0; i < settings.items.length; i++, at += ITEM_BYTES) {
            if (at + ITEM_BYTES > description.byteSize() || description.get(UINT16, at) >= types.length) {
                throw source.refuse("has a kind of LAZ compression that is not known.");
            }
            int size = description.get(UINT16, at + Short.BYTES);
            settings.items[i] = new LASitem(
                    LASitem.Type.fromOrdinal(description.get(UINT16, at)),
                    size,
                    description.get(UINT16, at + 2 * Short.BYTES));
            recordBytes += size;
        }
        if (recordBytes != header.recordBytes()
                || recordBytes > LONGEST_RECORD
                || !LazDecoder.succeeds(settings::check)) {
            throw source.refuse(
                    "describes its LAZ compression wrongly, or has points of over " + LONGEST_RECORD + " bytes.");
        }
        LASitem.Type first = settings.items[0].type;
        if (first != LASitem.Type.POINT10 && first != LASitem.Type.POINT14) {
            throw source.refuse("describes its LAZ compression wrongly: its points do not start with x and y.");
        }
        return settings;
    }
}
