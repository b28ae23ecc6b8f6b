package io.github.vqhull.cli.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text of another encoding as UTF-8, so that every reader works on bytes. */
final class Utf8Stream extends BlockStream {
    /** UTF-32's marks come first, because one of them starts with one of UTF-16's. */
    private static final List<Charset> MARKED = List.of(UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE);

    private static final int CHUNK = 1 << 14;
    private static final int SNIFFED_BYTES = 64;

    private final Reader in;
    private final Charset charset;
    private final String name;
    private final char[] characters = new char[CHUNK + 1];
    private byte[] encoded = new byte[0];
    private int position;

    private Utf8Stream(InputStream in, Charset charset, String name) {
        this.in = new InputStreamReader(in, charset.newDecoder());
        this.charset = charset;
        this.name = name;
    }

    /**
     * Drops a byte-order mark, which outranks the declared encoding. Unmarked bytes pass as they are: digits and
     * separators are the same in UTF-8 and in the legacy code pages.
     */
    static Lookahead of(Lookahead bytes, @Nullable Charset declared, String name) throws IOException {
        byte[] head = bytes.peek(SNIFFED_BYTES);
        Charset charset = declared != null ? declared : unmarked(head);
        for (Charset candidate : MARKED) {
            byte[] mark = "\uFEFF".getBytes(candidate);
            if (Arrays.equals(mark, bytes.peek(mark.length))) {
                bytes.readNBytes(mark.length);
                charset = candidate;
                break;
            }
        }
        return charset.equals(UTF_8) ? bytes : new Lookahead(new Utf8Stream(bytes, charset, name));
    }

    /** UTF-16 without a mark shows as ASCII text with a zero in every other byte. */
    private static Charset unmarked(byte[] head) {
        boolean little = head.length >= 4;
        boolean big = little;
        for (int i = 0; i + 1 < head.length; i += 2) {
            little &= head[i] >= '\t' && head[i + 1] == 0;
            big &= head[i] == 0 && head[i + 1] >= '\t';
        }
        if (little) {
            return UTF_16LE;
        }
        return big ? UTF_16BE : UTF_8;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (position == encoded.length && !refill()) {
            return -1;
        }
        int count = Math.min(length, encoded.length - position);
        System.arraycopy(encoded, position, target, offset, count);
        position += count;
        return count;
    }

    private boolean refill() throws IOException {
        try {
            int count = in.read(characters, 0, CHUNK);
            if (count < 0) {
                return false;
            }
            if (Character.isHighSurrogate(characters[count - 1])) {
                characters[count++] = (char) in.read();
            }
            encoded = new String(characters, 0, count).getBytes(UTF_8);
            position = 0;
            return true;
        } catch (CharacterCodingException e) {
            throw new BadInputException(
                    name, "is cut short, or is not " + charset + " text. Name its encoding with --encoding.");
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
