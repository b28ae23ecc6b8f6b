package io.github.vqhull.cli.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.Limits;
import io.github.vqhull.cli.source.Lookahead;
import io.github.vqhull.cli.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads CSV, TSV, XYZ and their kin. */
public final class TableReader {
    /** From the least likely to turn up by chance to the most: a comma may also be a decimal mark. */
    private static final byte[] SEPARATORS = {'\t', ';', '|', ',', Rows.BLANKS};

    private static final int HEAD_BYTES = 1 << 16;

    private TableReader() {}

    public static void read(Source source, TableOptions options, PointSink sink) throws IOException {
        Lookahead bytes = source.bytes();
        long linesBefore = skipLines(bytes, options.skipLines() == null ? 0 : options.skipLines());
        Character given = options.separator();
        String start = new String(bytes.peek(6), ISO_8859_1);
        if (start.startsWith("sep=")
                && start.length() == 6
                && isLineEnd(start.charAt(5))
                && isSeparator(start.charAt(4))) {
            given = given != null ? given : start.charAt(4); // Excel's hint
            linesBefore += skipLines(bytes, 1);
        }
        byte[] separators = given == null ? SEPARATORS : new byte[] {(byte) given.charValue()};
        LayoutFinder finder = new LayoutFinder(source, options, sink);
        Layout layout = finder.find(excerpts(source, options, separators, linesBefore));
        if (layout == null) {
            return;
        }
        Rows rows = new Rows(bytes, source.name(), linesBefore, options.dialect(layout.separator()));
        rows.expect(layout, sink::note);
        finder.doubts().afterReading(new RowReader(source, layout, options, sink).readAll(rows));
    }

    /** Reads JSON records, in an array or one after another. */
    public static void readJson(Source source, TableOptions options, PointSink sink) throws IOException {
        try (JsonRows rows = new JsonRows(source, sink.request().attributes())) {
            Layout layout = new LayoutFinder(source, options, sink).find(List.of(rows.excerpt()));
            if (layout != null) {
                new RowReader(source, layout, options, sink).readAll(rows);
            }
        }
    }

    /** Says whether a character can stand between fields: it is ASCII, and no part of a number or of a row's syntax. */
    public static boolean isSeparator(char c) {
        return c == '\t' || (c >= ' ' && c < 0x7f && !Character.isLetterOrDigit(c) && "\".+-".indexOf(c) < 0);
    }

    /** Looks further only while the head holds too few rows to judge by. */
    private static List<Excerpt> excerpts(Source source, TableOptions options, byte[] separators, long linesBefore)
            throws IOException {
        for (int size = HEAD_BYTES; ; size = Math.min(4 * size, Limits.ROW_BYTES + HEAD_BYTES)) {
            byte[] head = source.bytes().peek(size);
            boolean whole = head.length < size;
            boolean last = whole || size > Limits.ROW_BYTES;
            int end = head.length;
            while (!whole && end > 0 && !isLineEnd(head[end - 1])) {
                end--;
            }
            end = last && head.length - end > Limits.ROW_BYTES ? head.length : end;
            List<Excerpt> excerpts = new ArrayList<>();
            for (byte separator : tried(separators, head, end)) {
                Rows rows = new Rows(
                        new ByteArrayInputStream(head, 0, end), source.name(), linesBefore, options.dialect(separator));
                excerpts.add(Excerpt.of(rows, separator));
            }
            if (last || excerpts.getFirst().isEnough()) {
                return excerpts;
            }
        }
    }

    /** Returns the separators that the head has. Where there may be WKT, tabs leave a lone column of it whole. */
    private static List<Byte> tried(byte[] separators, byte[] head, int end) {
        if (separators.length == 1) {
            return List.of(separators[0]);
        }
        String text = new String(head, 0, end, ISO_8859_1);
        List<Byte> tried = new ArrayList<>();
        for (byte separator : separators) {
            if (separator != Rows.BLANKS && text.indexOf(separator) >= 0) {
                tried.add(separator);
            }
        }
        if (text.indexOf('\t') < 0 && text.indexOf('(') >= 0) {
            tried.add((byte) '\t');
        }
        tried.add(Rows.BLANKS);
        return tried;
    }

    private static long skipLines(Lookahead bytes, long count) throws IOException {
        long skipped = 0;
        while (skipped < count) {
            byte[] ahead = bytes.peek(1024);
            if (ahead.length == 0) {
                break;
            }
            int end = 0;
            while (end < ahead.length && !isLineEnd(ahead[end])) {
                end++;
            }
            bytes.readNBytes(end);
            if (end < ahead.length) {
                bytes.readNBytes(new String(bytes.peek(2), ISO_8859_1).equals("\r\n") ? 2 : 1);
                skipped++;
            }
        }
        return skipped;
    }

    private static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
    }
}
