package io.github.vqhull.cli.input.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import io.github.vqhull.cli.source.Numerals;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Cuts WKT into words and punctuation as it streams by. A geometry may be one line of any length. */
final class WktTokens {
    enum Kind {
        WORD,
        OPEN,
        CLOSE,
        COMMA,
        SEMICOLON,
        END
    }

    private final @Nullable InputStream in;
    private final String file;
    private final byte[] word = new byte[Limits.WORD];
    private byte[] buffer;
    private int position;
    private int limit;
    private int next = ' ';
    private long line = 1;
    private long column;
    private Kind kind = Kind.END;
    private int length;
    private long tokenLine;
    private long tokenColumn;

    WktTokens(Source source) throws IOException {
        in = source.bytes();
        file = source.name();
        buffer = new byte[1 << 16];
        advance();
    }

    /** For values in memory, which {@link #start} gives. */
    WktTokens() {
        in = null;
        file = "";
        buffer = new byte[0];
    }

    void start(byte[] text, int from, int to) throws IOException {
        buffer = text;
        position = from;
        limit = to;
        next = ' ';
        advance();
    }

    Kind kind() {
        return kind;
    }

    /** Returns the token in upper case. */
    String keyword() {
        return text().toUpperCase(Locale.ROOT);
    }

    /** Returns the token's finite value, or NaN. */
    double number() {
        return Numerals.parse(word, 0, length);
    }

    String describe() {
        if (kind == Kind.END) {
            return "the end of the " + (in == null ? "field" : "file") + ", which is cut short";
        }
        return BadInputException.quote(text());
    }

    String place() {
        return file + ":" + tokenLine + ":" + tokenColumn;
    }

    void advance() throws IOException {
        while (isBlank(next) || next == '#') {
            boolean comment = next == '#';
            do {
                step();
            } while (comment && next >= 0 && next != '\n' && next != '\r');
        }
        tokenLine = line;
        tokenColumn = column;
        length = 0;
        kind = kindOf(next);
        if (kind == Kind.END) {
            return;
        }
        do {
            if (length == word.length) {
                throw new BadInputException(
                        place(), "a word is longer than the limit of " + Limits.WORD + " characters.");
            }
            word[length++] = (byte) next;
            step();
        } while (kind == Kind.WORD && kindOf(next) == Kind.WORD && !isBlank(next));
    }

    /** Exports put quotes round a geometry, since it has commas. */
    private static boolean isBlank(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || c == '"';
    }

    private static Kind kindOf(int c) {
        return switch (c) {
            case -1 -> Kind.END;
            case '(' -> Kind.OPEN;
            case ')' -> Kind.CLOSE;
            case ',' -> Kind.COMMA;
            case ';' -> Kind.SEMICOLON;
            default -> Kind.WORD;
        };
    }

    private void step() throws IOException {
        int previous = next;
        if (position == limit && in != null) {
            limit = in.readNBytes(buffer, 0, buffer.length);
            position = 0;
        }
        next = position < limit ? buffer[position++] & 0xff : -1;
        column++;
        if (previous == '\n' || (previous == '\r' && next != '\n')) {
            line++;
            column = 1;
        }
    }

    private String text() {
        return new String(word, 0, length, UTF_8);
    }
}
