package io.github.vqhull.cli.input.table;

import io.github.vqhull.cli.input.geometry.GeometryValue;
import io.github.vqhull.cli.input.table.Excerpt.Line;
import io.github.vqhull.cli.input.table.Header.Pair;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds a first column that names the rows. R leaves it out of the header, which is then one name short. pandas gives
 * it an empty name, and may number the other columns from 0.
 *
 * @param excerpt with a header that has an empty name for that column, if there is one
 * @param doubtful whether the column might hold data after all
 */
record RowNames(Excerpt excerpt, boolean doubtful) {
    static RowNames of(Excerpt excerpt, TableOptions options) {
        List<Line> lines = excerpt.lines();
        int header = -1;
        int first = 0;
        for (; first < lines.size() && !isData(lines.get(first)); first++) {
            header = lines.get(first).comment() ? header : first;
        }
        if (first < lines.size() && isUnnamedThenNumbered(lines.get(first))) {
            return new RowNames(withNames(excerpt, first, lines.get(first).fields()), false);
        }
        RowNames unchanged = new RowNames(excerpt, false);
        if (header < 0 || lines.get(header).kind() == Excerpt.Kind.NAMES) {
            return unchanged;
        }
        List<Line> rows = excerpt.rowsAfter(lines.get(header).number());
        if (!isOneShort(lines.get(header), rows) || !areDistinct(rows)) {
            return unchanged;
        }
        List<String> names = new ArrayList<>(lines.get(header).fields());
        names.addFirst("");
        Header shifted = new Header(names, "");
        List<Pair> pairs = shifted.pairs(options.x(), options.y());
        pairs = pairs.isEmpty() ? shifted.pairsByWords() : pairs;
        boolean named = !pairs.isEmpty();
        if (named && excerpt.countNumeric(pairs.getFirst()) == 0) {
            return unchanged; // the extra field is at the end, as with a label of two words
        }
        boolean certain = rows.stream().allMatch(row -> row.startsQuoted() || !DecimalMark.isValue(row.field(0)))
                || (rows.size() >= 3 && Doubts.stepsOfOne(rows) == rows.size() - 1);
        // Between commas the extra field may be the decimals of a number.
        boolean likely = named
                && rows.stream().allMatch(row -> Doubts.isInteger(row.field(0)))
                && (excerpt.separator() == Rows.BLANKS
                        ? rows.stream().allMatch(Line::isAllNumbers)
                        : excerpt.separator() != ',' || (rows.size() >= 3 && Doubts.rises(rows)));
        return certain || likely ? new RowNames(withNames(excerpt, header, names), !certain) : unchanged;
    }

    private static boolean isData(Line line) {
        return line.hasAValue() || (!line.comment() && line.fields().stream().anyMatch(GeometryValue::holds));
    }

    private static boolean isUnnamedThenNumbered(Line line) {
        return line.width() >= 3
                && line.field(0).isEmpty()
                && Doubts.countsFrom(0, line.fields().subList(1, line.width()));
    }

    /** One row with a field too many is a damaged row, and a separator at the end of every row is no field. */
    private static boolean isOneShort(Line header, List<Line> rows) {
        int width = header.size() + 1;
        int fitting = 0;
        int full = 0;
        for (Line row : rows) {
            fitting += row.size() >= width && row.width() <= width ? 1 : 0;
            full += row.width() == width ? 1 : 0;
        }
        return header.width() >= 2
                && header.width() == header.size()
                && 10 * fitting >= 9 * rows.size()
                && 2 * full > rows.size();
    }

    private static boolean areDistinct(List<Line> rows) {
        Set<String> seen = new HashSet<>();
        return rows.stream().allMatch(row -> seen.add(row.field(0)));
    }

    private static Excerpt withNames(Excerpt excerpt, int index, List<String> names) {
        List<Line> lines = new ArrayList<>(excerpt.lines());
        lines.set(index, Line.ofNames(lines.get(index).number(), names));
        return new Excerpt(excerpt.separator(), lines, excerpt.failure());
    }
}
