package io.github.vqhull.cli.input.table;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the formats that are a short heading over lines of numbers: PBBS's, Qhull's and PTS. */
public final class PointListReader {
    public static final String PBBS_HEADING = "pbbs_sequencePoint2d";

    private static final int HEAD_BYTES = 1 << 12;

    private PointListReader() {}

    public static void readPbbs(Source source, PointSink sink) throws IOException {
        Rows rows = rows(source);
        Row heading = heading(rows, source);
        if (!heading.text(0).equals(PBBS_HEADING) || heading.width() != 1) {
            throw source.refuse(
                    heading.line(), "expected " + PBBS_HEADING + " alone, but found " + quote(heading.text(0)) + ".");
        }
        new RowReader(source, Layout.fixed(2), TableOptions.fixed(false), sink).readAll(rows);
    }

    /**
     * The first two numbers are the dimension and the number of points, on one line or two. From a word that is no
     * number on, a line is a comment.
     *
     * @param detected whether the format is a guess, and not the user's word
     */
    public static void readRbox(Source source, boolean detected, PointSink sink) throws IOException {
        Rows rows = rows(source);
        List<Long> numbers = new ArrayList<>();
        while (numbers.size() < 2) {
            Row row = heading(rows, source);
            int words = 0;
            for (; words < row.width() && DecimalMark.isNumber(row.text(words)); words++) {
                numbers.add(count(row, words, source));
                if (numbers.size() > 2) {
                    throw source.refuse(row.line(), "expected only the dimension and the number of points.");
                }
            }
            if (words > 0 && numbers.getFirst() != 2) {
                throw source.refuse(
                        row.line(),
                        "this is Qhull's format, but the dimension is \"" + numbers.getFirst() + "\" instead of 2. Give"
                                + " rbox the option D2, or read the first two columns with --from text and --skip-lines.");
            }
            if (detected && words == 2) {
                sink.note(row.place() + ": this line is taken as Qhull's dimension and number of points. Settle it with"
                        + " --from rbox, or with --from text if it is a point.");
            }
        }
        long found = new RowReader(source, Layout.fixed(2), TableOptions.fixed(false), sink).readAll(rows);
        checkCount(numbers.getLast(), found, source);
    }

    /** Each scan is its number of points, and then a line for each. */
    public static void readPts(Source source, TableOptions options, PointSink sink) throws IOException {
        Rows head =
                new Rows(new ByteArrayInputStream(source.bytes().peek(HEAD_BYTES)), source.name(), 0, Dialect.WORDS);
        Row first = head.next();
        while (first != null && (first.isComment() || first.width() < 2)) {
            first = head.next();
        }
        Header.Pair at = options.x() == null || options.y() == null
                ? new Header.Pair(0, 1)
                : new Header.Pair(
                        Header.NONE.find(options.x(), "--x", source.name()),
                        Header.NONE.find(options.y(), "--y", source.name()));
        Layout layout = Layout.fixed(Header.NONE, at, first == null ? 2 : first.width(), Layout.Content.FIXED);
        RowReader reader = new RowReader(source, layout, TableOptions.fixed(false), sink);
        Rows rows = rows(source);
        long claimed = -1;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.isComment()) {
                continue;
            } else if (row.width() != 1) {
                throw source.refuse(
                        row.line(),
                        claimed < 0
                                ? "expected the number of points alone. For points without it, use --from xyz."
                                : "the header claims " + claimed + " points, but more follow.");
            }
            claimed = count(row, 0, source);
            checkCount(claimed, reader.read(rows, claimed), source);
        }
    }

    static Rows rows(Source source) {
        return new Rows(source.bytes(), source.name(), 0, Dialect.WORDS);
    }

    static Row heading(Rows rows, Source source) throws IOException {
        Row row = rows.next();
        if (row == null) {
            throw source.refuse("the file is cut short in its header.");
        }
        return row;
    }

    static long count(Row row, int field, Source source) throws BadInputException {
        String text = field < row.width() ? row.text(field) : "";
        if (!Doubts.isInteger(text)) {
            throw source.refuse(row.line(), "expected a count in the header, but found " + quote(text) + ".");
        }
        return Long.parseLong(text);
    }

    static void checkCount(long claimed, long found, Source source) throws BadInputException {
        if (found != claimed) {
            throw source.refuse("the header claims " + claimed + " points, but the file holds " + found + ".");
        }
    }
}
