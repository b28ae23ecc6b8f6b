package io.github.vqhull.cli.input.binary;

import static io.github.vqhull.cli.input.binary.LittleEndian.UINT16;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.sink.Crs;
import java.lang.foreign.MemorySegment;

/** The horizontal coordinate system that a LAS file states, in Well-Known Text or in GeoTIFF's keys. */
final class LasCrs {
    private static final String USER = "LASF_Projection";
    private static final int WKT_RECORD = 2112;
    private static final int KEYS_RECORD = 34735;
    private static final int LONGEST_WKT = 1 << 16;

    private static final int ENCODING_AT = 6;
    private static final int USES_WKT = 1 << 4;

    /** The directory and each of its keys are four shorts: a key's number, where its value is, a count, the value. */
    private static final int KEY_BYTES = 8;

    private static final int MODEL_KEY = 1024;
    private static final int GEOGRAPHIC_KEY = 2048;
    private static final int PROJECTED_KEY = 3072;
    private static final int PROJECTED_MODEL = 1;
    private static final int USER_DEFINED = 32767;

    private LasCrs() {}

    /** A file that has both forms says in its header which one holds. */
    static Crs of(MemorySegment file, LasHeader header) {
        Crs keys = LasRecord.find(file, header, USER, KEYS_RECORD)
                .map(LasCrs::ofKeys)
                .orElse(Crs.UNKNOWN);
        if (keys.isKnown() && (file.get(UINT16, ENCODING_AT) & USES_WKT) == 0) {
            return keys;
        }
        return LasRecord.find(file, header, USER, WKT_RECORD)
                .map(LasCrs::ofWkt)
                .filter(Crs::isKnown)
                .orElse(keys);
    }

    /** A projection that the user defined has no code, and must not get that of the system it projects. */
    private static Crs ofKeys(MemorySegment keys) {
        int projected = value(keys, PROJECTED_KEY);
        boolean isProjected = projected != 0 || value(keys, MODEL_KEY) == PROJECTED_MODEL;
        int code = isProjected ? projected : value(keys, GEOGRAPHIC_KEY);
        return code < USER_DEFINED ? Crs.ofEpsg(code) : Crs.UNKNOWN;
    }

    private static int value(MemorySegment keys, int key) {
        for (long at = KEY_BYTES; at + KEY_BYTES <= keys.byteSize(); at += KEY_BYTES) {
            if (keys.get(UINT16, at) == key && keys.get(UINT16, at + Short.BYTES) == 0) {
                return keys.get(UINT16, at + 3 * Short.BYTES);
            }
        }
        return 0;
    }

    private static Crs ofWkt(MemorySegment record) {
        if (record.byteSize() > LONGEST_WKT) {
            return Crs.UNKNOWN;
        }
        String text = new String(record.toArray(JAVA_BYTE), UTF_8);
        return Crs.ofWkt(text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0)));
    }
}
