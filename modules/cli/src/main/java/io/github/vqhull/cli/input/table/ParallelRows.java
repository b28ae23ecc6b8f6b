package io.github.vqhull.cli.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.vqhull.cli.sink.Batch;
import io.github.vqhull.cli.sink.Labels;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes lines on several threads while all are plain points. The rest is left to {@link RowReader}, which alone reports. */
final class ParallelRows {
    /** A thread's shares together are long enough to be worth waking it, and short enough for the cache. */
    private static final int SHARE_BYTES = 1 << 18;

    /** With more than one, a thread that starts late leaves its work to the others. */
    private static final int SHARES_A_THREAD = 3;

    private static final int MOST_SHARES = 16;

    /** Beyond this, reading the file is the slower part. */
    private static final int MOST_THREADS = 8;

    /** The points of a preview that has been read to its end. */
    private static final class Share {
        Batch points = new Batch(0);

        /** For each row and each column to group by, the field's start and end. A start is inverted if it is quoted. */
        int[] keys = {};

        /** For each of those fields, its value's number, or -1 where that was not known yet. */
        int[] values = {};

        @Nullable
        Rows drained;
    }

    private final Layout layout;
    private final Widths widths;
    private final int[] groupColumns;
    private final boolean decimalSettled;

    ParallelRows(Layout layout, Widths widths, int[] groupColumns, boolean decimalSettled) {
        this.layout = layout;
        this.widths = widths;
        this.groupColumns = groupColumns;
        this.decimalSettled = decimalSettled;
    }

    /**
     * Returns how many rows it took, which is at most {@code most}. While the points of one round of shares go to the
     * sink, the next is read and parsed.
     */
    long read(Rows rows, long most, Totals totals, PointSink sink) throws IOException {
        int threads = Math.min(MOST_THREADS, sink.request().threads());
        int count = threads == 1 ? 1 : Math.min(MOST_SHARES, SHARES_A_THREAD * threads);
        Share[] shares = new Share[2 * count];
        Arrays.setAll(shares, _ -> new Share());
        Labels names = groupColumns.length == 0 ? null : sink.labels();
        long taken = 0;
        ForkJoinTask<Optional<BadInputException>> delivery = null;
        try {
            for (int round = 0; ; round ^= 1) {
                List<Share> own = Arrays.asList(shares).subList(round * count, (round + 1) * count);
                List<Rows> previews = rows.previews(count, SHARE_BYTES);
                if (previews.size() == 1) {
                    parse(previews.getFirst(), own.getFirst(), names);
                } else if (previews.size() > 1) {
                    IntStream.range(0, previews.size())
                            .parallel()
                            .forEach(i -> parse(previews.get(i), own.get(i), names));
                }
                if (delivery != null) {
                    rethrow(delivery.join());
                }
                int whole = 0;
                for (; whole < previews.size(); whole++) {
                    Share share = own.get(whole);
                    Rows drained = share.drained;
                    if (drained == null
                            || share.points.size() > most - taken
                            || !totals.addAll(share.points)
                            || (names != null && !label(share, drained.bytes(), names))) {
                        break;
                    }
                    taken += share.points.size();
                    rows.skip(drained);
                }
                List<Share> ready = own.subList(0, whole);
                if (whole < count || threads == 1) {
                    rethrow(deliver(ready, sink));
                } else {
                    delivery = ForkJoinTask.adapt(() -> deliver(ready, sink)).fork();
                }
                if (whole == 0 || whole < previews.size()) {
                    return taken;
                }
            }
        } finally {
            if (delivery != null) {
                delivery.quietlyJoin();
            }
        }
    }

    /** Returns the sink's refusal, which a task could not throw. */
    private static Optional<BadInputException> deliver(List<Share> shares, PointSink sink) {
        try {
            for (Share share : shares) {
                sink.addAll(share.points);
            }
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.of(e);
        }
    }

    private static void rethrow(Optional<BadInputException> refusal) throws BadInputException {
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }

    /** Fills the share if every row is a valid point. */
    private void parse(Rows preview, Share share, @Nullable Labels names) {
        Rows rows = preview.copy();
        PlainLines lines = rows.plainLines(layout, widths, groupColumns);
        Batch points = share.points.recycled();
        int[] keys = share.keys;
        int used = 0;
        share.drained = null;
        try {
            while (!rows.isDrained()) {
                if (used + 2 * groupColumns.length > keys.length) {
                    keys = Arrays.copyOf(keys, 2 * (used + 2 * groupColumns.length));
                }
                if (rows.take(lines)) {
                    points.add(lines.x(), lines.y(), 0);
                    for (int column : groupColumns) {
                        boolean quoted = rows.bytes()[lines.start(column)] == '"';
                        keys[used++] = quoted ? ~(lines.start(column) + 1) : lines.start(column);
                        keys[used++] = lines.end(column) - (quoted ? 1 : 0);
                    }
                    continue;
                }
                Row row = rows.next();
                if (row == null && rows.isDrained()) {
                    break;
                } else if (row == null || !putPoint(row, points)) {
                    return;
                }
                for (int column : groupColumns) {
                    keys[used++] = row.isQuoted(column) ? ~row.start(column) : row.start(column);
                    keys[used++] = row.end(column);
                }
            }
        } catch (IOException e) {
            return; // met again, with its right line number, when the rows are read one by one
        }
        share.points = points;
        share.keys = keys;
        share.drained = rows;
        if (names != null) {
            lookUp(share, rows.bytes(), names);
        }
    }

    /** Finds the values that are known already, which is most of them, while the threads still work together. */
    private void lookUp(Share share, byte[] text, Labels names) {
        int[] keys = share.keys;
        int[] values = 2 * share.values.length >= keys.length ? share.values : new int[keys.length / 2];
        int fields = share.points.size() * groupColumns.length;
        for (int field = 0, column = 0; field < fields; field++) {
            int start = keys[2 * field];
            int from = start < 0 ? ~start : start;
            int to = keys[2 * field + 1];
            values[field] = start < 0 && hasQuote(text, from, to) ? -1 : names.known(column, text, from, to);
            column = column + 1 == groupColumns.length ? 0 : column + 1;
        }
        share.values = values;
    }

    private boolean putPoint(Row row, Batch points) {
        if (!widths.hold(row, layout.separator()) || row.isComment()) {
            return false;
        }
        double x = layout.decimal().parse(row, layout.at().x(), decimalSettled);
        double y = layout.decimal().parse(row, layout.at().y(), decimalSettled);
        points.add(x, y, 0);
        return !Double.isNaN(x) && !Double.isNaN(y);
    }

    /** Gives each point its group, and says whether all could have one. */
    private boolean label(Share share, byte[] text, Labels names) {
        int[] labels = share.points.labels();
        int[] keys = share.keys;
        try {
            for (int row = 0, next = 0; row < share.points.size(); row++) {
                for (int column = 0; column < groupColumns.length; column++, next++) {
                    int value = share.values[next];
                    if (value < 0) {
                        value = valueOf(names, column, text, keys[2 * next], keys[2 * next + 1]);
                    }
                    labels[row] = column == 0 ? value : names.combine(column, labels[row], value);
                }
            }
            return true;
        } catch (BadInputException e) {
            return false; // met again too
        }
    }

    private static int valueOf(Labels names, int column, byte[] text, int start, int end) throws BadInputException {
        int from = start < 0 ? ~start : start;
        int to = end;
        while (from < to && Row.isSpace(text[from])) {
            from++;
        }
        while (from < to && Row.isSpace(text[to - 1])) {
            to--;
        }
        if (start >= 0 || !hasQuote(text, from, to)) {
            return names.valueOf(column, text, from, to);
        }
        byte[] single = new String(text, from, to - from, ISO_8859_1)
                .replace("\"\"", "\"")
                .getBytes(ISO_8859_1);
        return names.valueOf(column, single, 0, single.length);
    }

    private static boolean hasQuote(byte[] text, int from, int to) {
        int at = from;
        while (at < to && text[at] != '"') {
            at++;
        }
        return at < to;
    }
}
