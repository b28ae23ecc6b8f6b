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
    private static final int ROWS = 100;

    private static final int FIELDS = 100_000;

    /** A row without its empty last fields, and for a comment without its mark. */
    record Line(long number, List<String> fields, boolean comment) {
        String field(int column) {
            return column < fields.size() ? fields.get(column) : "";
        }

        boolean hasNumbers(Header.Pair at) {
            return !comment && DecimalMark.isNumber(field(at.x())) && DecimalMark.isNumber(field(at.y()));
        }

        /** Says whether this is a row of data, valid or not. */
        boolean hasAValue(Header.Pair at) {
            return !comment && (DecimalMark.isValue(field(at.x())) || DecimalMark.isValue(field(at.y())));
        }
    }

    static Excerpt of(Rows rows, byte separator) throws IOException {
        List<Line> lines = new ArrayList<>();
        int counted = 0;
        int fields = 0;
        try {
            Row row;
            while (counted < ROWS && fields < FIELDS && (row = rows.next()) != null) {
                lines.add(new Line(row.line(), fieldsOf(row, separator), row.isComment()));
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
        String first = fields.getFirst();
        if (row.isComment() || first.startsWith("//")) {
            fields.set(
                    0,
                    first.substring(Math.min(first.length(), row.isComment() ? 1 : 2))
                            .strip());
            if (separator == Rows.BLANKS && fields.getFirst().isEmpty()) {
                fields.removeFirst();
            }
        }
        return fields;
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
