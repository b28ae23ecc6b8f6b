package io.github.vqhull.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.HullWriter;
import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.source.BadInputException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hulls that wait to be written. Beyond one block they go to a temporary file, each block after its length. */
final class Spool implements Closeable {
    private static final int BLOCK_BYTES = 1 << 20;
    private static final int VERTEX_BYTES = 3 * Long.BYTES;
    private static final Attribute.Kind[] KINDS = Attribute.Kind.values();

    private final Columns columns;
    private ByteBuffer block = allocate(1 << 12).position(Integer.BYTES);
    private @Nullable FileChannel file;

    Spool(Columns columns) {
        this.columns = columns;
    }

    void add(NamedHull hull) throws BadInputException {
        try {
            put(hull);
            if (block.position() >= BLOCK_BYTES) {
                flush();
            }
        } catch (IOException e) {
            throw new BadInputException(
                    System.getProperty("java.io.tmpdir"), "cannot hold the hulls meanwhile: " + e.getMessage() + ".");
        }
    }

    void replay(HullWriter writer, Findings findings) throws IOException {
        FileChannel blocks = file;
        if (blocks == null) {
            block.flip().position(Integer.BYTES);
        } else {
            flush();
            blocks.position(0);
            block.limit(0);
        }
        while (block.hasRemaining() || (blocks != null && blocks.position() < blocks.size())) {
            if (block.hasRemaining()) {
                writer.write(next(), findings);
            } else if (blocks != null) {
                fill(blocks, Integer.BYTES);
                fill(blocks, block.getInt());
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private void put(NamedHull hull) throws IOException {
        Outline outline = hull.outline();
        put(hull.name());
        room(2L * Long.BYTES + (long) VERTEX_BYTES * outline.size());
        block.putLong(outline.points())
                .putInt(outline.size())
                .putInt(hull.attributes().size());
        for (int i = 0; i < outline.size(); i++) {
            block.putLong(outline.index(i)).putDouble(outline.x(i)).putDouble(outline.y(i));
        }
        for (Attribute attribute : hull.attributes()) {
            room(2 * Character.BYTES);
            block.putChar((char) columns.admit(attribute)).putChar(kindNumber(attribute.kind()));
            put(attribute.value());
        }
    }

    @SuppressWarnings("EnumOrdinal") // the file lives no longer than this process
    private static char kindNumber(Attribute.Kind kind) {
        return (char) kind.ordinal();
    }

    private NamedHull next() {
        String name = text();
        long points = block.getLong();
        long[] indices = new long[block.getInt()];
        int count = block.getInt();
        double[] xs = new double[indices.length];
        double[] ys = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = block.getLong();
            xs[i] = block.getDouble();
            ys[i] = block.getDouble();
        }
        List<Attribute> attributes = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            attributes.add(new Attribute(columns.name(block.getChar()), KINDS[block.getChar()], text()));
        }
        return new NamedHull(name, attributes, new Outline(points, indices, xs, ys));
    }

    private void put(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        room((long) Integer.BYTES + bytes.length);
        block.putInt(bytes.length).put(bytes);
    }

    private String text() {
        byte[] bytes = new byte[block.getInt()];
        block.get(bytes);
        return new String(bytes, UTF_8);
    }

    private void room(long bytes) {
        if (block.remaining() < bytes) {
            block = allocate((int) Math.min(Integer.MAX_VALUE, 2L * block.position() + bytes))
                    .put(block.flip());
        }
    }

    private static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
    }

    private void flush() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("vqhull", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        block.putInt(0, block.position() - Integer.BYTES).flip();
        while (block.hasRemaining()) {
            file.write(block);
        }
        block.clear().position(Integer.BYTES);
    }

    private void fill(FileChannel blocks, int bytes) throws IOException {
        block.clear().limit(bytes);
        while (block.hasRemaining()) {
            if (blocks.read(block) < 0) {
                throw new EOFException("a temporary file is cut short");
            }
        }
        block.flip();
    }
}
