package io.github.vqhull.cli.input.table;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.cli.input.table.Excerpt.Line;
import io.github.vqhull.cli.input.table.Header.Pair;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out a table's layout from its first rows. What it cannot be sure of is either refused, with the flag that
 * settles it, or said in a note.
 */
final class LayoutFinder {
    private final Source source;
    private final TableOptions options;
    private final PointSink sink;

    LayoutFinder(Source source, TableOptions options, PointSink sink) {
        this.source = source;
        this.options = options;
        this.sink = sink;
    }

    /** The excerpts are in the order of preference. Returns null for text with nothing but comments. */
    @Nullable
    Layout find(List<Excerpt> excerpts) throws BadInputException {
        Pair positions = positions();
        boolean byNumber = positions != null && options.x() != null;
        for (int pass = 0; pass < 2 && !byNumber; pass++) {
            for (Excerpt excerpt : excerpts) {
                // Only when no numbers are in sight is a header believed without them.
                if (pass == 1 && positions != null && best(excerpts, positions) != null) {
                    break;
                }
                Layout named = byNames(excerpt, pass == 0);
                if (named != null) {
                    return named;
                }
            }
        }
        Excerpt best = positions == null ? null : best(excerpts, positions);
        if (positions != null && best != null) {
            return byPosition(best, positions);
        }
        return withoutNumbers(excerpts, positions);
    }

    /** Returns the columns to use without a header, or null if the user named them. */
    private @Nullable Pair positions() {
        if (options.x() == null || options.y() == null) {
            return new Pair(0, 1);
        }
        Pair pair = new Pair(Header.numbered(options.x()), Header.numbered(options.y()));
        return pair.x() < 0 || pair.y() < 0 ? null : pair;
    }

    /** Takes the first separator that fits most rows: blanks would fit more of a TSV, by sliding over empty fields. */
    private static @Nullable Excerpt best(List<Excerpt> excerpts, Pair at) {
        int[] counts = new int[excerpts.size()];
        int most = 0;
        for (int i = 0; i < counts.length; i++) {
            counts[i] = excerpts.get(i).countNumeric(at);
            most = Math.max(most, counts[i]);
        }
        for (int i = 0; most > 0 && i < counts.length; i++) {
            if (2 * counts[i] >= most) {
                return excerpts.get(i);
            }
        }
        return null;
    }

    /** The header is the last row that names coordinates before numbers appear in those columns. */
    private @Nullable Layout byNames(Excerpt excerpt, boolean needsNumbers) throws BadInputException {
        Line candidate = null;
        List<Pair> pairs = List.of();
        for (Line line : excerpt.lines()) {
            if (candidate != null && hasNumbers(line, pairs) && fits(candidate, line, excerpt)) {
                return named(excerpt, candidate, pairs);
            }
            List<Pair> own = header(line).pairs(options.x(), options.y());
            if (!own.isEmpty() && (candidate == null || candidate.comment() || !line.comment())) {
                candidate = line;
                pairs = own;
            } else if (!line.comment() && candidate != null && candidate.comment() && !hasAValue(line, pairs)) {
                candidate = null;
            } else if (candidate == null && isAllNumbers(line)) {
                return null;
            }
        }
        if (candidate == null || candidate.comment()) {
            return null;
        }
        // Rows that lack their coordinates may fill the whole excerpt.
        boolean isTable = excerpt.separator() != Rows.BLANKS
                && excerpt.lines().getLast().fields().size() >= 2;
        return !needsNumbers || isTable ? named(excerpt, candidate, pairs) : null;
    }

    private static boolean hasNumbers(Line line, List<Pair> pairs) {
        return pairs.stream().anyMatch(line::hasNumbers);
    }

    private static boolean hasAValue(Line line, List<Pair> pairs) {
        return pairs.stream().anyMatch(line::hasAValue);
    }

    private static boolean isAllNumbers(Line line) {
        return !line.comment()
                && line.fields().size() >= 2
                && line.fields().stream().allMatch(DecimalMark::isNumber);
    }

    /** Prose such as "# x against y" is no header of a table of another width. */
    private static boolean fits(Line header, Line data, Excerpt excerpt) {
        return !header.comment()
                || excerpt.separator() != Rows.BLANKS
                || header.fields().size() == data.fields().size();
    }

    private Layout named(Excerpt excerpt, Line line, List<Pair> pairs) throws BadInputException {
        Header header = header(line);
        Pair at = pairs.getFirst();
        if (pairs.size() > 1) {
            throw source.refuse(
                    line.number(),
                    "the coordinates may be " + describe(header, at) + ", or " + describe(header, pairs.get(1))
                            + ". Choose with --x and --y, by name or by number.");
        }
        if (line.comment() && (at.x() != 0 || at.y() != 1)) {
            note(
                    line,
                    "this comment is taken as the header, so x is column " + (at.x() + 1) + " and y is column "
                            + (at.y() + 1) + ". Choose others with --x and --y.");
        }
        return layout(excerpt, header, at, line.number(), header.size());
    }

    private Layout byPosition(Excerpt excerpt, Pair at) throws BadInputException {
        Line title = null;
        int first = 0;
        for (; !excerpt.lines().get(first).hasAValue(at); first++) {
            Line line = excerpt.lines().get(first);
            title = line.comment() ? title : line;
        }
        while (!excerpt.lines().get(first).hasNumbers(at)) {
            first++;
        }
        int width = excerpt.lines().get(first).fields().size();
        if (title == null) {
            return layout(excerpt, Header.NONE, at, 0, width);
        }
        Header header = header(title);
        // Between blanks, names may be several words each, so their count says nothing.
        boolean isHeader = header.size() >= 2 && (excerpt.separator() != Rows.BLANKS || header.size() == width);
        if (options.x() == null) {
            if (isHeader && (header.size() > 2 || header.namesACoordinate())) {
                throw noKnownNames(title);
            }
            note(
                    title,
                    isHeader
                            ? "x is " + header.describe(0) + " and y is " + header.describe(1)
                                    + ". Choose others with --x and --y."
                            : "the text up to here is taken as a title, and the first two columns as x and y.");
        }
        return layout(
                excerpt,
                isHeader ? header : Header.NONE,
                at,
                title.number(),
                isHeader ? Math.max(width, header.size()) : width);
    }

    /** No row has two numbers where they should be. */
    private @Nullable Layout withoutNumbers(List<Excerpt> excerpts, @Nullable Pair at) throws BadInputException {
        Excerpt chosen = excerpts.getLast();
        Line widest = null;
        for (Excerpt excerpt : excerpts) {
            if (excerpt.failure() != null) {
                throw excerpt.failure();
            }
            for (Line line : excerpt.lines()) {
                if (!line.comment()
                        && (widest == null
                                || line.fields().size() > widest.fields().size())) {
                    widest = line;
                    chosen = excerpt;
                }
            }
            if (widest != null && widest.fields().size() > 1) {
                break;
            }
        }
        if (widest == null) {
            return null;
        }
        if (at == null && options.x() != null && options.y() != null) {
            header(widest).find(options.x(), "--x", source.name());
            header(widest).find(options.y(), "--y", source.name());
        }
        if (at != null && (options.x() != null || widest.hasAValue(at))) {
            return layout(chosen, Header.NONE, at, 0, widest.fields().size()); // the reader names the first bad value
        }
        throw noKnownNames(widest);
    }

    private BadInputException noKnownNames(Line line) {
        return source.refuse(
                line.number(),
                "no columns are named x and y, longitude and latitude, or easting and northing. "
                        + header(line).listing() + " Choose with --x and --y, or name another format with --from.");
    }

    private Layout layout(Excerpt excerpt, Header header, Pair at, long lastTitleLine, int width)
            throws BadInputException {
        DecimalMark decimal = options.decimal() != null ? options.decimal() : decimalMark(excerpt, at, lastTitleLine);
        return new Layout(excerpt.separator(), header, at, lastTitleLine, width, decimal, false);
    }

    /** The first coordinate that can be read in only one way decides. */
    private DecimalMark decimalMark(Excerpt excerpt, Pair at, long lastTitleLine) throws BadInputException {
        Line doubtful = null;
        String doubt = "";
        for (Line line : excerpt.lines()) {
            if (line.number() <= lastTitleLine || line.comment()) {
                continue;
            }
            for (String value : List.of(line.field(at.x()), line.field(at.y()))) {
                boolean point = DecimalMark.POINT.reads(value);
                if (point == DecimalMark.COMMA.reads(value)) {
                    continue;
                }
                if (!DecimalMark.isAmbiguous(value)) {
                    return point ? DecimalMark.POINT : DecimalMark.COMMA;
                }
                // A point is in doubt only beside semicolons, which hint at a decimal comma.
                if (doubtful == null && (!point || excerpt.separator() == ';')) {
                    doubtful = line;
                    doubt = value;
                }
            }
        }
        if (doubtful == null) {
            return DecimalMark.POINT;
        }
        String remedy = "Settle it with --decimal point or --decimal comma.";
        if (excerpt.separator() != ';') {
            throw source.refuse(
                    doubtful.number(), "the comma in " + quote(doubt) + " may mark decimals or thousands. " + remedy);
        }
        DecimalMark taken = DecimalMark.POINT.reads(doubt) ? DecimalMark.POINT : DecimalMark.COMMA;
        note(
                doubtful,
                "the " + taken.label() + " in " + quote(doubt) + " is taken to mark decimals, not thousands. "
                        + remedy);
        return taken;
    }

    private static String describe(Header header, Pair at) {
        return header.describe(at.x()) + " and " + header.describe(at.y());
    }

    private Header header(Line line) {
        return new Header(line.fields(), source.name() + ":" + line.number());
    }

    private void note(Line line, String text) {
        sink.note(source.name() + ":" + line.number() + ": " + text);
    }
}
