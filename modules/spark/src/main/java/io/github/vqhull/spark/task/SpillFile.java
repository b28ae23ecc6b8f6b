package io.github.vqhull.spark.task;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.apache.spark.SparkEnv;

/** A file in Spark's scratch folder that is written in order and read anywhere. Closing it deletes it. */
final class SpillFile implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final FileChannel channel;
    private final DataOutputStream output;
    private long size;

    SpillFile() throws IOException {
        var file = SparkEnv.get().blockManager().diskBlockManager().createTempLocalBlock();
        channel = FileChannel.open(file._2().toPath(), CREATE, READ, WRITE, DELETE_ON_CLOSE);
        output = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES));
    }

    long size() {
        return size;
    }

    void append(long number) throws IOException {
        output.writeLong(number);
        size += Long.BYTES;
    }

    void append(byte[] bytes) throws IOException {
        output.write(bytes);
        size += bytes.length;
    }

    byte[] read(long position, int length) throws IOException {
        output.flush();
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException("A file of spilled hulls was cut short.");
            }
        }
        return bytes.array();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
