package io.github.vqhull.cli.input.binary;

import static io.github.vqhull.cli.input.binary.LittleEndian.INT64;
import static io.github.vqhull.cli.input.binary.LittleEndian.UINT16;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.foreign.MemorySegment;
import java.util.Optional;

/** Finds the variable-length records of a LAS file: the plain ones before its points, and the extended ones after. */
final class LasRecord {
    private static final int USER_AT = 2;
    private static final int USER_BYTES = 16;
    private static final int ID_AT = 18;
    private static final int LENGTH_AT = 20;
    private static final int HEADER_BYTES = 54;
    private static final int EXTENDED_HEADER_BYTES = 60;

    private LasRecord() {}

    /** Returns the content of the first whole record of this user and number. */
    static Optional<MemorySegment> find(MemorySegment file, LasHeader header, String user, int id) {
        for (long at = header.size(); at + HEADER_BYTES <= header.pointsAt(); ) {
            long length = file.get(UINT16, at + LENGTH_AT);
            if (is(file, at, user, id) && at + HEADER_BYTES + length <= header.pointsAt()) {
                return Optional.of(file.asSlice(at + HEADER_BYTES, length));
            }
            at += HEADER_BYTES + length;
        }
        for (long at = header.pointsEnd(); isExtendedAt(file, at); ) {
            long length = file.get(INT64, at + LENGTH_AT);
            if (is(file, at, user, id) && at + EXTENDED_HEADER_BYTES + length <= file.byteSize()) {
                return Optional.of(file.asSlice(at + EXTENDED_HEADER_BYTES, length));
            }
            at += EXTENDED_HEADER_BYTES + length;
        }
        return Optional.empty();
    }

    /** Says whether the bytes look like an extended record: a user's name in ASCII, and a length that can be. */
    static boolean isExtendedAt(MemorySegment file, long at) {
        if (at < 0 || at > file.byteSize() - EXTENDED_HEADER_BYTES) {
            return false;
        }
        String user = user(file, at);
        return user.length() > 1
                && user.chars().allMatch(c -> c >= ' ' && c <= '~')
                && file.get(INT64, at + LENGTH_AT) >>> 40 == 0;
    }

    private static boolean is(MemorySegment file, long at, String user, int id) {
        return file.get(UINT16, at + ID_AT) == id && user(file, at).strip().equals(user);
    }

    private static String user(MemorySegment file, long at) {
        String name = new String(file.asSlice(at + USER_AT, USER_BYTES).toArray(JAVA_BYTE), ISO_8859_1);
        return name.indexOf(0) < 0 ? name : name.substring(0, name.indexOf(0));
    }
}
