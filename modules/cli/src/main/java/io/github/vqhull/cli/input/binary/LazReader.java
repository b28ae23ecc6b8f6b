package io.github.vqhull.cli.input.binary;

import static io.github.vqhull.cli.input.binary.LittleEndian.INT32;
import static io.github.vqhull.cli.input.binary.LittleEndian.INT64;
import static io.github.vqhull.cli.input.binary.LittleEndian.UINT16;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.mreutegg.laszip4j.laszip.LASitem;
import com.github.mreutegg.laszip4j.laszip.LASpoint;
import com.github.mreutegg.laszip4j.laszip.LASquantizer;
import com.github.mreutegg.laszip4j.laszip.LASreadPoint;
import com.github.mreutegg.laszip4j.laszip.LASzip;
import io.github.vqhull.cli.sink.Grid;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.foreign.MemorySegment;
import java.util.function.BooleanSupplier;

/**
 * Decompresses LAZ with laszip4j's point decoder. Its file reader is not used: that picks a format by the file's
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

    private static final int POINTS_A_REDRAW = 1 << 16;

    private final MemorySegment file;
    private final LasHeader header;
    private final Source source;
    private long decoded;

    private LazReader(MemorySegment file, LasHeader header, Source source) {
        this.file = file;
        this.header = header;
        this.source = source;
    }

    /** Returns how many points were left out as withheld. */
    static long read(MemorySegment file, LasHeader header, boolean dropWithheld, Source source, PointSink sink)
            throws BadInputException {
        if (header.count() == 0 && header.pointsEnd() - header.pointsAt() < header.recordBytes() + 3 * Long.BYTES) {
            return 0; // there is room for an empty table of chunks at most
        }
        LazReader reader = new LazReader(file, header, source);
        // The decoder prints stack traces of its own. The command writes to the stream that it took at its start.
        PrintStream errors = System.err;
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, ISO_8859_1));
        try {
            return reader.decode(reader.settings(), dropWithheld, sink);
        } finally {
            System.setErr(errors);
        }
    }

    private long decode(LASzip settings, boolean dropWithheld, PointSink sink) throws BadInputException {
        long chunksEnd = chunksEnd(settings);
        SegmentBytes bytes = new SegmentBytes(file, header.pointsAt());
        LASreadPoint decoder = new LASreadPoint(
                dropWithheld
                        ? LASzip.LASZIP_DECOMPRESS_SELECTIVE_FLAGS
                        : LASzip.LASZIP_DECOMPRESS_SELECTIVE_CHANNEL_RETURNS_XY);
        LASpoint point = new LASpoint();
        if (!succeeds(() -> point.init(new LASquantizer(), settings.num_items, settings.items, null)
                && decoder.setup(settings.num_items, settings.items, settings)
                && decoder.init(bytes))) {
            throw source.refuse("has a kind of LAZ compression that is not known.");
        }
        EdgeBitRepair.applyTo(decoder);
        boolean layered = settings.compressor == LASzip.LASZIP_COMPRESSOR_LAYERED_CHUNKED;
        long leftInChunk = 0;
        long withheld = 0;
        sink.useGrid(header.grid());
        for (; decoded < header.count(); decoded++) {
            // Past its last point a decoder may go on inventing some, so the chunks' own counts are checked too.
            if (layered && leftInChunk-- == 0) {
                long countAt = bytes.tell() + (decoded == 0 ? Long.BYTES : 0) + header.recordBytes();
                if (countAt + Integer.BYTES > chunksEnd) {
                    throw damaged();
                }
                leftInChunk = Integer.toUnsignedLong(file.get(INT32, countAt)) - 1;
            }
            if (!succeeds(() -> decoder.read(point.PointRecords)) || bytes.tell() > chunksEnd) {
                throw damaged();
            }
            if (dropWithheld && point.getWithheld_flag() != 0) {
                sink.leaveOut();
                withheld++;
            } else {
                sink.add(point.get_X(), point.get_Y());
            }
            if (decoded % POINTS_A_REDRAW == 0) {
                source.progress().update(decoded, header.count());
            }
        }
        // The decoder takes exactly the bytes that the encoder wrote, so any that are left hold more points.
        long left = Math.min(chunksEnd, header.pointsEnd())
                - (decoded == 0 ? header.pointsAt() + Long.BYTES : bytes.tell());
        boolean endIsKnown = chunksEnd < file.byteSize();
        if (leftInChunk != 0 || (left > 0 && endIsKnown)) {
            throw source.refuse("the header claims " + header.count() + " points, but the compressed data holds more.");
        }
        if (left > 0) {
            sink.note(source.name() + ": " + left + " more bytes follow the " + header.count()
                    + " points that the header counts. If they hold points, those are not read.");
        }
        sink.useGrid(Grid.IDENTITY);
        return withheld;
    }

    /** On damaged data the decoder may fail in any way: it asks for arrays of any size, and recurses without end. */
    private static boolean succeeds(BooleanSupplier step) {
        try {
            return step.getAsBoolean();
        } catch (RuntimeException | AssertionError | OutOfMemoryError | StackOverflowError e) {
            return false;
        }
    }

    private BadInputException damaged() {
        return source.refuse("is cut short or damaged: the header claims " + header.count()
                + " points, but the compressed data does not hold that many. Decoding stopped after " + decoded + ".");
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
        if (recordBytes != header.recordBytes() || recordBytes > LONGEST_RECORD || !succeeds(settings::check)) {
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
