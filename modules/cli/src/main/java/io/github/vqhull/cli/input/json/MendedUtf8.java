package io.github.vqhull.cli.input.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.source.BlockStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/** Bytes with a character in place of each that is not UTF-8. Jackson parses bytes faster than it does characters. */
final class MendedUtf8 extends BlockStream {
    private static final int BLOCK_BYTES = 1 << 14;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer raw = ByteBuffer.allocate(BLOCK_BYTES).limit(0);
    private final CharBuffer characters = CharBuffer.allocate(BLOCK_BYTES);
    private ByteBuffer mended = ByteBuffer.allocate(0);

    MendedUtf8(InputStream in, char replacement) {
        this.in = in;
        decoder =
                UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith(String.valueOf(replacement));
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (!mended.hasRemaining()) {
            // A character that the block's end cuts in two stays behind for the next.
            int kept = raw.compact().position();
            int count = in.read(raw.array(), kept, BLOCK_BYTES - kept);
            if (count < 0 && kept == 0) {
                raw.limit(0);
                return -1;
            }
            decoder.reset().decode(raw.position(kept + Math.max(0, count)).flip(), characters.clear(), count < 0);
            mended = ByteBuffer.wrap(new String(characters.array(), 0, characters.position()).getBytes(UTF_8));
        }
        int count = Math.min(length, mended.remaining());
        mended.get(target, offset, count);
        return count;
    }
}
