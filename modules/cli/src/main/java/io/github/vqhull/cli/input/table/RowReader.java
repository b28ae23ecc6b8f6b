package io.github.vqhull.cli.input.table;

import static io.github.vqhull.cli.source.BadInputException.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes a point from each row of a known layout. */
final class RowReader {
    /** Rows read one by one at the start: too few for the JIT to spend time on that path. */
    private static final int FIRST_ROWS = 100;

    /** Rows read one by one after a share that could not be taken whole. */
    private static final int SERIAL_ROWS = 1 << 15;

    /** Long enough to be worth waking a thread, and short enough for the cache. */
    private static final int SHARE_BYTES = 1 << 19;

    /** Beyond this, reading the file is the slower part. */
    private static final int MOST_THREADS = 8;

    /** The points of a preview that has been read to its end, with x and y in turn. */
    private static final class Share {
        double[] xy = new double[1 << 10];
        int size;

        @Nullable
        Rows drained;
    }

    private final Source source;
    private final Layout layout;
    private final TableOptions options;
    private final PointSink sink;
    private final int groupColumn;
    private final int leastFields;
    private final int mostFields;
    private long rowsRead;
    private double sumX;
    private double sumY;

    RowReader(Source source, Layout layout, TableOptions options, PointSink sink) throws BadInputException {
        this.source = source;
        this.layout = layout;
        this.options = options;
        this.sink = sink;
        String groupBy = sink.request().groupBy();
        groupColumn = groupBy == null ? -1 : layout.header().find(groupBy, "--group-by", source.name());
        int needed =
                1 + Math.max(groupColumn, Math.max(layout.at().x(), layout.at().y()));
        if (layout.separator() != Rows.BLANKS) {
            // A field too many is a separator that should have been quoted, which moves the fields after it.
            leastFields = needed;
            mostFields = layout.header().size() > 0 || layout.separator() == ',' ? layout.width() : Integer.MAX_VALUE;
        } else if (needed > 2 || layout.strict()) {
            // Blanks cannot show an empty field, so only the count tells that none has moved.
            leastFields = Math.max(needed, layout.width());
            mostFields = layout.width();
        } else {
            leastFields = needed;
            mostFields = Integer.MAX_VALUE;
        }
        if (layout.header().isLongitude(layout.at().x())) {
            sink.markGeographic();
        }
    }

    /** Returns the number of rows of data, valid or not. */
    long readAll(Rows rows) throws IOException {
        int threads = Math.min(MOST_THREADS, sink.request().threads());
        long nextTry = sink.request().wantsFeatures() ? Long.MAX_VALUE : FIRST_ROWS;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.line() > layout.lastTitleLine()) {
                read(row);
            }
            if (rowsRead >= nextTry) {
                readInParallel(rows, threads);
                nextTry = rowsRead + SERIAL_ROWS;
            }
        }
        return rowsRead;
    }

    /** Takes lines while all are plain points. Anything else is left to {@link #read}, which alone reports. */
    private void readInParallel(Rows rows, int threads) throws IOException {
        Share[] shares = new Share[threads];
        Arrays.setAll(shares, _ -> new Share());
        while (true) {
            List<Rows> previews = rows.previews(threads, SHARE_BYTES);
            if (previews.isEmpty()) {
                return;
            } else if (previews.size() == 1) {
                parse(previews.getFirst(), shares[0]);
            } else {
                IntStream.range(0, previews.size()).parallel().forEach(i -> parse(previews.get(i), shares[i]));
            }
            for (int i = 0; i < previews.size(); i++) {
                Share share = shares[i];
                Rows drained = share.drained;
                if (drained == null || !addToSums(share.xy, share.size)) {
                    return;
                }
                sink.addAll(share.xy, share.size / 2);
                rowsRead += share.size / 2;
                rows.skip(drained);
            }
        }
    }

    /** Fills the share if every row is a valid point. Changes no field of this reader, so threads share it. */
    private void parse(Rows preview, Share share) {
        Rows rows = preview.copy();
        PlainLines lines = rows.plainLines(layout, leastFields, mostFields);
        double[] xy = share.xy;
        int size = 0;
        share.drained = null;
        try {
            while (!rows.isDrained()) {
                xy = size < xy.length ? xy : Arrays.copyOf(xy, 2 * size);
                if (rows.take(lines)) {
                    xy[size++] = lines.x();
                    xy[size++] = lines.y();
                    continue;
                }
                Row row = rows.next();
                if (row == null && rows.isDrained()) {
                    break;
                } else if (row == null || !putPoint(row, xy, size)) {
                    return;
                }
                size += 2;
            }
        } catch (IOException e) {
            return; // met again, with its right line number, when the rows are read one by one
        }
        share.xy = xy;
        share.size = size;
        share.drained = rows;
    }

    private boolean putPoint(Row row, double[] xy, int at) {
        if (!fits(row) || row.isComment()) {
            return false;
        }
        xy[at] = value(row, layout.at().x());
        xy[at + 1] = value(row, layout.at().y());
        return !Double.isNaN(xy[at]) && !Double.isNaN(xy[at + 1]);
    }

    /** Changes nothing, and says so, if one of the points may be a row of totals. */
    private boolean addToSums(double[] xy, int size) {
        double x = sumX;
        double y = sumY;
        for (int k = 0; k < size; k += 2) {
            if (isNear(xy[k], x) && isNear(xy[k + 1], y)) {
                return false;
            }
            x += xy[k];
            y += xy[k + 1];
        }
        sumX = x;
        sumY = y;
        return true;
    }

    private boolean fits(Row row) {
        return row.size() >= leastFields && row.width() <= mostFields;
    }

    private void read(Row row) throws IOException {
        boolean fits = fits(row);
        double x = fits ? value(row, layout.at().x()) : Double.NaN;
        double y = fits ? value(row, layout.at().y()) : Double.NaN;
        boolean valid = !Double.isNaN(x) && !Double.isNaN(y);
        if (row.isComment() && isSurelyComment(row, valid)) {
            return;
        }
        rowsRead++;
        if (!fits) {
            int expected = Math.max(leastFields, layout.width());
            int found = row.width() > mostFields ? row.width() : row.size();
            sink.reject(
                    row.place(),
                    "the row that starts with " + quote(row.text(0)) + " has " + found
                            + (found == 1 ? " field" : " fields") + " instead of " + expected + "." + titleHint());
        } else if (!valid) {
            reject(row, Double.isNaN(x) ? layout.at().x() : layout.at().y());
        } else if (isNear(x, sumX) && isNear(y, sumY) && rowsRead > 2 && saysTotal(row)) {
            sink.reject(row.place(), "the row holds the totals of the rows above, and no point.");
        } else {
            accept(row, x, y);
        }
    }

    private void accept(Row row, double x, double y) throws IOException {
        sumX += x;
        sumY += y;
        sink.beginFeature();
        sink.add(x, y);
        sink.endFeature(new Feature() {
            @Override
            public String place() {
                return row.place();
            }

            @Override
            public String group() throws BadInputException {
                return groupColumn < 0 ? "" : groupName(row);
            }
        });
    }

    /** A spreadsheet rounds the totals that it shows. */
    private static boolean isNear(double value, double sum) {
        return Math.abs(value - sum) < 0.001 * Math.abs(sum);
    }

    private static boolean saysTotal(Row row) {
        for (int i = 0; i < row.width(); i++) {
            if (row.text(i).matches("(?i)(grand )?(total[es]?|totaal|sum|summe|somme|suma|gesamt):?")) {
                return true;
            }
        }
        return false;
    }

    private double value(Row row, int column) {
        return layout.decimal().parse(row, column, options.decimal() != null);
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

    private void reject(Row row, int column) throws BadInputException {
        String text = row.text(column);
        String holds = layout.header().describe(column) + (text.isEmpty() ? " is empty." : " holds " + quote(text));
        DecimalMark mark = layout.decimal();
        if (options.decimal() == null && (mark.other().reads(text) || !Double.isNaN(mark.parse(text, true)))) {
            // Not for --skip-invalid: this is a number, and leaving it out would change the hull unseen.
            throw source.refuse(
                    row.line(),
                    holds + ", which is no plain number with a decimal " + mark.label()
                            + ". Settle it with --decimal point or --decimal comma.");
        }
        String kind = text.isEmpty() ? "" : ", which is not a finite number.";
        sink.reject(row.place(), holds + kind + titleHint());
    }

    private String titleHint() {
        boolean mayBeTitle = rowsRead == 1 && layout.header().size() == 0 && options.x() == null;
        return mayBeTitle ? " If it is a title, use --skip-lines; for other columns, --x and --y." : "";
    }

    private String groupName(Row row) throws BadInputException {
        String name = row.text(groupColumn);
        if (name.indexOf('\uFFFD') >= 0) {
            byte[] again = name.getBytes(UTF_8);
            if (!Arrays.equals(again, 0, again.length, row.bytes(), row.start(groupColumn), row.end(groupColumn))) {
                throw source.refuse(
                        row.line(),
                        layout.header().describe(groupColumn) + " holds " + quote(name)
                                + ", which is not UTF-8. Name the encoding, as in --encoding windows-1252.");
            }
        }
        return name;
    }
}
