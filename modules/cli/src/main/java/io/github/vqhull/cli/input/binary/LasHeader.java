package io.github.vqhull.cli.input.binary;

import static io.github.vqhull.cli.input.binary.LittleEndian.FLOAT64;
import static io.github.vqhull.cli.input.binary.LittleEndian.INT32;
import static io.github.vqhull.cli.input.binary.LittleEndian.INT64;
import static io.github.vqhull.cli.input.binary.LittleEndian.UINT16;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import io.github.vqhull.cli.sink.Grid;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.lang.foreign.MemorySegment;

/**
 * The public header block of LAS 1.0 to 1.5, as far as the points need it. Every point record starts with x and y.
 *
 * @param size where the variable-length records begin
 * @param pointsEnd where the point records must end: at the end of the file, or at what the header puts after them
 * @param withheldBit the mask of the withheld flag in its byte, or 0 in LAS 1.0, which has no such flag
 */
record LasHeader(
        int size,
        long pointsAt,
        long pointsEnd,
        int format,
        int recordBytes,
        long count,
        Grid grid,
        boolean compressed,
        int withheldBit) {
    private static final int MAGIC = 0x4653414c; // "LASF"
    private static final int VERSION_AT = 24;
    private static final int SIZE_AT = 94;
    private static final int POINTS_AT = 96;
    private static final int FORMAT_AT = 104;
    private static final int RECORD_BYTES_AT = 105;
    private static final int LEGACY_COUNT_AT = 107;
    private static final int SCALES_AT = 131;
    private static final int OFFSETS_AT = 155;
    private static final int WAVEFORMS_AT = 227;
    private static final int EXTENDED_RECORDS_AT = 235;
    private static final int COUNT_AT = 247;
    private static final int LEAST_SIZE = 227;
    private static final int SIZE_OF_1_4 = 375;
    private static final int LEAST_RECORD_BYTES = 20;
    private static final int COMPRESSION_BITS = 0xc0;
    private static final int FIRST_EXTENDED_FORMAT = 6;
    private static final int[] STANDARD_BYTES = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};

    static LasHeader of(MemorySegment file, Source source) throws BadInputException {
        if (file.byteSize() < LEAST_SIZE || file.get(INT32, 0) != MAGIC) {
            throw source.refuse("is cut short, or is no LAS file: it does not start with a LAS header.");
        }
        int major = file.get(JAVA_BYTE, VERSION_AT);
        int minor = file.get(JAVA_BYTE, VERSION_AT + 1);
        if (major != 1 || minor < 0 || minor > 5) {
            throw source.refuse("has LAS version " + major + "." + minor + ", but only 1.0 to 1.5 are known.");
        }
        int size = file.get(UINT16, SIZE_AT);
        long pointsAt = Integer.toUnsignedLong(file.get(INT32, POINTS_AT));
        int recordBytes = file.get(UINT16, RECORD_BYTES_AT);
        if (size < (minor >= 4 ? SIZE_OF_1_4 : LEAST_SIZE) || pointsAt < size || recordBytes < LEAST_RECORD_BYTES) {
            throw source.refuse("the LAS header is damaged: it claims " + size + " bytes for itself, and points of "
                    + recordBytes + " bytes from byte " + pointsAt + " on.");
        }
        if (pointsAt > file.byteSize()) {
            throw source.refuse("is cut short: it ends before its first point.");
        }
        int format = file.get(JAVA_BYTE, FORMAT_AT) & 0xff;
        int withheldBit = (format & ~COMPRESSION_BITS) >= FIRST_EXTENDED_FORMAT ? 1 << 2 : 1 << 7;
        return new LasHeader(
                size,
                pointsAt,
                pointsEnd(file, minor, size, pointsAt),
                format & ~COMPRESSION_BITS,
                recordBytes,
                count(file, minor, source),
                grid(file, source),
                (format & COMPRESSION_BITS) != 0,
                minor == 0 ? 0 : withheldBit);
    }

    /** Says whether the point format is one of LAS 1.4's, which order their fields anew. */
    boolean isExtended() {
        return format >= FIRST_EXTENDED_FORMAT;
    }

    /** Returns where a record's extra bytes start. */
    int standardBytes() {
        return format < STANDARD_BYTES.length ? STANDARD_BYTES[format] : recordBytes;
    }

    /** Tools that rewrite a file leave stale offsets behind, so an offset counts only if a record is found there. */
    private static long pointsEnd(MemorySegment file, int minor, int size, long pointsAt) {
        long end = file.byteSize();
        int last = minor >= 4 ? EXTENDED_RECORDS_AT : WAVEFORMS_AT;
        for (int at = WAVEFORMS_AT; minor >= 3 && at <= last && at + Long.BYTES <= size; at += Long.BYTES) {
            long next = file.get(INT64, at);
            if (next >= pointsAt && LasRecord.isExtendedAt(file, next)) {
                end = Math.min(end, next);
            }
        }
        return end;
    }

    /** From 1.4 on, LAS has two counts, and writers leave either at zero. */
    private static long count(MemorySegment file, int minor, Source source) throws BadInputException {
        long legacy = Integer.toUnsignedLong(file.get(INT32, LEGACY_COUNT_AT));
        long count = minor >= 4 ? file.get(INT64, COUNT_AT) : 0;
        if (count < 0) {
            throw source.refuse("the header claims " + Long.toUnsignedString(count) + " points, which no file holds.");
        }
        if (count != 0 && legacy != 0 && count != legacy && count < 1L << Integer.SIZE) {
            throw source.refuse("the header claims " + legacy + " points in one place and " + count + " in another.");
        }
        return count != 0 ? count : legacy;
    }

    private static Grid grid(MemorySegment file, Source source) throws BadInputException {
        double[] scales = new double[2];
        double[] offsets = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            scales[axis] = file.get(FLOAT64, SCALES_AT + (long) axis * Double.BYTES);
            offsets[axis] = file.get(FLOAT64, OFFSETS_AT + (long) axis * Double.BYTES);
            if (scales[axis] == 0 || !Double.isFinite(Math.abs(scales[axis]) * 0x1p31 + Math.abs(offsets[axis]))) {
                throw source.refuse("the LAS header is damaged: " + (axis == 0 ? "x" : "y") + " has scale "
                        + scales[axis] + " and offset " + offsets[axis] + ".");
            }
        }
        return new Grid(scales[0], scales[1], offsets[0], offsets[1]);
    }
}
