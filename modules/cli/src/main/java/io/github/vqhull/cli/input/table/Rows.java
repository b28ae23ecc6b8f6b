package io.github.vqhull.cli.input.table;

import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows of fields, in its own buffer and eight bytes at a time. At the first quoted field the CSV
 * library takes over, so plain text neither loads it nor pays for it. Lines end in LF, CR or both.
 */
final class Rows {
    /** The separator that stands for any run of spaces and tabs. */
    static final byte BLANKS = ' ';

    /** The comment character of text that has no comments. */
    static final int NO_COMMENTS = 0x100;

    private static final int READ_BYTES = 1 << 17;
    private static final long ONES = 0x0101010101010101L;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private enum Split {
        DONE,
        NEEDS_MORE,
        QUOTED
    }

    private final InputStream in;
    private final String name;
    private final byte separator;
    private final int comment;
    private final Row row;
    private byte[] buffer = new byte[1 + Long.BYTES];
    private int position;
    private int limit;
    private boolean ended;
    private boolean preview;
    private long line;
    private @Nullable QuotedRows quoted;

    /** The stream starts after {@code linesBefore} lines of the file. */
    Rows(InputStream in, String name, long linesBefore, byte separator, int comment) {
        this.in = in;
        this.name = name;
        this.separator = separator;
        this.comment = comment == separator ? NO_COMMENTS : comment;
        line = linesBefore;
        row = new Row(name);
        buffer[0] = '\n';
    }

    /** Returns the next row that is not blank, valid until the next call, or null at the end. */
    @Nullable
    Row next() throws IOException {
        while (quoted == null) {
            if (position >= limit && ended) {
                return null;
            }
            row.begin(buffer, line + 1, buffer[position] == comment);
            Split split = separator == BLANKS ? splitAtBlanks() : splitAtSeparators();
            if (split == Split.NEEDS_MORE) {
                refill(READ_BYTES);
            } else if (split == Split.QUOTED && preview) {
                return null;
            } else if (split == Split.QUOTED) {
                InputStream rest =
                        new SequenceInputStream(new ByteArrayInputStream(buffer, position, limit - position), in);
                quoted = new QuotedRows(rest, name, line, separator, comment);
            } else if (!row.isBlank()) {
                return row;
            }
        }
        return quoted.next();
    }

    /**
     * Returns readers of the coming lines, each of at most {@code bytes}, which threads may use until this is read
     * again. They end early at a quote, and their line numbers mean nothing.
     */
    List<Rows> previews(int count, int bytes) throws IOException {
        List<Rows> previews = new ArrayList<>();
        if (quoted == null && !ended && limit - position < count * bytes) {
            refill(count * bytes - (limit - position));
        }
        for (int from = position; quoted == null && previews.size() < count; ) {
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
        Rows part = new Rows(InputStream.nullInputStream(), name, 0, separator, comment);
        part.buffer = buffer;
        part.position = from;
        part.limit = to;
        part.ended = true;
        part.preview = true;
        return part;
    }

    /** Returns a quicker reader of a preview's lines, for {@link #take}. */
    PlainLines plainLines(Layout layout, int leastFields, int mostFields) {
        return new PlainLines(buffer, layout, comment, leastFields, mostFields);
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

    /** Says whether a preview has been read to its end. */
    boolean isDrained() {
        return position >= limit;
    }

    /** Moves past the lines of the next preview, which is drained. */
    void skip(Rows drained) {
        position = drained.limit;
        line += drained.line;
    }

    private Split splitAtSeparators() throws BadInputException {
        byte[] bytes = buffer;
        int start = position;
        for (int i = nextStop(bytes, start); ; i = nextStop(bytes, i + 1)) {
            byte b = bytes[i];
            if (b == separator) {
                row.add(start, i);
                start = i + 1;
            } else if (b == '\n' || b == '\r') {
                row.add(start, i);
                return endLine(i);
            } else if (b == '"') {
                return Split.QUOTED;
            }
        }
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
                if (i - start >= 2 && bytes[start] == '"' && bytes[i - 1] == '"') {
                    row.add(start + 1, i - 1);
                } else if (i > start) {
                    row.add(start, i);
                }
                start = i + 1;
                if (lineEnd) {
                    return endLine(i);
                }
            } else if (b == '"') {
                inQuotes = !inQuotes && bytes[start] == '"';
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

    private Split endLine(int end) throws BadInputException {
        if (end - position > Limits.ROW_BYTES) {
            throw row.tooLong();
        }
        boolean carriageReturn = buffer[end] == '\r';
        if (!ended && end + (carriageReturn ? 1 : 0) >= limit) {
            return Split.NEEDS_MORE;
        }
        position = carriageReturn && buffer[end + 1] == '\n' ? end + 2 : end + 1;
        line++;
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
