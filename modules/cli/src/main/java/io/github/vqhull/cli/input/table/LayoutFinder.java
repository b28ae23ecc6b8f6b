package io.github.vqhull.cli.input.table;

import io.github.vqhull.cli.input.table.Excerpt.Line;
import io.github.vqhull.cli.input.table.Header.Pair;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Works out a table's layout from its first rows. What it cannot be sure of is either refused, with the flag that
 * settles it, or said in a note.
 */
final class LayoutFinder {
    private final Source source;
    private final TableOptions options;
    private final PointSink sink;
    private final Doubts doubts;

    LayoutFinder(Source source, TableOptions options, PointSink sink) {
        this.source = source;
        this.options = options;
        this.sink = sink;
        doubts = new Doubts(source, options, sink);
    }

    Doubts doubts() {
        return doubts;
    }

    /** The excerpts are in the order of preference. Returns null for text with nothing but comments. */
    @Nullable
    Layout find(List<Excerpt> split) throws BadInputException {
        if (options.geometry() != null) {
            return chosenGeometry(split, options.geometry());
        }
        List<RowNames> rowNames = new ArrayList<>();
        List<Excerpt> excerpts = new ArrayList<>();
        for (Excerpt excerpt : split) {
            rowNames.add(RowNames.of(excerpt, options));
            excerpts.add(rowNames.getLast().excerpt());
        }
        Layout layout = choose(excerpts);
        for (int i = 0; layout != null && options.x() == null && i < excerpts.size(); i++) {
            if (excerpts.get(i).separator() != layout.separator()) {
                continue;
            }
            String place = source.place(layout.lastTitleLine());
            if (rowNames.get(i).doubtful()) {
                sink.note(place + ": the header is one name short, so column 1 is taken to name the rows. If it holds"
                        + " data, choose the columns by number with --x and --y.");
            }
            List<Integer> geometries = layout.isGeometry()
                    ? List.of()
                    : GeometryColumns.of(excerpts.get(i)).columns();
            if (!geometries.isEmpty()) {
                sink.note(place + ": the points are " + layout.header().describe(layout.at()) + ", though "
                        + layout.header().describe(geometries.getFirst())
                        + " holds geometries. Settle it with --geometry, or with --x and --y.");
            }
        }
        return layout;
    }

    /** Bare names outrank a column of geometries, which outranks names of more words, and positions come last. */
    private @Nullable Layout choose(List<Excerpt> excerpts) throws BadInputException {
        Pair positions = positions();
        Excerpt best = positions == null ? null : best(excerpts, positions);
        boolean byNumber = positions != null && options.x() != null;
        Layout layout = byNumber ? null : byNames(excerpts, false, true);
        if (layout == null && options.x() == null) {
            layout = byGeometry(excerpts, best);
            layout = layout != null ? layout : byNames(excerpts, true, true);
        }
        // Only when no numbers are in sight is a header believed without them.
        if (layout == null && !byNumber && best == null) {
            layout = byNames(excerpts, false, false);
            layout = layout != null || options.x() != null ? layout : byNames(excerpts, true, false);
        }
        if (layout != null) {
            return layout;
        }
        for (int i = 0; options.x() == null && i < excerpts.size(); i++) {
            if (hasTwoColumnsAfterRowNames(excerpts.get(i))) {
                return byPosition(excerpts.get(i), new Pair(1, 2));
            }
        }
        return positions != null && best != null ? byPosition(best, positions) : withoutNumbers(excerpts, positions);
    }

    private @Nullable Layout chosenGeometry(List<Excerpt> split, String column) throws BadInputException {
        List<Excerpt> excerpts = split.stream()
                .map(excerpt -> RowNames.of(excerpt, options).excerpt())
                .toList();
        GeometryColumns found = GeometryColumns.of(excerpts);
        if (found.columns().isEmpty()) { // the first rows may all lack their geometry
            Excerpt widest = widest(excerpts);
            if (widest == null) {
                return null;
            }
            found = new GeometryColumns(widest, List.of(), 0);
        }
        return found.layout(column, source);
    }

    /** Without a header, numbers in the first two columns are still the points. */
    private @Nullable Layout byGeometry(List<Excerpt> excerpts, @Nullable Excerpt numeric) throws BadInputException {
        GeometryColumns found = GeometryColumns.of(excerpts);
        if (found.columns().isEmpty()) {
            return null;
        }
        boolean headless = numeric != null
                && numeric.lines().stream()
                        .filter(line -> !line.comment())
                        .limit(1)
                        .allMatch(Line::hasAValue);
        return headless && found.columns().getFirst() >= 2 ? null : found.layout(null, source);
    }

    private static boolean hasTwoColumnsAfterRowNames(Excerpt excerpt) {
        for (Line line : excerpt.lines()) {
            if (!line.comment()) {
                return line.width() == 3
                        && line.field(0).isEmpty()
                        && !line.hasAValue()
                        && excerpt.countNumeric(new Pair(1, 2)) > 0;
            }
        }
        return false;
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

    private @Nullable Layout byNames(List<Excerpt> excerpts, boolean byWords, boolean needsNumbers)
            throws BadInputException {
        for (Excerpt excerpt : excerpts) {
            Layout layout = byWords ? byWords(excerpt, needsNumbers) : byBareNames(excerpt, needsNumbers);
            if (layout != null) {
                return layout;
            }
        }
        return null;
    }

    /** The header is the last row that names coordinates before numbers appear in those columns. */
    private @Nullable Layout byBareNames(Excerpt excerpt, boolean needsNumbers) throws BadInputException {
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
            } else if (candidate == null && line.isAllNumbers()) {
                return null;
            }
        }
        if (candidate == null || candidate.comment()) {
            return null;
        }
        // Rows that lack their coordinates may fill the whole excerpt.
        boolean isTable =
                excerpt.separator() != Rows.BLANKS && excerpt.lines().getLast().width() >= 2;
        return !needsNumbers || isTable ? named(excerpt, candidate, pairs) : null;
    }

    /** Such words turn up in titles and labels too, so the line must have the table's width and numbers below it. */
    private @Nullable Layout byWords(Excerpt excerpt, boolean needsNumbers) throws BadInputException {
        Line candidate = null;
        List<Pair> pairs = List.of();
        for (Line line : excerpt.lines()) {
            if (candidate != null && hasNumbers(line, pairs)) {
                boolean exact = candidate.comment() || excerpt.separator() == Rows.BLANKS;
                if (exact ? candidate.width() != line.width() : candidate.size() < line.width()) {
                    return null;
                }
                return worded(
                        excerpt,
                        candidate,
                        pairs.stream()
                                .filter(at -> excerpt.countNumeric(at) > 0)
                                .toList());
            } else if (line.isAllNumbers()) {
                return null;
            }
            boolean mayBeHeader = candidate == null || (!line.hasAValue() && (candidate.comment() || !line.comment()));
            List<Pair> own = mayBeHeader ? header(line).pairsByWords() : List.of();
            if (!own.isEmpty()) {
                candidate = line;
                pairs = own;
            }
        }
        boolean believed = candidate != null
                && !needsNumbers
                && excerpt.separator() != Rows.BLANKS
                && candidate.equals(excerpt.lines().getFirst())
                && !candidate.comment()
                && !candidate.hasAValue();
        return believed && candidate != null ? worded(excerpt, candidate, pairs) : null;
    }

    private Layout worded(Excerpt excerpt, Line line, List<Pair> pairs) throws BadInputException {
        Layout layout = named(excerpt, line, pairs);
        if (!line.comment()
                && !CoordinateNames.areOnePosition(
                        line.field(layout.at().x()), line.field(layout.at().y()))) {
            noteChoice(line, layout.at());
        }
        return layout;
    }

    private static boolean hasNumbers(Line line, List<Pair> pairs) {
        return pairs.stream().anyMatch(line::hasNumbers);
    }

    private static boolean hasAValue(Line line, List<Pair> pairs) {
        return pairs.stream().anyMatch(line::hasAValue);
    }

    /** Prose such as "# x against y" is no header of a table of another width. */
    private static boolean fits(Line header, Line data, Excerpt excerpt) {
        return !header.comment()
                || excerpt.separator() != Rows.BLANKS
                || header.fields().size() == data.fields().size();
    }

    private Layout named(Excerpt excerpt, Line line, List<Pair> pairs) throws BadInputException {
        Header header = header(line);
        Pair at = header.only(pairs);
        if (options.x() != null && header.isLatitudeOrNorthing(at.x()) && header.isLongitude(at.y())) {
            note(line, "x is " + header.describe(at.x()) + " as --x asks, though maps put the longitude there.");
        }
        if (line.comment() && (at.x() != 0 || at.y() != 1)) {
            note(
                    line,
                    "this comment is taken as the header, so x is column " + (at.x() + 1) + " and y is column "
                            + (at.y() + 1) + ". Choose others with --x and --y.");
        }
        return layout(excerpt, header, at, line.number(), header.size(), line.size());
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
        Line row = excerpt.lines().get(first);
        long lastTitleLine = title == null ? 0 : title.number();
        // Between blanks, names may be several words each, so their count says nothing.
        if (title == null
                || title.width() < 2
                || (excerpt.separator() == Rows.BLANKS && title.width() != row.width())) {
            if (title != null && options.x() == null) {
                note(title, "the text up to here is taken as a title, and the first two columns as x and y.");
            }
            doubts.beforeReading(excerpt, at, lastTitleLine);
            return layout(excerpt, Header.NONE, at, lastTitleLine, row.width(), row.size());
        }
        Header header = header(title);
        if (options.x() == null) {
            if (header.size() > at.y() + 1 || header.namesACoordinate() || header.isLatitudeOrNorthing(at.x())) {
                throw header.noCoordinates();
            }
            noteChoice(title, at);
        }
        int width = Math.max(row.width(), header.size());
        return layout(excerpt, header, at, lastTitleLine, width, Math.max(width, title.size()));
    }

    /** No row has two numbers where they should be. */
    private @Nullable Layout withoutNumbers(List<Excerpt> excerpts, @Nullable Pair at) throws BadInputException {
        Excerpt chosen = widest(excerpts);
        if (chosen == null) {
            return null;
        }
        Line widest = widest(chosen).orElseThrow();
        if (at == null && options.x() != null && options.y() != null) {
            header(widest).find(options.x(), "--x", source.name());
            header(widest).find(options.y(), "--y", source.name());
        }
        if (at != null && (options.x() != null || widest.hasAValue(at))) {
            // The reader names the first bad value.
            return layout(chosen, Header.NONE, at, 0, widest.width(), widest.size());
        }
        throw header(widest).noCoordinates();
    }

    /** Returns the first excerpt that has columns, or else any that has rows, or else null. */
    private static @Nullable Excerpt widest(List<Excerpt> excerpts) throws BadInputException {
        Excerpt chosen = null;
        for (Excerpt excerpt : excerpts) {
            if (excerpt.failure() != null) {
                throw excerpt.failure();
            }
            Optional<Line> line = widest(excerpt);
            if (line.isPresent() && line.get().width() > 1) {
                return excerpt;
            }
            chosen = line.isPresent() ? excerpt : chosen;
        }
        return chosen;
    }

    private static Optional<Line> widest(Excerpt excerpt) {
        return excerpt.lines().stream().filter(line -> !line.comment()).max(Comparator.comparingInt(Line::width));
    }

    private Layout layout(Excerpt excerpt, Header header, Pair at, long lastTitleLine, int width, int size)
            throws BadInputException {
        DecimalMark decimal = options.decimal() != null
                ? options.decimal()
                : new DecimalFinder(source, sink).find(excerpt, at, lastTitleLine);
        return new Layout(
                excerpt.separator(), header, at, lastTitleLine, width, size, decimal, Layout.Content.COORDINATES);
    }

    private void noteChoice(Line names, Pair at) {
        Header header = header(names);
        note(
                names,
                "x is " + header.describe(at.x()) + " and y is " + header.describe(at.y())
                        + ". Choose others with --x and --y.");
    }

    private Header header(Line line) {
        return new Header(line.fields(), source.place(line.number()));
    }

    private void note(Line line, String text) {
        sink.note(source.place(line.number()) + ": " + text);
    }
}
