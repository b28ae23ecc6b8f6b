package io.github.vqhull.wkb;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Reads geometries in ISO's Well-Known Binary or in PostGIS's extension of it, one at a time and on one thread. No count
 * is trusted further than the bytes that follow it, so time and memory are bounded by the value's length.
 */
public final class WkbReader {
    /** Takes each geometry, and only once all of it has proved sound. */
    public interface Listener {
        /**
         * Takes one geometry.
         *
         * @param srid 0 if the geometry names none
         * @param xy x and y in turn, as stored, so perhaps not finite; the next geometry overwrites them
         * @param points 0 for an empty geometry
         */
        void geometry(int srid, double[] xy, int points) throws IOException;
    }

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final int MOST_LEVELS = 200;

    private static final int HAS_Z = 0x8000_0000;
    private static final int HAS_M = 0x4000_0000;
    private static final int HAS_SRID = 0x2000_0000;

    /** A byte order, a type and a count of nothing. */
    private static final int LEAST_BYTES = 9;

    private static final int POINT = 1;
    private static final int LINE_STRING = 2;
    private static final int POLYGON = 3;
    private static final int MULTI_POINT = 4;
    private static final int MULTI_LINE_STRING = 5;
    private static final int MULTI_POLYGON = 6;
    private static final int COLLECTION = 7;
    private static final int CIRCULAR_STRING = 8;
    private static final int COMPOUND_CURVE = 9;
    private static final int CURVE_POLYGON = 10;
    private static final int MULTI_CURVE = 11;
    private static final int MULTI_SURFACE = 12;
    private static final int POLYHEDRAL_SURFACE = 15;
    private static final int TIN = 16;
    private static final int TRIANGLE = 17;

    private final Listener listener;
    private byte[] decoded = new byte[0];
    private byte[] bytes = decoded;
    private double[] xy = new double[32];
    private int position;
    private int end;
    private int points;
    private int srid;
    private boolean bigEndian;

    public WkbReader(Listener listener) {
        this.listener = listener;
    }

    /** Says whether text is hex digits that start as a geometry does, perhaps after {@code \x} or {@code 0x}. */
    public static boolean looksLikeHex(byte[] text, int from, int to) {
        int start = afterPrefix(text, from, to);
        for (int i = start; i < to; i++) {
            if (!HexFormat.isHexDigit(text[i])) {
                return false;
            }
        }
        if (to - start < 2 * LEAST_BYTES || hexByte(text, start) > 1) {
            return false;
        }
        int type = 0;
        for (int i = 1; i <= Integer.BYTES; i++) {
            type = type << 8 | hexByte(text, start + 2 * i);
        }
        int iso = isoCode(hexByte(text, start) == 0 ? type : Integer.reverseBytes(type));
        return iso < 4000 && iso % 1000 >= POINT && iso % 1000 <= TRIANGLE;
    }

    /** Reads one geometry from hex digits, perhaps after {@code \x} or {@code 0x}. */
    public void readHex(byte[] text, int from, int to) throws IOException, BadWkbException {
        int start = afterPrefix(text, from, to);
        int length = (to - start) / 2;
        if (decoded.length < length) {
            decoded = new byte[length + length / 2];
        }
        for (int i = start; i < to; i++) {
            if (!HexFormat.isHexDigit(text[i])) {
                throw new BadWkbException("the WKB has a character that is no hex digit.");
            }
        }
        if ((to - start) % 2 != 0) {
            throw new BadWkbException("the WKB has an odd number of hex digits, so it is cut short.");
        }
        for (int i = 0; i < length; i++) {
            decoded[i] = (byte) hexByte(text, start + 2 * i);
        }
        read(decoded, 0, length);
    }

    /** Reads one geometry, which must fill the range. */
    public void read(byte[] value, int from, int to) throws IOException, BadWkbException {
        bytes = value;
        position = from;
        end = to;
        points = 0;
        srid = 0;
        geometry(0);
        if (position != end) {
            throw new BadWkbException("the WKB has " + (end - position) + " more bytes than its geometry needs.");
        }
        listener.geometry(srid, xy, points);
    }

    private static int afterPrefix(byte[] text, int from, int to) {
        boolean prefixed = to - from >= 2 && (text[from] == '\\' || text[from] == '0') && (text[from + 1] | 32) == 'x';
        return prefixed ? from + 2 : from;
    }

    private static int hexByte(byte[] text, int at) {
        return HexFormat.fromHexDigit(text[at]) << 4 | HexFormat.fromHexDigit(text[at + 1]);
    }

    private static int isoCode(int type) {
        return type & ~(HAS_Z | HAS_M | HAS_SRID);
    }

    private void geometry(int depth) throws BadWkbException {
        if (depth >= MOST_LEVELS) {
            throw new BadWkbException("the WKB is nested deeper than the limit of " + MOST_LEVELS + ".");
        }
        need(1);
        int order = bytes[position++];
        if (order != 0 && order != 1) {
            throw new BadWkbException("the WKB's byte order is " + (order & 0xff) + ", and not 0 or 1.");
        }
        bigEndian = order == 0;
        int type = integer();
        int iso = isoCode(type);
        int thousands = iso / 1000;
        if (thousands > 3) {
            throw unknown(iso);
        }
        boolean z = (type & HAS_Z) != 0 || (thousands & 1) != 0;
        boolean m = (type & HAS_M) != 0 || (thousands & 2) != 0;
        int stride = Double.BYTES * (2 + (z ? 1 : 0) + (m ? 1 : 0));
        if ((type & HAS_SRID) != 0) {
            declare(integer());
        }
        switch (iso % 1000) {
            case POINT -> {
                need(stride);
                positions(1, stride);
                if (Double.isNaN(xy[2 * points - 2]) && Double.isNaN(xy[2 * points - 1])) {
                    points--; // this is how an empty point is stored
                }
            }
            case LINE_STRING -> positions(count(stride, "points"), stride);
            case POLYGON, TRIANGLE -> {
                for (int rings = count(Integer.BYTES, "rings"); rings > 0; rings--) {
                    positions(count(stride, "points"), stride);
                }
            }
            case MULTI_POINT,
                    MULTI_LINE_STRING,
                    MULTI_POLYGON,
                    COLLECTION,
                    COMPOUND_CURVE,
                    CURVE_POLYGON,
                    MULTI_CURVE,
                    MULTI_SURFACE,
                    POLYHEDRAL_SURFACE,
                    TIN -> {
                for (int members = count(LEAST_BYTES, "members"); members > 0; members--) {
                    geometry(depth + 1);
                }
            }
            case CIRCULAR_STRING -> {
                if (integer() != 0) {
                    throw new BadWkbException(
                            "the hull of an arc is no polygon. Turn arcs into lines first, as ST_CurveToLine does.");
                }
            }
            default -> throw unknown(iso);
        }
    }

    private static BadWkbException unknown(int iso) {
        return new BadWkbException("the WKB's type is " + iso + ", which is no known geometry.");
    }

    /** PostGIS writes 0, and once wrote -1, for a system that is not known. */
    private void declare(int declared) throws BadWkbException {
        if (declared > 0 && srid != 0 && declared != srid) {
            throw new BadWkbException("the WKB has both SRID " + srid + " and SRID " + declared + ".");
        }
        srid = Math.max(srid, declared);
    }

    private void positions(int count, int stride) {
        if (2 * (points + count) > xy.length) {
            xy = Arrays.copyOf(xy, Math.max(2 * xy.length, 2 * (points + count)));
        }
        for (int i = points; i < points + count; i++, position += stride) {
            xy[2 * i] = number(position);
            xy[2 * i + 1] = number(position + Double.BYTES);
        }
        points += count;
    }

    private double number(int at) {
        long bits = (long) LONGS.get(bytes, at);
        return Double.longBitsToDouble(bigEndian ? Long.reverseBytes(bits) : bits);
    }

    private int count(int leastBytesEach, String things) throws BadWkbException {
        long count = Integer.toUnsignedLong(integer());
        if (count * leastBytesEach > end - position) {
            throw new BadWkbException(
                    "the WKB claims " + count + " " + things + ", but only " + (end - position) + " bytes follow.");
        }
        return (int) count;
    }

    private int integer() throws BadWkbException {
        need(Integer.BYTES);
        int bits = (int) INTS.get(bytes, position);
        position += Integer.BYTES;
        return bigEndian ? Integer.reverseBytes(bits) : bits;
    }

    private void need(int count) throws BadWkbException {
        if (end - position < count) {
            throw new BadWkbException("the WKB is cut short.");
        }
    }
}
