package io.github.vqhull.cli.input.table;

import io.github.vqhull.cli.sink.PointSink;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes lines on several threads while all are plain points. The rest is left to {@link RowReader}, which alone reports. */
final class ParallelRows {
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

    private final Layout layout;
    private final Widths widths;
    private final boolean decimalSettled;

    ParallelRows(Layout layout, Widths widths, boolean decimalSettled) {
        this.layout = layout;
        this.widths = widths;
        this.decimalSettled = decimalSettled;
    }

    /** Returns how many rows it took, which is at most {@code most}. */
    long read(Rows rows, long most, Totals totals, PointSink sink) throws IOException {
        Share[] shares = new Share[Math.min(MOST_THREADS, sink.request().threads())];
        Arrays.setAll(shares, _ -> new Share());
        long taken = 0;
        while (true) {
            List<Rows> previews = rows.previews(shares.length, SHARE_BYTES);
            if (previews.isEmpty()) {
                return taken;
            } else if (previews.size() == 1) {
                parse(previews.getFirst(), shares[0]);
            } else {
                IntStream.range(0, previews.size()).parallel().forEach(i -> parse(previews.get(i), shares[i]));
            }
            for (int i = 0; i < previews.size(); i++) {
                Share share = shares[i];
                Rows drained = share.drained;
                if (drained == null || share.size / 2 > most - taken || !totals.addAll(share.xy, share.size)) {
                    return taken;
                }
                sink.addAll(share.xy, share.size / 2);
                taken += share.size / 2;
                rows.skip(drained);
            }
        }
    }

    /** Fills the share if every row is a valid point. */
    private void parse(Rows preview, Share share) {
        Rows rows = preview.copy();
        PlainLines lines = rows.plainLines(layout, widths.least(), widths.most());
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
        if (!widths.hold(row, layout.separator()) || row.isComment()) {
            return false;
        }
        xy[at] = layout.decimal().parse(row, layout.at().x(), decimalSettled);
        xy[at + 1] = layout.decimal().parse(row, layout.at().y(), decimalSettled);
        return !Double.isNaN(xy[at]) && !Double.isNaN(xy[at + 1]);
    }
}
