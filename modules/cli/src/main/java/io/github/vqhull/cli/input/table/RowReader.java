package io.github.vqhull.cli.input.table;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.cli.input.geometry.GeometryValue;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a point or a geometry from each row of a known layout. */
final class RowReader {
    /** Rows read one by one at the start: too few for the JIT to spend time on that path. */
    private static final int FIRST_ROWS = 100;

    /** Rows read one by one after a share that could not be taken whole. */
    private static final int SERIAL_ROWS = 1 << 15;

    /** So many rows before and after an invalid one show whether it is an exception. */
    private static final int NEIGHBOURS = 1000;

    private final Source source;
    private final Layout layout;
    private final TableOptions options;
    private final PointSink sink;
    private final RowFeature feature;
    private final Widths valid;
    private final @Nullable GeometryValue geometries;
    private final Totals totals = new Totals();

    /** Becomes {@link #valid} once the user has been warned of a row outside it. */
    private Widths usual;

    private long rowsRead;
    private long gaps;

    RowReader(Source source, Layout layout, TableOptions options, PointSink sink) throws BadInputException {
        this.source = source;
        this.layout = layout;
        this.options = options;
        this.sink = sink;
        feature = new RowFeature(layout, sink.request().groupColumns(), source.name());
        int needed = 1 + Math.max(layout.at().x(), layout.at().y());
        for (int column : feature.groupColumns()) {
            needed = Math.max(needed, column + 1);
        }
        valid = Widths.valid(layout, needed, options.ragged());
        usual = options.ragged() ? valid : valid.usual(layout);
        geometries = layout.isGeometry() ? new GeometryValue() : null;
        if (layout.header().isLongitude(layout.at().x())) {
            sink.markGeographic();
        }
    }

    /** Returns the number of rows of data, valid or not. */
    long readAll(RowSource rows) throws IOException {
        return read(rows, Long.MAX_VALUE);
    }

    /** Reads at most so many more rows of data, and returns how many there were. */
    long read(RowSource rows, long most) throws IOException {
        long before = rowsRead;
        long nextTry = sink.request().eachFeature() || geometries != null ? Long.MAX_VALUE : before + FIRST_ROWS;
        Row row;
        while (rowsRead - before < most && (row = rows.next()) != null) {
            String fault = row.line() > layout.lastTitleLine() ? read(row) : null;
            if (fault != null) {
                reject(row.place(), fault, rows, most - (rowsRead - before));
            }
            if (rowsRead >= nextTry && rows instanceof Rows lines) {
                rowsRead += new ParallelRows(layout, usual, feature.groupColumns(), options.decimal() != null)
                        .read(lines, most - (rowsRead - before), totals, sink);
                nextTry = rowsRead + SERIAL_ROWS;
            }
        }
        return rowsRead - before;
    }

    /** Returns how many rows marked their point as not measured. */
    long gaps() {
        return gaps;
    }

    /** Returns what is wrong with the row, or null if nothing is. */
    private @Nullable String read(Row row) throws IOException {
        boolean fits = valid.hold(row, layout.separator());
        double x = fits && geometries == null ? value(row, layout.at().x()) : Double.NaN;
        double y = fits && geometries == null ? value(row, layout.at().y()) : Double.NaN;
        boolean isPoint = !Double.isNaN(x) && !Double.isNaN(y);
        if (row.isComment() && isSurelyComment(row, isPoint || (fits && holdsGeometry(row)))) {
            return null;
        }
        rowsRead++;
        if (!fits) {
            return describeWidth(row, valid) + titleHint();
        } else if (geometries != null) {
            String fault = parse(geometries, row);
            if (fault != null) {
                return "in " + layout.header().describe(layout.at().x()) + ", " + fault;
            }
        } else if (!isPoint) {
            return noPoint(row, Double.isNaN(x) ? layout.at().x() : layout.at().y());
        } else if (rowsRead > 2 && totals.areIn(row, x, y)) {
            return "the row holds the totals of the rows above, and no point.";
        }
        if (!usual.hold(row, layout.separator())) {
            sink.note(row.place() + ": " + describeWidth(row, usual) + " Such rows are read, but may hold something"
                    + " else than the others. Use --ragged if rows may differ in width.");
            usual = valid;
        }
        accept(row, x, y);
        return null;
    }

    private void accept(Row row, double x, double y) throws IOException {
        feature.moveTo(row);
        sink.beginFeature();
        if (geometries != null) {
            geometries.addTo(sink, feature);
        } else {
            totals.add(x, y);
            sink.add(x, y);
        }
        sink.endFeature(feature);
    }

    /** Returns what is wrong with the row's geometry, or null if nothing is. */
    private @Nullable String parse(GeometryValue geometry, Row row) throws IOException {
        int column = layout.at().x();
        if (row.end(column) - row.start(column) <= "null".length() && GeometryColumns.isAbsent(row.text(column))) {
            geometry.clear();
            return null;
        }
        return geometry.parseText(row.bytes(), row.start(column), row.end(column));
    }

    private double value(Row row, int column) {
        return layout.decimal().parse(row, column, options.decimal() != null);
    }

    private boolean holdsGeometry(Row row) {
        return geometries != null && GeometryValue.holds(row.text(layout.at().x()));
    }

    /** A row may start with '#' because its first field is "#12", or a spreadsheet's "#N/A". */
    private boolean isSurelyComment(Row row, boolean readsAsPoint) throws BadInputException {
        if (options.comment() != null) {
            return true;
        }
        if (readsAsPoint) {
            throw source.refuse(
                    row.line(),
                    "the line starts with # but holds a point. Use --comment '#' to leave such lines out,"
                            + " or --comment none to read them.");
        }
        String first = row.text(0);
        return !(first.equals("#N/A") || (first.length() > 1 && first.matches("#[A-Z/0]+[!?]")));
    }

    private String describeWidth(Row row, Widths range) {
        int found = row.width() > range.most() ? row.width() : row.size();
        return "the row that starts with " + quote(row.text(0)) + " has " + found + (found == 1 ? " field" : " fields")
                + " instead of " + Math.max(range.least(), layout.width()) + ".";
    }

    /** Throws where leaving the row out would change the hull unseen, so that {@code --skip-invalid} cannot. */
    private @Nullable String noPoint(Row row, int column) throws BadInputException {
        String text = row.text(column);
        if (layout.content() == Layout.Content.FIXED_WITH_GAPS && text.matches("(?i)-?nan")) {
            sink.leaveOut();
            gaps++;
            return null;
        }
        String holds = layout.header().describe(column) + (text.isEmpty() ? " is empty." : " holds " + quote(text));
        DecimalMark mark = layout.decimal();
        if (options.decimal() == null && (mark.other().reads(text) || !Double.isNaN(mark.parse(text, true)))) {
            throw new BadInputException(
                    row.place(),
                    holds + ", which is no plain number with a decimal " + mark.label()
                            + ". Settle it with --decimal point or --decimal comma.");
        }
        if (!isMissing(text) && startsAnotherTable(row)) {
            throw new BadInputException(
                    row.place(), "another table starts here, with other columns. Give each table a file of its own.");
        }
        return holds + (text.isEmpty() ? "" : ", which is not a finite number.") + titleHint();
    }

    private boolean startsAnotherTable(Row row) {
        Excerpt.Line line = Excerpt.Line.of(row, layout.separator());
        if (layout.header().size() == 0 || line.hasAValue()) {
            return false;
        }
        List<Header.Pair> pairs = new Header(line.fields(), "").pairs(null, null);
        return pairs.size() == 1
                && !pairs.contains(layout.at())
                && !layout.header().pairs(null, null).equals(pairs);
    }

    private static boolean isMissing(String text) {
        return text.isEmpty() || DecimalMark.isMissing(text);
    }

    private String titleHint() {
        boolean mayBeTitle = rowsRead == 1 && layout.header().size() == 0 && options.x() == null;
        return mayBeTitle ? " If it is a title, use --skip-lines; for other columns, --x and --y." : "";
    }

    /** Skipping is good advice only if the layout is right. */
    private void reject(String place, String fault, RowSource rest, long left) throws BadInputException {
        if (!sink.request().skipInvalid() && !nearlyAllFit(rest, left)) {
            throw new BadInputException(
                    place,
                    fault + " Too few rows fit for the layout to be trusted, so check the format (--from), the"
                            + " columns (--x and --y) and the --delimiter.");
        }
        sink.reject(place, fault);
    }

    /** Reads on past the first invalid row. A row that merely lacks its coordinates fits. */
    private boolean nearlyAllFit(RowSource rest, long left) {
        long fitting = Math.min(rowsRead - 1, NEIGHBOURS);
        long misfits = 1;
        try {
            Row row;
            for (int i = 0; i < Math.min(left, NEIGHBOURS) && (row = rest.next()) != null; i++) {
                if (!row.isComment()) {
                    boolean fits = fits(row);
                    fitting += fits ? 1 : 0;
                    misfits += fits ? 0 : 1;
                }
            }
        } catch (IOException e) {
            return false;
        }
        return misfits == 1 ? fitting >= 2 : fitting >= 9 * misfits;
    }

    private boolean fits(Row row) throws IOException {
        if (!usual.hold(row, layout.separator())) {
            return false;
        }
        if (geometries != null) {
            return parse(geometries, row) == null;
        }
        return isNumberOrMissing(row, layout.at().x())
                && isNumberOrMissing(row, layout.at().y());
    }

    private boolean isNumberOrMissing(Row row, int column) {
        return !Double.isNaN(value(row, column)) || isMissing(row.text(column));
    }
}
