package io.github.vqhull.cli.input.parquet.columns;

import io.github.vqhull.cli.source.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Objects;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.bytes.LittleEndianDataOutputStream;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;

/** Values in the plain encoding, taken from the front. Taking too many throws {@link IndexOutOfBoundsException}. */
final class Plain {
    private final byte[] bytes;
    private final int end;
    private final int width;
    private int position;

    Plain(byte[] bytes, int from, int to, int width) {
        this.bytes = bytes;
        this.width = width;
        position = from;
        end = to;
    }

    /** Takes values of any other encoding from the library's decoder. */
    static Plain of(ValuesReader reader, int count, Leaf leaf) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        LittleEndianDataOutputStream out = new LittleEndianDataOutputStream(bytes);
        for (int i = 0; i < count; i++) {
            switch (leaf.type()) {
                case BOOLEAN -> out.writeBoolean(reader.readBoolean());
                case INT32 -> out.writeInt(reader.readInteger());
                case INT64 -> out.writeLong(reader.readLong());
                case FLOAT -> out.writeFloat(reader.readFloat());
                case DOUBLE -> out.writeDouble(reader.readDouble());
                case INT96, FIXED_LEN_BYTE_ARRAY, BYTE_ARRAY -> {
                    Binary value = reader.readBytes();
                    if (leaf.type() == Type.BYTE_ARRAY) {
                        BytesUtils.writeIntLittleEndian(bytes, value.length());
                    }
                    value.writeTo(bytes);
                }
            }
        }
        return new Plain(bytes.toByteArray(), 0, bytes.size(), leaf.width());
    }

    byte[] bytes() {
        return bytes;
    }

    /** Passes over values of a fixed width, and returns where the first starts. */
    int skip(int count) {
        Objects.checkFromIndexSize(position, (long) count * width, end);
        position += count * width;
        return position - count * width;
    }

    /** Returns where each of the next values starts. */
    int[] starts(int count) {
        Objects.checkFromIndexSize(position, (long) count * (width == Leaf.VARIABLE ? Integer.BYTES : width), end);
        int[] starts = new int[count];
        int at = position;
        for (int i = 0; i < count; i++) {
            int length = width;
            if (width == Leaf.VARIABLE) {
                length = Words.intAt(bytes, at);
                at += Integer.BYTES;
            }
            starts[i] = Objects.checkFromIndexSize(at, length, end);
            at += length;
        }
        position = at;
        return starts;
    }
}
