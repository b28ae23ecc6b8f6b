package io.github.vqhull.cli.input.parquet.columns;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Words;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** A file's footer, which says what columns it has and where they lie. It holds nothing open. */
public final class ParquetFile {
    private static final String MAGIC = "PAR1";
    private static final String ENCRYPTED = "PARE";
    private static final int TAIL_BYTES = 8;

    /** Java reads into the heap through a buffer, which stays in a core's cache at this size. */
    private static final int READ_BYTES = 1 << 17;

    private final String name;
    private final long dataEnd;
    private final FileMetaData metadata;
    private final List<Leaf> leaves;

    /** The name is for messages. */
    public ParquetFile(Path file, String name) throws IOException {
        this.name = name;
        try (FileChannel channel = FileChannel.open(file)) {
            long size = channel.size();
            byte[] mark = new byte[TAIL_BYTES];
            read(channel, 0, mark, (int) Math.min(size, TAIL_BYTES));
            String head = new String(mark, 0, MAGIC.length(), ISO_8859_1);
            if (!head.equals(MAGIC)) {
                throw refuse(
                        head.equals(ENCRYPTED) ? "is encrypted Parquet. Decrypt it first." : "is no Parquet file.");
            }
            read(channel, Math.max(0, size - TAIL_BYTES), mark, (int) Math.min(size, TAIL_BYTES));
            if (size < MAGIC.length() + TAIL_BYTES || !new String(mark, ISO_8859_1).endsWith(MAGIC)) {
                throw refuse("is cut short: a Parquet file ends with a footer, and this has none.");
            }
            int length = Words.intAt(mark, 0);
            dataEnd = size - TAIL_BYTES - length;
            if (length <= 0 || dataEnd < MAGIC.length()) {
                throw damaged("its footer claims " + Integer.toUnsignedString(length) + " bytes");
            }
            metadata = footer(channel, length);
        }
        try {
            leaves = Leaf.all(metadata.getSchema());
        } catch (IOException e) {
            throw damaged(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            throw damaged("its schema cannot be read");
        }
        long rows = 0;
        for (RowGroup group : rowGroups()) {
            if (group.getNum_rows() < 0 || group.getColumns().size() != leaves.size()) {
                throw damaged("a row group does not fit the schema");
            }
            rows += group.getNum_rows();
        }
        if (rows != metadata.getNum_rows() && metadata.getNum_rows() != 0) {
            throw damaged("it claims " + metadata.getNum_rows() + " rows, but its row groups have " + rows);
        }
    }

    public String name() {
        return name;
    }

    public List<Leaf> leaves() {
        return leaves;
    }

    public List<RowGroup> rowGroups() {
        return metadata.getRow_groups();
    }

    /** Returns a value of the file's own metadata. */
    public @Nullable String property(String key) {
        for (KeyValue pair :
                metadata.isSetKey_value_metadata() ? metadata.getKey_value_metadata() : List.<KeyValue>of()) {
            if (key.equals(pair.getKey())) {
                return pair.getValue();
            }
        }
        return null;
    }

    public BadInputException refuse(String cause) {
        return new BadInputException(name, cause);
    }

    public BadInputException damaged(String sign) {
        return refuse("the Parquet file is damaged: " + sign + ".");
    }

    /** A size that is false cannot be told from one that is only large. */
    BadInputException tooLarge(String what) {
        return refuse(what + " does not fit in a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB. The Parquet file is damaged, or Java needs more, as with JAVA_OPTS=-Xmx8g.");
    }

    long dataEnd() {
        return dataEnd;
    }

    static void read(FileChannel channel, long position, byte[] into, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = channel.read(ByteBuffer.wrap(into, done, Math.min(READ_BYTES, length - done)), position + done);
            if (count < 0) {
                throw new EOFException("it shrank meanwhile");
            }
            done += count;
        }
    }

    private FileMetaData footer(FileChannel channel, int length) throws IOException {
        try {
            byte[] bytes = new byte[length];
            read(channel, dataEnd, bytes, length);
            return Util.readFileMetaData(new ByteArrayInputStream(bytes), length);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw damaged("its footer cannot be read");
        } catch (OutOfMemoryError e) {
            throw tooLarge("its footer");
        }
    }
}
