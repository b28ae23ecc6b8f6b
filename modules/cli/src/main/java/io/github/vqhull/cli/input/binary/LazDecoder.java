package io.github.vqhull.cli.input.binary;

import static io.github.vqhull.cli.input.binary.LittleEndian.INT32;

import com.github.mreutegg.laszip4j.laszip.LASitem;
import com.github.mreutegg.laszip4j.laszip.LASpoint;
import com.github.mreutegg.laszip4j.laszip.LASquantizer;
import com.github.mreutegg.laszip4j.laszip.LASreadPoint;
import com.github.mreutegg.laszip4j.laszip.LASzip;
import io.github.vqhull.cli.input.binary.LazChunks.Chunk;
import io.github.vqhull.cli.sink.Relay;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One thread's instance of laszip4j's point decoder. */
final class LazDecoder {
    private final MemorySegment file;
    private final LasHeader header;
    private final Source source;
    private final LasPoints points;
    private final boolean dropWithheld;
    private final boolean layered;
    private final SegmentBytes bytes;
    private final LASreadPoint decoder;
    private final LASpoint point = new LASpoint();
    private final @Nullable ExtraBytesRepair extraBytes;
    private final BooleanSupplier readPoint;

    LazDecoder(
            MemorySegment file,
            LasHeader header,
            LASzip settings,
            boolean dropWithheld,
            Source source,
            LasPoints points)
            throws BadInputException {
        this.file = file;
        this.header = header;
        this.source = source;
        this.points = points;
        this.dropWithheld = dropWithheld;
        layered = settings.compressor == LASzip.LASZIP_COMPRESSOR_LAYERED_CHUNKED;
        int layers = dropWithheld ? LASzip.LASZIP_DECOMPRESS_SELECTIVE_FLAGS : 0;
        boolean needsExtraBytes = false;
        for (LasField field : points.fields()) {
            layers |= field.layers();
            needsExtraBytes |= field instanceof LasField.Extra;
        }
        LASitem last = settings.items[settings.items.length - 1];
        boolean hasExtraBytes = last.type == LASitem.Type.BYTE || last.type == LASitem.Type.BYTE14;
        if (needsExtraBytes && (!hasExtraBytes || last.size != header.recordBytes() - header.standardBytes())) {
            throw source.refuse("describes its LAZ compression wrongly: the extra bytes do not fit the point format.");
        }
        bytes = new SegmentBytes(file, header.pointsAt());
        LASreadPoint reader = new LASreadPoint(layers);
        if (!succeeds(() -> point.init(new LASquantizer(), settings.num_items, settings.items, null)
                && reader.setup(settings.num_items, settings.items, settings)
                && reader.init(bytes))) {
            throw source.refuse("has a kind of LAZ compression that is not known.");
        }
        EdgeBitRepair.applyTo(reader);
        decoder = reader;
        extraBytes = needsExtraBytes
                        && last.type == LASitem.Type.BYTE
                        && settings.compressor != LASzip.LASZIP_COMPRESSOR_NONE
                ? new ExtraBytesRepair(reader)
                : null;
        readPoint = () -> reader.read(point.PointRecords);
    }

    /** Decodes one chunk, or all. Returns how many of its bytes are left, or -1 if it counts more points itself. */
    long decode(Chunk chunk, Relay.Lane lane) throws IOException {
        // Claiming to be past the target makes the decoder start afresh at the target's chunk.
        if (chunk.from() > 0 && !succeeds(() -> decoder.seek(-1, (int) chunk.from()))) {
            throw damaged(header, source, chunk.from());
        }
        List<LasField> fields = points.fields();
        long leftInChunk = 0;
        for (long next = chunk.from(); next < chunk.to(); ) {
            LasPoints.Load load = points.newLoad(chunk.to() - next);
            for (; !load.isFull(); next++) {
                // Past its last point a decoder may go on inventing some, so the chunks' own counts are checked too.
                if (layered && leftInChunk-- == 0) {
                    long countAt = bytes.tell() + (next == 0 ? Long.BYTES : 0) + header.recordBytes();
                    if (countAt + Integer.BYTES > chunk.end()) {
                        throw damaged(header, source, next);
                    }
                    leftInChunk = Integer.toUnsignedLong(file.get(INT32, countAt)) - 1;
                }
                if (!succeeds(readPoint) || bytes.tell() > chunk.end()) {
                    throw damaged(header, source, next);
                }
                if (extraBytes != null) {
                    extraBytes.follow(point);
                }
                for (int i = 0; i < fields.size(); i++) {
                    load.set(i, fields.get(i).bits(point));
                }
                load.add(point.get_X(), point.get_Y(), dropWithheld && point.getWithheld_flag() != 0);
            }
            load.passTo(lane);
        }
        long end = Math.min(chunk.end(), header.pointsEnd());
        return leftInChunk != 0
                ? -1
                : Math.max(0, end - (chunk.to() == 0 ? header.pointsAt() + Long.BYTES : bytes.tell()));
    }

    /** On damaged data the decoder may fail in any way: it asks for arrays of any size, and recurses without end. */
    static boolean succeeds(BooleanSupplier step) {
        try {
            return step.getAsBoolean();
        } catch (RuntimeException | AssertionError | OutOfMemoryError | StackOverflowError e) {
            return false;
        }
    }

    static BadInputException damaged(LasHeader header, Source source, long decoded) {
        return source.refuse("is cut short or damaged: the header claims " + header.count()
                + " points, but the compressed data does not hold that many. Decoding stopped after " + decoded + ".");
    }
}
