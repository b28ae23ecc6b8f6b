package io.github.vqhull.cli.source;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The content of one file or of standard input, unzipped, as a stream or as mapped memory. */
public final class Source implements Closeable {
    private static final int GZIP_BUFFER = 1 << 16;

    private final String name;
    private final Progress progress;
    private final InputStream origin;
    private Lookahead bytes;
    private @Nullable Path mappable;
    private @Nullable Arena arena;
    private @Nullable TemporaryFolder spool;

    private Source(String name, InputStream origin, long size, Progress progress) {
        this.name = BadInputException.visible(name);
        this.progress = progress;
        this.origin = origin;
        progress.begin(this.name);
        bytes = new Lookahead(new Metered(origin, size, progress));
    }

    public static Source of(Path file, Progress progress) throws IOException {
        boolean regular = Files.isRegularFile(file);
        Source source =
                new Source(file.toString(), Files.newInputStream(file), regular ? Files.size(file) : 0, progress);
        source.mappable = regular ? file : null;
        return source;
    }

    public static Source of(String name, InputStream stream, Progress progress) {
        return new Source(name, stream, 0, progress);
    }

    public String name() {
        return name;
    }

    public Progress progress() {
        return progress;
    }

    /** Returns the file whose bytes are the content, or null if that is piped or unzipped. */
    public @Nullable Path plainFile() {
        return mappable;
    }

    /** Returns the unread content. */
    public Lookahead bytes() {
        return bytes;
    }

    public BadInputException refuse(String cause) {
        return new BadInputException(name, cause);
    }

    public BadInputException refuse(long line, String cause) {
        return new BadInputException(place(line), cause);
    }

    /** Lines count from 1, and 0 stands for the file as a whole. */
    public String place(long line) {
        return line > 0 ? name + ":" + line : name;
    }

    /** From here on the content is the unzipped one, if it starts like a gzip file. */
    public void unzip() throws IOException {
        byte[] head = bytes.peek(4);
        if (head.length == 4 && head[0] == 0x1f && head[1] == (byte) 0x8b && head[2] == 8 && (head[3] & 0xe0) == 0) {
            mappable = null;
            bytes = new Lookahead(new Unzipped(bytes));
        }
    }

    /** From here on ASCII characters are single bytes, and the content is UTF-8 if its encoding is known. */
    public void decode(@Nullable Charset declared) throws IOException {
        bytes = Utf8Stream.of(bytes, declared, name);
    }

    /** Maps the whole content until this is closed. */
    @SuppressWarnings("MustBeClosedChecker") // close() closes the arena
    public MemorySegment map() throws IOException {
        Arena shared = Arena.ofShared();
        arena = shared;
        try (FileChannel channel = FileChannel.open(file())) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), shared);
        }
    }

    /** Returns a file with the whole content. What is not a plain file is copied to one that lasts until this is closed. */
    public Path file() throws IOException {
        if (mappable != null) {
            return mappable;
        }
        try {
            spool = new TemporaryFolder();
            Path copy = spool.file("input");
            Files.copy(bytes, copy);
            return copy;
        } catch (IOException e) {
            throw e instanceof BadInputException
                    ? e
                    : refuse("cannot be copied to " + System.getProperty("java.io.tmpdir") + " (" + e.getMessage()
                            + "). Give it as an unzipped file, which needs no copy.");
        }
    }

    @Override
    public void close() throws IOException {
        if (arena != null) {
            arena.close();
        }
        if (spool != null) {
            spool.close();
        }
        bytes.close();
        origin.close();
    }

    private static final class Metered extends BlockStream {
        private final InputStream in;
        private final long size;
        private final Progress progress;
        private long done;

        Metered(InputStream in, long size, Progress progress) {
            this.in = in;
            this.size = size;
            this.progress = progress;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            done += Math.max(0, count);
            progress.update(done, size);
            return count;
        }
    }

    private final class Unzipped extends BlockStream {
        private final InputStream zipped;
        private @Nullable GZIPInputStream in;

        Unzipped(InputStream zipped) {
            this.zipped = zipped;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            try {
                if (in == null) {
                    in = new GZIPInputStream(zipped, GZIP_BUFFER);
                }
                return in.read(target, offset, length);
            } catch (EOFException e) {
                throw refuse("the gzip data is cut short.");
            } catch (ZipException e) {
                throw refuse("the gzip data is damaged (" + e.getMessage() + ").");
            }
        }

        @Override
        public void close() throws IOException {
            if (in != null) {
                in.close();
            }
        }
    }
}
