package io.github.vqhull.cli.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stream whose next bytes can be seen before they are read. */
public final class Lookahead extends BlockStream {
    private final InputStream in;
    private byte[] held = new byte[0];
    private int position;

    /** What {@link #available} met. A Reader swallows that, so the next read throws it again. */
    private @Nullable IOException failure;

    Lookahead(InputStream in) {
        this.in = in;
    }

    /** Returns the next bytes without reading them. There are fewer only at the end. */
    public byte[] peek(int count) throws IOException {
        int have = held.length - position;
        if (have < count) {
            byte[] more = in.readNBytes(count - have);
            held = Arrays.copyOfRange(held, position, held.length + more.length);
            position = 0;
            System.arraycopy(more, 0, held, have, more.length);
        }
        return Arrays.copyOfRange(held, position, Math.min(held.length, position + count));
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (failure != null) {
            throw failure;
        } else if (position == held.length) {
            return in.read(target, offset, length);
        }
        int count = Math.min(length, held.length - position);
        System.arraycopy(held, position, target, offset, count);
        position += count;
        // A Reader asks for available() between reads, and would otherwise get one byte at a time.
        return count + (count < length ? Math.max(0, in.read(target, offset + count, length - count)) : 0);
    }

    /** Waits for a byte, because gzip takes "nothing yet" for the end and would drop the later parts of a pipe. */
    @Override
    public int available() throws IOException {
        if (failure != null) {
            throw failure;
        }
        try {
            return peek(1).length;
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
