package io.github.vqhull.cli.input.binary;

import static io.github.vqhull.cli.source.BadInputException.quote;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mreutegg.laszip4j.laszip.LASpoint;
import com.github.mreutegg.laszip4j.laszip.LASzip;
import io.github.vqhull.cli.output.Digits;
import io.github.vqhull.cli.sink.Labels;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;

/** A field of a point record to group by. It is read as its stored bits, and turned into a group's value later. */
sealed interface LasField {
    String name();

    /** Returns the layers of LAZ that hold it. */
    int layers();

    long bits(MemorySegment file, long record);

    long bits(LASpoint point);

    int valueOf(long bits, Labels labels, int column) throws BadInputException;

    /** Finds each field by its exact name, or else whatever its case and punctuation. */
    static List<LasField> named(List<String> names, MemorySegment file, LasHeader header, Source source)
            throws BadInputException {
        List<LasField> found = new ArrayList<>();
        List<LasField> all = names.isEmpty() ? List.of() : all(file, header);
        for (String name : names) {
            String key = switch (key(name)) {
                case "class" -> "classification";
                case "pointsource", "source", "sourceid" -> "pointsourceid";
                case String other -> other;
            };
            LasField match = null;
            StringJoiner known = new StringJoiner(", ");
            for (LasField field : all) {
                match = field.name().equals(name)
                                || (match == null && key(field.name()).equals(key))
                        ? field
                        : match;
                known.add(quote(field.name()));
            }
            if (match == null) {
                throw source.refuse("--group-by names no field " + quote(name) + ". The points have " + known + ".");
            }
            found.add(match);
        }
        return found;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    private static List<LasField> all(MemorySegment file, LasHeader header) {
        boolean extended = header.isExtended();
        // From LAS 1.1 on, the older formats keep three flags in the byte of the class.
        int classMask = extended || header.withheldBit() == 0 ? 0xff : 0x1f;
        int sourceAt = extended ? 20 : 18;
        List<LasField> fields = new ArrayList<>(List.of(
                new Standard(
                        "classification",
                        extended ? 16 : 15,
                        classMask,
                        LASzip.LASZIP_DECOMPRESS_SELECTIVE_CLASSIFICATION,
                        LASpoint::get_classification),
                new Standard("return_number", 14, extended ? 0xf : 0x7, 0, LASpoint::get_return_number),
                new Standard(
                        "user_data", 17, 0xff, LASzip.LASZIP_DECOMPRESS_SELECTIVE_USER_DATA, LASpoint::get_user_data)));
        if (header.recordBytes() >= sourceAt + Short.BYTES) {
            fields.add(new Standard(
                    "point_source_id",
                    sourceAt,
                    0xffff,
                    LASzip.LASZIP_DECOMPRESS_SELECTIVE_POINT_SOURCE,
                    LASpoint::get_point_source_ID));
        }
        LasRecord.find(file, header, "LASF_Spec", 4).ifPresent(record -> Extra.addAll(record, header, fields));
        return fields;
    }

    /** A field that every point format has, within two bytes. */
    record Standard(String name, int at, int mask, int layers, ToIntFunction<LASpoint> decoded) implements LasField {
        @Override
        public long bits(MemorySegment file, long record) {
            return file.get(LittleEndian.UINT16, record + at) & mask;
        }

        @Override
        public long bits(LASpoint point) {
            return decoded.applyAsInt(point) & mask;
        }

        @Override
        public int valueOf(long bits, Labels labels, int column) throws BadInputException {
            return labels.valueOf(column, bits);
        }
    }

    /** A number among the extra bytes. The value that its description gives for "no data" is the empty group. */
    final class Extra implements LasField {
        private static final int DESCRIPTION_BYTES = 192;
        private static final int TYPE_AT = 2;
        private static final int OPTIONS_AT = 3;
        private static final int NAME_AT = 4;
        private static final int NAME_BYTES = 32;
        private static final int NO_DATA_AT = 40;
        private static final int SCALE_AT = 112;
        private static final int OFFSET_AT = 136;
        private static final int HAS_NO_DATA = 1;
        private static final int HAS_SCALE = 1 << 3;
        private static final int HAS_OFFSET = 1 << 4;

        /** Types 1 to 8 are integers of these sizes, unsigned and signed in turn. Those past 10 are pairs and triples. */
        private static final int[] SIZES = {1, 1, 2, 2, 4, 4, 8, 8, 4, 8};

        private static final int UNSIGNED_LONG = 7;
        private static final int FLOAT = 9;
        private static final int DOUBLE = 10;

        private final String name;
        private final int type;
        private final int start;
        private final int at;
        private final boolean hasNoData;
        private final long noData;
        private final double scale;
        private final double offset;

        private Extra(MemorySegment description, int type, int start, LasHeader header) {
            String padded = new String(description.asSlice(NAME_AT, NAME_BYTES).toArray(JAVA_BYTE), UTF_8) + '\0';
            int options = description.get(JAVA_BYTE, OPTIONS_AT);
            name = padded.substring(0, padded.indexOf(0)).strip();
            this.type = type;
            this.start = start;
            at = header.standardBytes() + start;
            hasNoData = (options & HAS_NO_DATA) != 0;
            long stated = description.get(LittleEndian.INT64, NO_DATA_AT);
            noData = type == FLOAT ? Float.floatToRawIntBits((float) Double.longBitsToDouble(stated)) : stated;
            scale = (options & HAS_SCALE) != 0 ? description.get(LittleEndian.FLOAT64, SCALE_AT) : 1;
            offset = (options & HAS_OFFSET) != 0 ? description.get(LittleEndian.FLOAT64, OFFSET_AT) : 0;
        }

        private static void addAll(MemorySegment record, LasHeader header, List<LasField> fields) {
            int start = 0;
            for (long from = 0; from + DESCRIPTION_BYTES <= record.byteSize(); from += DESCRIPTION_BYTES) {
                MemorySegment description = record.asSlice(from, DESCRIPTION_BYTES);
                int type = description.get(JAVA_BYTE, TYPE_AT) & 0xff;
                int size = type == 0
                        ? description.get(JAVA_BYTE, OPTIONS_AT) & 0xff
                        : SIZES[(type - 1) % SIZES.length] * (1 + (type - 1) / SIZES.length);
                if (type > 3 * SIZES.length || start + size > header.recordBytes() - header.standardBytes()) {
                    return;
                }
                if (type >= 1 && type <= SIZES.length) {
                    fields.add(new Extra(description, type, start, header));
                }
                start += size;
            }
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public int layers() {
            return LASzip.LASZIP_DECOMPRESS_SELECTIVE_EXTRA_BYTES;
        }

        @Override
        public long bits(MemorySegment file, long record) {
            long bits = 0;
            for (int i = SIZES[type - 1] - 1; i >= 0; i--) {
                bits = bits << 8 | (file.get(JAVA_BYTE, record + at + i) & 0xff);
            }
            return bits;
        }

        @Override
        public long bits(LASpoint point) {
            long bits = 0;
            for (int i = SIZES[type - 1] - 1; i >= 0; i--) {
                bits = bits << 8 | (point.get_attributeUByte(start + i) & 0xff);
            }
            return bits;
        }

        @Override
        public int valueOf(long bits, Labels labels, int column) throws BadInputException {
            int unused = Long.SIZE - 8 * SIZES[type - 1];
            long stored = type % 2 == 0 || type == FLOAT ? bits << unused >> unused : bits;
            boolean huge = type == UNSIGNED_LONG && stored < 0;
            String text;
            if (hasNoData && stored == noData) {
                text = "";
            } else if (type < FLOAT && scale == 1 && offset == 0) {
                if (!huge) {
                    return labels.valueOf(column, stored);
                }
                text = Long.toUnsignedString(stored);
            } else {
                double value = offset
                        + scale
                                * switch (type) {
                                    case FLOAT -> Float.intBitsToFloat((int) stored);
                                    case DOUBLE -> Double.longBitsToDouble(stored);
                                    default -> (double) stored + (huge ? 0x1p64 : 0);
                                };
                if (value == (int) value) {
                    return labels.valueOf(column, (int) value);
                }
                text = Double.isFinite(value) ? Digits.of(value) : Double.toString(value);
            }
            byte[] bytes = text.getBytes(UTF_8);
            return labels.valueOf(column, bytes, 0, bytes.length);
        }
    }
}
