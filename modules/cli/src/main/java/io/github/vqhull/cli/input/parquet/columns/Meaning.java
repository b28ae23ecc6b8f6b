package io.github.vqhull.cli.input.parquet.columns;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.output.Digits;
import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.source.Limits;
import io.github.vqhull.cli.source.Numerals;
import io.github.vqhull.cli.source.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.UUID;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;

/** What a column's stored values stand for, as numbers and as text. A value is a range of bytes in the plain encoding. */
public final class Meaning {
    /** Bytes that nothing explains may still be text, as old writers left it. */
    public enum Kind {
        BOOLEAN,
        INTEGER,
        UNSIGNED,
        DECIMAL,
        HALF,
        FLOAT,
        DOUBLE,
        DATE,
        TIME,
        TIMESTAMP,
        UUID,
        TEXT,
        BYTES
    }

    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final long DAY_NANOS = 86_400_000_000_000L;

    /** Doubles hold the integers up to this, and the powers of ten up to that. */
    private static final long EXACT_INTEGER = 1L << 53;

    private static final int EXACT_POWER = 22;

    private final Type type;
    private final Kind kind;
    private final int scale;
    private final double divisor;
    private final ChronoUnit unit;
    private final boolean utc;

    public Meaning(Leaf leaf) {
        SchemaElement element = leaf.element();
        LogicalType logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
        String converted =
                element.isSetConverted_type() ? element.getConverted_type().name() : "";
        type = leaf.type();
        scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : element.getScale();
        divisor = Math.pow(10, scale);
        boolean decimal = (logical.isSetDECIMAL() || element.getConverted_type() == ConvertedType.DECIMAL)
                && scale >= 0
                && scale <= Limits.WORD;
        kind = switch (type) {
            case BOOLEAN -> Kind.BOOLEAN;
            case FLOAT -> Kind.FLOAT;
            case DOUBLE -> Kind.DOUBLE;
            case INT96 -> Kind.TIMESTAMP;
            case INT32, INT64 -> decimal ? Kind.DECIMAL : ofInteger(logical, converted, type);
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> decimal ? Kind.DECIMAL : ofBytes(logical, converted, leaf.width());
        };
        TimeUnit stated = logical.isSetTIMESTAMP()
                ? logical.getTIMESTAMP().getUnit()
                : logical.isSetTIME() ? logical.getTIME().getUnit() : new TimeUnit();
        unit = stated.isSetNANOS()
                ? ChronoUnit.NANOS
                : stated.isSetMILLIS() || converted.endsWith("MILLIS") ? ChronoUnit.MILLIS : ChronoUnit.MICROS;
        utc = !logical.isSetTIMESTAMP() || logical.getTIMESTAMP().isIsAdjustedToUTC();
    }

    private static Kind ofInteger(LogicalType logical, String converted, Type type) {
        if (type == Type.INT32 && (logical.isSetDATE() || converted.equals("DATE"))) {
            return Kind.DATE;
        } else if (logical.isSetTIMESTAMP() || converted.startsWith("TIMESTAMP")) {
            return Kind.TIMESTAMP;
        } else if (logical.isSetTIME() || converted.startsWith("TIME")) {
            return Kind.TIME;
        }
        boolean unsigned = logical.isSetINTEGER() ? !logical.getINTEGER().isIsSigned() : converted.startsWith("UINT");
        return unsigned ? Kind.UNSIGNED : Kind.INTEGER;
    }

    private static Kind ofBytes(LogicalType logical, String converted, int width) {
        if (logical.isSetFLOAT16() && width == Short.BYTES) {
            return Kind.HALF;
        } else if (logical.isSetUUID() && width == 2 * Long.BYTES) {
            return Kind.UUID;
        }
        boolean text = logical.isSetSTRING() || logical.isSetENUM() || logical.isSetJSON();
        return text || converted.equals("UTF8") || converted.equals("ENUM") || converted.equals("JSON")
                ? Kind.TEXT
                : Kind.BYTES;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isNumber() {
        return switch (kind) {
            case INTEGER, UNSIGNED, DECIMAL, HALF, FLOAT, DOUBLE -> true;
            case BOOLEAN, DATE, TIME, TIMESTAMP, UUID, TEXT, BYTES -> false;
        };
    }

    /** Only for a column of 32-bit or 64-bit integers. */
    public long integer(byte[] bytes, int from) {
        if (type == Type.INT64) {
            return Words.longAt(bytes, from);
        }
        return kind == Kind.UNSIGNED ? Integer.toUnsignedLong(Words.intAt(bytes, from)) : Words.intAt(bytes, from);
    }

    /** Rounds decimals correctly. Returns NaN for what is no number, and for an integer that no double holds. */
    public double number(byte[] bytes, int from, int to) {
        return switch (kind) {
            case DOUBLE -> Double.longBitsToDouble(Words.longAt(bytes, from));
            case FLOAT -> Float.intBitsToFloat(Words.intAt(bytes, from));
            case HALF -> Float.float16ToFloat((short) ((bytes[from] & 0xff) | bytes[from + 1] << 8));
            case INTEGER, UNSIGNED -> {
                long value = integer(bytes, from);
                boolean exact = (long) (double) value == value && value != Long.MAX_VALUE;
                yield exact && (value >= 0 || kind == Kind.INTEGER) ? (double) value : Double.NaN;
            }
            case DECIMAL -> {
                long digits = type == Type.INT32 || type == Type.INT64 ? integer(bytes, from) : Long.MAX_VALUE;
                if (digits >= -EXACT_INTEGER && digits <= EXACT_INTEGER && scale <= EXACT_POWER) {
                    yield (double) digits / divisor;
                }
                yield to - from > Limits.WORD
                        ? Double.NaN
                        : decimal(bytes, from, to).doubleValue();
            }
            case TEXT, BYTES -> Numerals.parse(bytes, from, to);
            case BOOLEAN, DATE, TIME, TIMESTAMP, UUID -> Double.NaN;
        };
    }

    /** Times are as in ISO 8601, and bytes that are not UTF-8 become hex digits. */
    public String text(byte[] bytes, int from, int to) {
        return switch (kind) {
            case BOOLEAN -> Boolean.toString(bytes[from] != 0);
            case INTEGER -> Long.toString(integer(bytes, from));
            case UNSIGNED -> Long.toUnsignedString(integer(bytes, from));
            case DECIMAL ->
                to - from > Limits.WORD ? "NaN" : decimal(bytes, from, to).toPlainString();
            case HALF, FLOAT -> digits(Double.parseDouble(Float.toString((float) number(bytes, from, to))));
            case DOUBLE -> digits(number(bytes, from, to));
            case DATE -> LocalDate.ofEpochDay(integer(bytes, from)).toString();
            case TIME -> DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(integer(bytes, from), unit));
            case TIMESTAMP -> {
                String instant = instant(bytes, from).toString();
                yield utc ? instant : instant.substring(0, instant.length() - "Z".length());
            }
            case UUID -> {
                ByteBuffer halves = ByteBuffer.wrap(bytes, from, to - from);
                yield new UUID(halves.getLong(), halves.getLong()).toString();
            }
            case TEXT, BYTES -> {
                String text = new String(bytes, from, to - from, UTF_8);
                boolean sound = (kind == Kind.TEXT && text.indexOf('\uFFFD') < 0) || isText(text, bytes, from, to);
                yield sound ? text : HexFormat.of().formatHex(bytes, from, to);
            }
        };
    }

    /** A whole double keeps its decimal point, so that its column stays one of doubles. */
    public Attribute attribute(String name, byte[] bytes, int from, int to) {
        String text = text(bytes, from, to);
        if (!isNumber() || !Numerals.isDigit(text.charAt(text.length() - 1))) {
            return new Attribute(name, kind == Kind.BOOLEAN ? Attribute.Kind.BOOLEAN : Attribute.Kind.TEXT, text);
        }
        boolean floating = kind == Kind.DOUBLE || kind == Kind.FLOAT || kind == Kind.HALF;
        boolean whole = floating && text.indexOf('.') < 0 && text.indexOf('e') < 0;
        return new Attribute(name, Attribute.Kind.NUMBER, whole ? text + ".0" : text);
    }

    private boolean isText(String text, byte[] bytes, int from, int to) {
        byte[] again = text.getBytes(UTF_8);
        return Arrays.equals(again, 0, again.length, bytes, from, to) && (kind == Kind.TEXT || text.indexOf(0) < 0);
    }

    private static String digits(double value) {
        return Double.isFinite(value) ? Digits.of(value) : Double.toString(value);
    }

    private BigDecimal decimal(byte[] bytes, int from, int to) {
        if (type == Type.INT32 || type == Type.INT64) {
            return BigDecimal.valueOf(integer(bytes, from), scale);
        }
        return new BigDecimal(from == to ? BigInteger.ZERO : new BigInteger(bytes, from, to - from), scale);
    }

    private Instant instant(byte[] bytes, int from) {
        if (type != Type.INT96) {
            return Instant.EPOCH.plus(integer(bytes, from), unit);
        }
        return Instant.EPOCH
                .plus(Words.intAt(bytes, from + Long.BYTES) - JULIAN_DAY_OF_1970, ChronoUnit.DAYS)
                .plusNanos(Words.longAt(bytes, from) % DAY_NANOS);
    }
}
