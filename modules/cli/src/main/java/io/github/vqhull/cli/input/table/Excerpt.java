package io.github.vqhull.cli.input.table;

import io.github.vqhull.cli.source.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a table as one separator would split them.
 *
 * @param failure what ended the excerpt early, if anything did
 */
record Excerpt(byte separator, List<Line> lines, @Nullable BadInputException failure) {
    /** Comments do not count. A longer title needs {@code --skip-lines}. */
    static final int ROWS = 100;

    private static final int FIELDS = 100_000;

    enum Kind {
        ROW,
        COMMENT,
        /** Certainly a header, though its names may be numbers. */
        NAMES
    }

    /**
     * A row without its empty last fields, and for a comment without its mark.
     *
     * @param size how many fields it has with the empty ones
     */
    record Line(long number, Kind kind, List<String> fields, int size, boolean startsQuoted) {
        static Line of(Row row, byte separator) {
            List<String> fields = fieldsOf(row, separator);
            int size = row.size() + fields.size() - row.width();
            return new Line(row.line(), row.isComment() ? Kind.COMMENT : Kind.ROW, fields, size, row.isQuoted(0));
        }

        static Line ofNames(long number, List<String> names) {
            return new Line(number, Kind.NAMES, names, names.size(), false);
        }

        boolean comment() {
            return kind == Kind.COMMENT;
        }

        int width() {
            return fields.size();
        }

        /** Says whether any field is a number, or stands for a missing one. */
        boolean hasAValue() {
            for (int i = 0; kind == Kind.ROW && i < fields.size(); i++) {
                if (DecimalMark.isValue(fields.get(i))) {
                    return true;
                }
            }
            return false;
        }

        boolean isAllNumbers() {
            return kind == Kind.ROW && width() >= 2 && fields.stream().allMatch(DecimalMark::isNumber);
        }

        String field(int column) {
            return column < fields.size() ? fields.get(column) : "";
        }

        boolean hasNumbers(Header.Pair at) {
            return kind == Kind.ROW && DecimalMark.isNumber(field(at.x())) && DecimalMark.isNumber(field(at.y()));
        }

        /** Says whether this is a row of data, valid or not. */
        boolean hasAValue(Header.Pair at) {
            return kind == Kind.ROW && (DecimalMark.isValue(field(at.x())) || DecimalMark.isValue(field(at.y())));
        }
    }

    static Excerpt of(Rows rows, byte separator) throws IOException {
        List<Line> lines = new ArrayList<>();
        int counted = 0;
        int fields = 0;
        try {
            Row row;
            while (counted < ROWS && fields < FIELDS && (row = rows.next()) != null) {
                lines.add(Line.of(row, separator));
                counted += row.isComment() ? 0 : 1;
                fields += row.width();
            }
            return new Excerpt(separator, lines, null);
        } catch (BadInputException e) {
            return new Excerpt(separator, lines, e);
        }
    }

    /** NumPy and CloudCompare write their headers as "# x y" and "//X Y". */
    private static List<String> fieldsOf(Row row, byte separator) {
        List<String> fields = new ArrayList<>();
        for (int i = 0; i < row.width(); i++) {
            fields.add(row.text(i));
        }
        String first = fields.isEmpty() ? "" : fields.getFirst();
        if (row.isComment() || first.startsWith("//")) {
            fields.set(
                    0,
                    first.substring(Math.min(first.length(), row.isComment() ? 1 : 2))
                            .strip());
            if (separator == Rows.BLANKS && fields.getFirst().isEmpty()) {
                fields.removeFirst();
            }
        }
        return separator == Rows.BLANKS ? withUnitsJoined(fields) : fields;
    }

    /** Between blanks, "Northing (m)" is one name. */
    private static List<String> withUnitsJoined(List<String> words) {
        List<String> names = new ArrayList<>();
        for (String word : words) {
            boolean unit = (word.startsWith("(") && word.endsWith(")")) || (word.startsWith("[") && word.endsWith("]"));
            boolean joins = unit && !names.isEmpty() && names.getLast().indexOf(' ') < 0;
            names.add(joins ? names.removeLast() + " " + word : word);
        }
        return names.size() == words.size() || words.stream().anyMatch(DecimalMark::isNumber) ? words : names;
    }

    /** Returns the rows below a line, without comments. */
    List<Line> rowsAfter(long number) {
        List<Line> rows = new ArrayList<>();
        for (Line line : lines) {
            if (line.number() > number && line.kind() == Kind.ROW) {
                rows.add(line);
            }
        }
        return rows;
    }

    /** Says whether there are rows enough to judge by. */
    boolean isEnough() {
        int rows = 0;
        int fields = 0;
        for (Line line : lines) {
            rows += line.comment() ? 0 : 1;
            fields += line.fields().size();
        }
        return rows >= ROWS / 4 || fields >= FIELDS;
    }

    int countNumeric(Header.Pair at) {
        int count = 0;
        for (Line line : lines) {
            count += line.hasNumbers(at) ? 1 : 0;
        }
        return count;
    }
}
