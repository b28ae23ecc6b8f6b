package io.github.vqhull.cli.input.table;

import io.github.vqhull.cli.input.table.Excerpt.Line;
import io.github.vqhull.cli.input.table.Header.Pair;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.Numerals;
import io.github.vqhull.cli.source.Source;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Warns where a table without a header may not be the plain points that it is read as. Each warning names the flag that
 * settles it, and that flag silences it.
 */
final class Doubts {
    /** Fewer rows than this show no pattern. */
    private static final int LEAST_ROWS = 3;

    /** More numbers than x, y, z and a measure. */
    private static final int LONG_ROW = 5;

    private final Source source;
    private final TableOptions options;
    private final PointSink sink;

    /** A first row that may say how many rows follow, and the number that it would say. */
    private @Nullable Line countLine;

    private long count;

    /** Whether that row differs so much from the others that it is in doubt even if its count is wrong. */
    private boolean standsOut;

    Doubts(Source source, TableOptions options, PointSink sink) {
        this.source = source;
        this.options = options;
        this.sink = sink;
    }

    void beforeReading(Excerpt excerpt, Pair at, long lastTitleLine) {
        List<Line> rows = new ArrayList<>();
        for (Line row : excerpt.rowsAfter(lastTitleLine)) {
            if (row.hasNumbers(at)) {
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            return;
        }
        Line first = rows.getFirst();
        List<Line> rest = rows.subList(1, rows.size());
        if (options.x() == null) {
            latitudeFirst(excerpt, first);
            if (rows.size() <= 3 && first.width() >= LONG_ROW && first.isAllNumbers()) {
                note(
                        first,
                        "each row is taken as one point, but the rows are few and long. If they hold all x and all y,"
                                + " or many points each, give each point a row. Otherwise use --x 1 --y 2.");
            } else if (first.width() > 2 && isInteger(first.field(0)) && countsUp(rows)) {
                note(
                        first,
                        "column 1 is taken as x, but it counts up like a point number. Choose the columns with --x"
                                + " and --y, as in --x 2 --y 3, or --x 3 --y 2 if the northing comes first.");
            }
        }
        if (options.skipLines() != null || rest.size() < 2) {
            return;
        }
        if (isColumnNumbers(first, rest, at, excerpt.separator())) {
            note(first, "this row is taken as a point, but it looks like the numbers of the columns." + remedy(first));
        } else if (first.width() == 2 && isInteger(first.field(0)) && isInteger(first.field(1))) {
            String width = String.valueOf(rest.getFirst().width());
            boolean countFirst = first.field(1).equals(width) && areFractions(rest, at);
            if (countFirst || first.field(0).equals(width)) {
                countLine = first;
                standsOut = !countFirst && rest.size() >= LEAST_ROWS && areFractions(rest, at);
                count = Long.parseLong(first.field(countFirst ? 0 : 1));
            }
        }
    }

    void afterReading(long rows) {
        if (countLine != null && count >= LEAST_ROWS && (count == rows - 1 || standsOut)) {
            note(
                    countLine,
                    "this row is taken as a point, but it may be a header with the dimension and the number of points,"
                            + " as Qhull's is." + remedy(countLine));
        }
    }

    private static String remedy(Line first) {
        return " Use --skip-lines " + first.number() + " to leave it out, or --skip-lines " + (first.number() - 1)
                + " to keep it.";
    }

    /** A title or a comment may name the columns without being a header, as in "# columns: latitude, longitude". */
    private void latitudeFirst(Excerpt excerpt, Line firstRow) {
        for (Line line : excerpt.lines()) {
            if (line.number() >= firstRow.number()) {
                return;
            }
            List<String> words = List.of(String.join(" ", line.fields()).split("[\\s,;/|]++"));
            List<Pair> pairs = CoordinateNames.byWords(words);
            if (!pairs.isEmpty()
                    && pairs.getFirst().y() < pairs.getFirst().x()
                    && CoordinateNames.isLatitudeOrNorthing(
                            words.get(pairs.getFirst().y()))) {
                note(
                        line,
                        "column 1 is taken as x, but this line names the latitude or northing first. If it is right,"
                                + " use --x 2 --y 1, and otherwise --x 1 --y 2.");
                return;
            }
        }
    }

    /** The first rows of a raster count up too, but their second column stands still. */
    private static boolean countsUp(List<Line> rows) {
        Pair others = new Pair(1, 2);
        if (rows.size() < LEAST_ROWS
                || !rows.stream().allMatch(row -> isInteger(row.field(0)))
                || 2 * rows.stream().filter(row -> row.hasNumbers(others)).count() <= rows.size()
                || rows.stream().map(row -> row.field(1)).distinct().count() == 1
                || rows.stream().map(row -> row.field(0)).distinct().count() < rows.size() * 0.9) {
            return false;
        }
        boolean mostlyByOne = 3 * stepsOfOne(rows) >= 2 * (rows.size() - 1);
        return areFractions(rows, others) ? mostlyByOne || rises(rows) : mostlyByOne;
    }

    /** "1 2" is an everyday first point, so the row must also differ from those below it. */
    private static boolean isColumnNumbers(Line first, List<Line> rest, Pair at, byte separator) {
        boolean fromZero = countsFrom(0, first.fields());
        if (!fromZero && !countsFrom(1, first.fields())) {
            return false;
        }
        double distance = Math.max(distance(first, rest, at.x()), distance(first, rest, at.y()));
        if (fromZero && separator != Rows.BLANKS) { // as pandas writes it
            return distance > 0 || rest.stream().allMatch(row -> isFraction(row.field(at.x())));
        }
        return rest.size() >= LEAST_ROWS && (distance > 2 || areFractions(rest, at));
    }

    /** Returns how far the first row lies outside the range of the rest, as a multiple of that range. */
    private static double distance(Line first, List<Line> rest, int column) {
        DoubleSummaryStatistics range =
                rest.stream().mapToDouble(row -> value(row.field(column))).summaryStatistics();
        double value = value(first.field(column));
        double outside = Math.max(range.getMin() - value, value - range.getMax());
        return outside <= 0 ? 0 : outside / Math.max(1, range.getMax() - range.getMin());
    }

    private static double value(String number) {
        return (DecimalMark.POINT.reads(number) ? DecimalMark.POINT : DecimalMark.COMMA).parse(number, false);
    }

    /** Says whether most of the numbers in the two columns are written with decimals. */
    private static boolean areFractions(List<Line> rows, Pair at) {
        int fractions = 0;
        for (Line row : rows) {
            fractions += (isFraction(row.field(at.x())) ? 1 : 0) + (isFraction(row.field(at.y())) ? 1 : 0);
        }
        return fractions >= 0.8 * 2 * rows.size();
    }

    private static boolean isFraction(String number) {
        return number.indexOf('.') >= 0 || number.indexOf(',') >= 0;
    }

    static boolean isInteger(String text) {
        boolean digits = !text.isEmpty() && text.length() <= 18;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = Numerals.isDigit(text.charAt(i));
        }
        return digits;
    }

    static boolean countsFrom(int start, List<String> fields) {
        for (int i = 0; i < fields.size(); i++) {
            if (!fields.get(i).equals(String.valueOf(start + i))) {
                return false;
            }
        }
        return true;
    }

    /** Returns how many rows start with an integer that is one more than that of the row before. */
    static int stepsOfOne(List<Line> rows) {
        int steps = 0;
        for (int i = 1; i < rows.size(); i++) {
            steps += step(rows, i) == 1 ? 1 : 0;
        }
        return steps;
    }

    /** Says whether the rows start with ever greater integers. */
    static boolean rises(List<Line> rows) {
        for (int i = 1; i < rows.size(); i++) {
            if (step(rows, i) <= 0) {
                return false;
            }
        }
        return true;
    }

    private static long step(List<Line> rows, int to) {
        String before = rows.get(to - 1).field(0);
        String after = rows.get(to).field(0);
        return isInteger(before) && isInteger(after) ? Long.parseLong(after) - Long.parseLong(before) : 0;
    }

    private void note(Line line, String text) {
        sink.note(source.place(line.number()) + ": " + text);
    }
}
