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
 * The public header block of LAS 1.0 to 1.4, as far as x and y need it. Every point record starts with them.
 *
 * @param size where the variable-length records begin
 * @param pointsEnd where the point records must end: at the end of the file, or at what the header puts after them
 */
record LasHeader(int size, long pointsAt, long pointsEnd, int recordBytes, long count, Grid grid, boolean compressed) {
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

    static LasHeader of(MemorySegment file, Source source) throws BadInputException {
        if (file.byteSize() < LEAST_SIZE || file.get(INT32, 0) != MAGIC) {
            throw source.refuse("is cut short, or is no LAS file: it does not start with a LAS header.");
        }
        int major = file.get(JAVA_BYTE, VERSION_AT);
        int minor = file.get(JAVA_BYTE, VERSION_AT + 1);
        if (major != 1 || minor < 0 || minor > 4) {
            throw source.refuse("has LAS version " + major + "." + minor + ", but only 1.0 to 1.4 are known.");
        }
        int size = file.get(UINT16, SIZE_AT);
        long pointsAt = Integer.toUnsignedLong(file.get(INT32, POINTS_AT));
        int recordBytes = file.get(UINT16, RECORD_BYTES_AT);
        if (size < (minor == 4 ? SIZE_OF_1_4 : LEAST_SIZE) || pointsAt < size || recordBytes < LEAST_RECORD_BYTES) {
            throw source.refuse("the LAS header is damaged: it claims " + size + " bytes for itself, and points of "
                    + recordBytes + " bytes from byte " + pointsAt + " on.");
        }
        if (pointsAt > file.byteSize()) {
            throw source.refuse("is cut short: it ends before its first point.");
        }
        long pointsEnd = file.byteSize();
        for (int at = WAVEFORMS_AT;
                minor >= 3 && at <= (minor == 4 ? EXTENDED_RECORDS_AT : WAVEFORMS_AT);
                at += Long.BYTES) {
            long next = at + Long.BYTES <= size ? file.get(INT64, at) : 0;
            pointsEnd = next > pointsAt ? Math.min(pointsEnd, next) : pointsEnd;
        }
        boolean compressed = (file.get(JAVA_BYTE, FORMAT_AT) & COMPRESSION_BITS) != 0;
        return new LasHeader(
                size, pointsAt, pointsEnd, recordBytes, count(file, minor, source), grid(file, source), compressed);
    }

    /** LAS 1.4 has two counts, and writers leave either at zero. */
    private static long count(MemorySegment file, int minor, Source source) throws BadInputException {
        long legacy = Integer.toUnsignedLong(file.get(INT32, LEGACY_COUNT_AT));
        long count = minor == 4 ? file.get(INT64, COUNT_AT) : 0;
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
