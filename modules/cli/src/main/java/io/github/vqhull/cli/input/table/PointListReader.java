package io.github.vqhull.cli.input.table;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;

/** Reads the two formats that are a fixed heading over lines of "x y": PBBS's and Qhull's. */
public final class PointListReader {
    public static final String PBBS_HEADING = "pbbs_sequencePoint2d";

    private static final TableOptions FIXED = new TableOptions("1", "2", ' ', DecimalMark.POINT, "#", 0);

    private PointListReader() {}

    public static void readPbbs(Source source, PointSink sink) throws IOException {
        Rows rows = rows(source);
        Row heading = heading(rows, source);
        if (!heading.text(0).equals(PBBS_HEADING) || heading.width() != 1) {
            throw source.refuse(
                    heading.line(), "expected " + PBBS_HEADING + " alone, but found " + quote(heading.text(0)) + ".");
        }
        readPoints(rows, source, sink);
    }

    /** The first line is the dimension and a remark, and the second is the number of points. */
    public static void readRbox(Source source, PointSink sink) throws IOException {
        Rows rows = rows(source);
        Row dimension = heading(rows, source);
        if (!dimension.text(0).equals("2")) {
            throw source.refuse(
                    dimension.line(),
                    "the dimension is " + quote(dimension.text(0)) + " instead of 2. Give rbox the option D2.");
        }
        Row count = heading(rows, source);
        if (count.width() != 1 || !count.text(0).matches("\\d{1,18}")) {
            throw source.refuse(
                    count.line(), "expected the number of points alone, but found " + quote(count.text(0)) + ".");
        }
        long claimed = Long.parseLong(count.text(0));
        long found = readPoints(rows, source, sink);
        if (found != claimed) {
            throw source.refuse("the header claims " + claimed + " points, but the file holds " + found + ".");
        }
    }

    private static Rows rows(Source source) {
        return new Rows(source.bytes(), source.name(), 0, Rows.BLANKS, '#');
    }

    private static Row heading(Rows rows, Source source) throws IOException {
        Row row = rows.next();
        if (row == null) {
            throw source.refuse("the file is cut short in its header.");
        }
        return row;
    }

    private static long readPoints(Rows rows, Source source, PointSink sink) throws IOException {
        return new RowReader(source, Layout.PAIRS, FIXED, sink).readAll(rows);
    }
}
