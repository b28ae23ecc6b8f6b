package io.github.vqhull.cli.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Rows with RFC 4180's quotes, split by FastCSV. It reads them as ISO 8859-1, so each byte comes back unchanged. */
final class QuotedRows {
    private final Row row;
    private final Iterator<Row> rows;
    private final long linesBefore;
    private final byte separator;
    private final int comment;
    private byte[] bytes = new byte[256];
    private int used;

    QuotedRows(InputStream in, String name, long linesBefore, byte separator, int comment) {
        this.linesBefore = linesBefore;
        this.separator = separator;
        this.comment = comment;
        row = new Row(name);
        row.begin(bytes, linesBefore + 1, false);
        CsvReader.CsvReaderBuilder reader = CsvReader.builder()
                .fieldSeparator((char) separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .maxBufferSize(2 * Limits.ROW_BYTES);
        if (comment != Rows.NO_COMMENTS) {
            reader.commentStrategy(CommentStrategy.READ).commentCharacter((char) comment);
        } else {
            reader.commentCharacter('\0'); // must differ from the separator even when it is not used
        }
        rows = reader.build(new Fields(), new InputStreamReader(in, ISO_8859_1)).iterator();
    }

    @Nullable
    Row next() throws IOException {
        try {
            while (rows.hasNext()) {
                if (!rows.next().isBlank()) {
                    return row;
                }
            }
            return null;
        } catch (CsvParseException | UncheckedIOException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            if (cause instanceof IOException reading) {
                throw reading;
            }
            if (String.valueOf(cause.getMessage()).contains("buffer size")) {
                throw row.tooLong();
            }
            throw new BadInputException(
                    row.place(),
                    "a quote is not closed, or has text after it. A quote inside a quoted field is written twice.");
        }
    }

    private final class Fields extends AbstractBaseCsvCallbackHandler<Row> {
        @Override
        protected void handleBegin(long line) {
            used = 0;
            row.begin(bytes, linesBefore + line, false);
        }

        @Override
        protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
            int start = used;
            append(text, offset, length);
            endField(start, used);
        }

        @Override
        protected void handleComment(char[] text, int offset, int length) {
            row.begin(bytes, row.line(), true);
            bytes[used++] = (byte) comment;
            append(text, offset, length);
            int start = 0;
            boolean inQuotes = false;
            for (int i = 0; i <= used; i++) {
                if (i == used || (bytes[i] == separator && !inQuotes)) {
                    int quotes = i - start >= 2 && bytes[start] == '"' && bytes[i - 1] == '"' ? 1 : 0;
                    endField(start + quotes, i - quotes);
                    start = i + 1;
                } else if (bytes[i] == '"') {
                    inQuotes = !inQuotes;
                }
            }
        }

        @Override
        protected Row buildRecord() {
            return row;
        }

        private void append(char[] text, int offset, int length) {
            if (used + length > Limits.ROW_BYTES) {
                throw new UncheckedIOException(row.tooLong());
            }
            if (used + length > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (used + length));
                row.moveTo(bytes);
            }
            for (int i = 0; i < length; i++) {
                bytes[used++] = (byte) text[offset + i];
            }
        }

        private void endField(int start, int end) {
            try {
                row.add(start, end);
            } catch (BadInputException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
