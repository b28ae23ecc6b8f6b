package io.github.vqhull.cli.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.input.geometry.GeometryValue;
import io.github.vqhull.cli.input.table.Excerpt.Line;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides where a field that starts with a quotation mark ends. RFC 4180 holds, except between tabs: many such files
 * use no quoting, and there a mark is text if it would be malformed or would swallow other fields or rows. No CSV
 * library decides that field by field.
 */
final class Quotes {
    /** The mark opens no quoted field. */
    static final int TEXT = -1;

    /** The answer lies beyond the bytes that are at hand. */
    static final int NEEDS_MORE = -2;

    /** What the bytes at hand are. */
    enum Reach {
        /** More may follow. */
        PART,
        /** The file ends with them. */
        ALL,
        /** They are whole lines from the middle of a file, of which only the current one may be looked at. */
        LINE
    }

    private final byte separator;
    private final boolean mayBeText;
    private final @Nullable Layout layout;
    private final Consumer<String> notes;
    private boolean noted;

    /** The layout is null while it is still being worked out. */
    Quotes(Dialect dialect, @Nullable Layout layout, Consumer<String> notes) {
        separator = dialect.separator();
        mayBeText = separator == '\t' && dialect.quoted() == null;
        this.layout = layout;
        this.notes = notes;
    }

    /**
     * Returns the index of the closing mark, {@link #TEXT} or {@link #NEEDS_MORE}.
     *
     * @param start where the row starts
     * @param limit where the bytes end; a line end stands there or just before
     * @param afterQuoted whether the row before had a quoted field
     */
    int close(Row row, int start, int open, int limit, Reach reach, boolean afterQuoted) throws BadInputException {
        byte[] bytes = row.bytes();
        int last = Math.min(limit, start + Limits.ROW_BYTES);
        boolean hasLineEnd = false;
        boolean hasSeparator = false;
        int close = open + 1;
        for (; close < last && (bytes[close] != '"' || bytes[close + 1] == '"'); close++) {
            byte b = bytes[close];
            if (b == '"') {
                close++;
            } else if (!isLineEnd(b)) {
                hasSeparator |= b == separator;
            } else if (row.isComment() || reach == Reach.LINE) {
                return row.isComment() ? TEXT : NEEDS_MORE;
            } else {
                hasLineEnd = true;
            }
        }
        if (close >= last) {
            return last == limit && reach == Reach.PART ? NEEDS_MORE : malformed(row, last < limit);
        }
        int after = afterSpaces(bytes, close + 1, separator);
        if (bytes[after] != separator && !isLineEnd(bytes[after])) {
            return malformed(row, false);
        }
        if (!hasLineEnd && !(hasSeparator && mayBeText)) {
            return close;
        }
        int end = after;
        while (!isLineEnd(bytes[end])) {
            end++;
        }
        if (end >= limit && reach == Reach.PART) {
            return end - start > Limits.ROW_BYTES ? malformed(row, true) : NEEDS_MORE;
        }
        if (!hasLineEnd) {
            Line literal = literal(bytes, start, end);
            if (layout != null && literal.size() == layout.size() && isRow(literal)) {
                return TEXT;
            }
            if (swallowsARow(bytes, start, end, open, close)) {
                if (reach == Reach.LINE) {
                    return NEEDS_MORE; // the line's number is not known here
                }
                noteOnce(row, "a quoted field takes in what looks like a point, which is not read.");
            }
            return close;
        }
        return swallowsARow(bytes, start, end, open, close) && isTextAfterAll(row, afterQuoted) ? TEXT : close;
    }

    static int afterSpaces(byte[] bytes, int from, byte separator) {
        int at = from;
        while (bytes[at] != separator && Row.isSpace(bytes[at])) {
            at++;
        }
        return at;
    }

    private int malformed(Row row, boolean tooLong) throws BadInputException {
        if (mayBeText || row.isComment()) {
            return TEXT;
        }
        throw tooLong
                ? row.tooLong()
                : new BadInputException(
                        row.place(),
                        "a quote is not closed, or has text after it. A quote inside a quoted field is written twice."
                                + " If the table uses no quoting, use --quote none.");
    }

    /** Both readings are well formed, so the user hears which was taken. */
    private boolean isTextAfterAll(Row row, boolean afterQuoted) {
        boolean text = mayBeText && !afterQuoted;
        noteOnce(
                row,
                text
                        ? "a quotation mark is taken as text, because the lines up to the next one look like rows."
                        : "a quoted field takes in lines that look like rows, and their points are not read.");
        return text;
    }

    private void noteOnce(Row row, String doubt) {
        if (!noted) {
            noted = true;
            notes.accept(row.place() + ": " + doubt + " Settle it with --quote none or --quote '\"'.");
        }
    }

    /** Whether the marks enclose a coordinate of one of the lines, were those read as rows without quoting. */
    private boolean swallowsARow(byte[] bytes, int start, int end, int open, int close) {
        for (int from = start, i = start; i <= end; i++) {
            if (isLineEnd(bytes[i])) {
                if (hasCoordinate(literal(bytes, from, i, open, close), literal(bytes, from, i))) {
                    return true;
                }
                from = i + 1;
            }
        }
        return false;
    }

    /** A line of full width counts even if its other coordinate is missing, since such a row must be reported. */
    private boolean hasCoordinate(Line enclosed, Line line) {
        if (layout == null) {
            return isRow(line)
                    && enclosed.fields().stream()
                            .anyMatch(field -> DecimalMark.isNumber(field) || GeometryValue.holds(field));
        } else if (layout.isGeometry()) {
            return enclosed.fields().stream().anyMatch(GeometryValue::holds);
        }
        return (DecimalMark.isNumber(enclosed.field(layout.at().x()))
                        || DecimalMark.isNumber(enclosed.field(layout.at().y())))
                && (isRow(line) || line.size() == layout.size());
    }

    private boolean isRow(Line line) {
        if (layout == null) {
            return line.fields().stream().filter(DecimalMark::isNumber).count() >= 2
                    || line.fields().stream().anyMatch(GeometryValue::holds);
        }
        return layout.isGeometry() ? GeometryValue.holds(line.field(layout.at().x())) : line.hasNumbers(layout.at());
    }

    /** Splits a line as if quotation marks were text. */
    private Line literal(byte[] bytes, int start, int end) {
        return literal(bytes, start, end, start - 1, end);
    }

    /** The same, but fields that do not lie between the two marks are empty. */
    private Line literal(byte[] bytes, int start, int end, int open, int close) {
        List<String> fields = new ArrayList<>();
        for (int from = start, i = start; i <= end && fields.size() <= Limits.COLUMNS; i++) {
            if (i == end || bytes[i] == separator) {
                fields.add(from > open && i <= close ? new String(bytes, from, i - from, UTF_8).strip() : "");
                from = i + 1;
            }
        }
        return new Line(0, Excerpt.Kind.ROW, fields, fields.size(), false);
    }

    private static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }
}
