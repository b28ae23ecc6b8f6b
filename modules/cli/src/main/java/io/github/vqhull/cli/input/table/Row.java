package io.github.vqhull.cli.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of a row as ranges of bytes, without the spaces around them. One object serves every row in turn. */
final class Row {
    /** Marks the end of a text file under DOS. */
    private static final byte CONTROL_Z = 0x1a;

    private final String file;
    private final BitSet quoted = new BitSet();
    private byte[] bytes = new byte[0];
    private int[] bounds = new int[16];
    private int size;
    private int width;
    private long line;
    private int column;
    private boolean comment;
    private @Nullable List<Attribute> members;

    Row(String file) {
        this.file = file;
    }

    void begin(byte[] text, long firstLine, boolean isComment) {
        bytes = text;
        line = firstLine;
        comment = isComment;
        size = 0;
        width = 0;
        quoted.clear();
    }

    /** Places rows that share a line, as JSON records may. */
    void setColumn(int first) {
        column = first;
    }

    /** Keeps a JSON record's members with their types, or null for any other row. */
    void setMembers(@Nullable List<Attribute> typed) {
        members = typed;
    }

    @Nullable
    List<Attribute> members() {
        return members;
    }

    /** Adds the bytes between two quotation marks, in which such a mark is still written twice. */
    void addQuoted(int start, int end) throws BadInputException {
        quoted.set(size);
        add(start, end);
    }

    boolean isQuoted(int field) {
        return quoted.get(field);
    }

    boolean hasQuotedField() {
        return !quoted.isEmpty();
    }

    void add(int start, int end) throws BadInputException {
        if (2 * size == bounds.length) {
            if (size >= Limits.COLUMNS) {
                throw new BadInputException(
                        place(), "the row has more than the limit of " + Limits.COLUMNS + " columns.");
            }
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        int from = start;
        int to = end;
        while (from < to && isSpace(bytes[from])) {
            from++;
        }
        while (from < to && isSpace(bytes[to - 1])) {
            to--;
        }
        bounds[2 * size] = from;
        bounds[2 * size + 1] = to;
        size++;
        if (from < to) {
            width = size;
        }
    }

    static boolean isSpace(byte b) {
        return b <= ' ' && (b == ' ' || b == '\t' || b == '\f' || b == CONTROL_Z);
    }

    int size() {
        return size;
    }

    /** Returns the number of fields without the empty ones at the end. */
    int width() {
        return width;
    }

    boolean isBlank() {
        return width == 0;
    }

    /** Says whether the line starts with the comment character, which is part of its first field. */
    boolean isComment() {
        return comment;
    }

    long line() {
        return line;
    }

    String place() {
        return file + ":" + line + (column > 0 ? ":" + column : "");
    }

    byte[] bytes() {
        return bytes;
    }

    int start(int field) {
        return bounds[2 * field];
    }

    int end(int field) {
        return bounds[2 * field + 1];
    }

    /** Bytes that are not UTF-8 become U+FFFD. */
    String text(int field) {
        return quoted.get(field) ? written(field).replace("\"\"", "\"") : written(field);
    }

    boolean isUtf8(int field) {
        byte[] again = written(field).getBytes(UTF_8);
        return Arrays.equals(again, 0, again.length, bytes, start(field), end(field));
    }

    private String written(int field) {
        return new String(bytes, start(field), end(field) - start(field), UTF_8);
    }

    BadInputException tooLong() {
        return new BadInputException(
                place(),
                "the row is longer than the limit of " + Limits.ROW_BYTES + " bytes, or has an unclosed quote.");
    }
}
