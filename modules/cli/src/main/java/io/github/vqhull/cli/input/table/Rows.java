package io.github.vqhull.cli.input.table;

import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows of fields, in its own buffer and eight bytes at a time. Lines end in LF, CR or both.
 */
final class Rows implements RowSource {
    /** The separator that stands for any run of spaces and tabs. */
    static final byte BLANKS = ' ';

    /** The comment character of text that has no comments. */
    static final int NO_COMMENTS = 0x100;

    private static final int READ_BYTES = 1 << 17;
    private static final long ONES = 0x0101010101010101L;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private enum Split {
        DONE,
        NEEDS_MORE
    }

    private final InputStream in;
    private final String name;
    private final Dialect dialect;
    private final byte separator;
    private final boolean quoting;
    private final Row row;
    private byte[] buffer = new byte[1 + Long.BYTES];
    private int position;
    private int limit;
    private boolean ended;
    private boolean preview;
    private long line;
    private @Nullable Layout layout;
    private Quotes quotes;

    /** The stream starts after {@code linesBefore} lines of the file. */
    Rows(InputStream in, String name, long linesBefore, Dialect dialect) {
        this.in = in;
        this.name = name;
        this.dialect = dialect;
        separator = dialect.separator();
        quoting = !Boolean.FALSE.equals(dialect.quoted());
        quotes = new Quotes(dialect, null, _ -> {});
        line = linesBefore;
        row = new Row(name);
        buffer[0] = '\n';
    }

    /** Says what a row looks like, which tells stray quotation marks from real ones. Doubts go to the notes. */
    void expect(@Nullable Layout known, Consumer<String> notes) {
        layout = known;
        quotes = new Quotes(dialect, known, dialect.quoted() == null ? notes : _ -> {});
    }

    @Override
    public @Nullable Row next() throws IOException {
        boolean afterQuoted = row.hasQuotedField();
        while (position < limit || !ended) {
            row.begin(buffer, line + 1, buffer[position] == dialect.comment());
            Split split = separator == BLANKS ? splitAtBlanks() : splitAtSeparators(afterQuoted);
            if (split == Split.NEEDS_MORE && preview) {
                return null;
            } else if (split == Split.NEEDS_MORE) {
                refill(READ_BYTES);
            } else if (!row.isBlank()) {
                return row;
            }
        }
        return null;
    }

    /**
     * Returns readers of the coming lines, each of at most {@code bytes}, which threads may use until this is read
     * again. They end early at a quoted field that spans lines, and their line numbers mean nothing.
     */
    List<Rows> previews(int count, int bytes) throws IOException {
        List<Rows> previews = new ArrayList<>();
        if (!ended && limit - position < count * bytes) {
            refill(count * bytes - (limit - position));
        }
        for (int from = position; previews.size() < count; ) {
            int to = Math.min(limit, from + bytes);
            while (to > from && buffer[to - 1] != '\n') {
                to--;
            }
            if (to <= from) {
                break;
            }
            previews.add(preview(from, to));
            from = to;
        }
        return previews;
    }

    /** Returns a copy of a preview. A thread makes its own, so that no two write to one cache line. */
    Rows copy() {
        return preview(position, limit);
    }

    private Rows preview(int from, int to) {
        Rows part = new Rows(InputStream.nullInputStream(), name, 0, dialect);
        part.expect(layout, _ -> {});
        part.buffer = buffer;
        part.position = from;
        part.limit = to;
        part.ended = true;
        part.preview = true;
        return part;
    }

    /** Returns a quicker reader of a preview's lines, for {@link #take}. */
    PlainLines plainLines(Layout known, Widths widths, int[] groupColumns) {
        return new PlainLines(buffer, known, dialect, widths, groupColumns);
    }

    /** Moves a preview past its next line, if the quicker reader takes it. */
    boolean take(PlainLines lines) {
        int next = lines.read(position);
        if (next < 0) {
            return false;
        }
        position = next;
        line++;
        return true;
    }

    /** Returns the text that a preview's fields lie in. */
    byte[] bytes() {
        return buffer;
    }

    /** Says whether a preview has been read to its end. */
    boolean isDrained() {
        return position >= limit;
    }

    /** Moves past the lines of the next preview, which is drained. */
    void skip(Rows drained) {
        position = drained.limit;
        line += drained.line;
    }

    private Split splitAtSeparators(boolean afterQuoted) throws BadInputException {
        byte[] bytes = buffer;
        int start = position;
        int lines = 1;
        for (int i = nextStop(bytes, start); ; i = nextStop(bytes, i + 1)) {
            byte b = bytes[i];
            if (b == separator) {
                row.add(start, i);
                start = i + 1;
            } else if (b == '\n' || b == '\r') {
                row.add(start, i);
                return endLine(i, lines);
            } else if (b == '"' && quoting && Quotes.afterSpaces(bytes, start, separator) == i) {
                int close = quotes.close(row, position, i, limit, reach(), afterQuoted);
                if (close == Quotes.NEEDS_MORE) {
                    return Split.NEEDS_MORE;
                } else if (close != Quotes.TEXT) {
                    row.addQuoted(i + 1, close);
                    lines += preview ? 0 : lineEnds(i, close);
                    i = Quotes.afterSpaces(bytes, close + 1, separator);
                    if (bytes[i] != separator) {
                        return endLine(i, lines);
                    }
                    start = i + 1;
                }
            }
        }
    }

    private Quotes.Reach reach() {
        if (preview) {
            return Quotes.Reach.LINE;
        }
        return ended ? Quotes.Reach.ALL : Quotes.Reach.PART;
    }

    private int lineEnds(int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += buffer[i] == '\n' || (buffer[i] == '\r' && buffer[i + 1] != '\n') ? 1 : 0;
        }
        return count;
    }

    /** A field in quotes, as R writes them, may hold blanks but no line end. */
    private Split splitAtBlanks() throws BadInputException {
        byte[] bytes = buffer;
        int start = position;
        boolean inQuotes = false;
        for (int i = nextStop(bytes, start); ; i = nextStop(bytes, i + 1)) {
            byte b = bytes[i];
            boolean lineEnd = b == '\n' || b == '\r';
            if (lineEnd || (!inQuotes && (b == ' ' || b == '\t'))) {
                if (quoting && i - start >= 2 && bytes[start] == '"' && bytes[i - 1] == '"') {
                    row.addQuoted(start + 1, i - 1);
                } else if (i > start) {
                    row.add(start, i);
                }
                start = i + 1;
                if (lineEnd) {
                    return endLine(i, 1);
                }
            } else if (b == '"') {
                inQuotes = quoting && !inQuotes && bytes[start] == '"';
            }
        }
    }

    /** Finds the next separator or byte below '-', which no numeral has but '+'. A line end guards the limit. */
    private int nextStop(byte[] bytes, int from) {
        long separators = separator * ONES;
        for (int i = from; ; i += Long.BYTES) {
            long word = (long) WORDS.get(bytes, i);
            long other = word ^ separators;
            long stops = (((word - '-' * ONES) & ~word) | ((other - ONES) & ~other)) & (ONES << 7);
            if (stops != 0) {
                return i + Long.numberOfTrailingZeros(stops) / Byte.SIZE;
            }
        }
    }

    private Split endLine(int end, int lines) throws BadInputException {
        if (end - position > Limits.ROW_BYTES) {
            throw row.tooLong();
        }
        boolean carriageReturn = buffer[end] == '\r';
        if (!ended && end + (carriageReturn ? 1 : 0) >= limit) {
            return Split.NEEDS_MORE;
        }
        position = carriageReturn && buffer[end + 1] == '\n' ? end + 2 : end + 1;
        line += lines;
        return Split.DONE;
    }

    private void refill(int bytes) throws IOException {
        int kept = limit - position;
        int wanted = Math.max(bytes, kept);
        System.arraycopy(buffer, position, buffer, 0, kept);
        if (buffer.length < kept + wanted + Long.BYTES) {
            buffer = Arrays.copyOf(buffer, kept + wanted + READ_BYTES);
        }
        int count = in.readNBytes(buffer, kept, wanted);
        ended = count < wanted;
        position = 0;
        limit = kept + count;
        buffer[limit] = '\n';
    }
}
