package io.github.vqhull.cli.input.binary;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import com.github.mreutegg.laszip4j.laszip.ByteStreamIn;
import java.lang.foreign.MemorySegment;

/** A mapped file as laszip4j's stream. Reading past its end throws {@link IndexOutOfBoundsException}. */
final class SegmentBytes extends ByteStreamIn {
    private final MemorySegment file;
    private long position;

    SegmentBytes(MemorySegment file, long position) {
        this.file = file;
        this.position = position;
    }

    private long advance(int bytes) {
        position += bytes;
        return position - bytes;
    }

    @Override
    public byte getByte() {
        return file.get(JAVA_BYTE, advance(1));
    }

    @Override
    public void getBytes(byte[] target, int count) {
        MemorySegment.copy(file, JAVA_BYTE, advance(count), target, 0, count);
    }

    @Override
    public char get16bitsLE() {
        return file.get(LittleEndian.UINT16, advance(Character.BYTES));
    }

    @Override
    public int get32bitsLE() {
        return file.get(LittleEndian.INT32, advance(Integer.BYTES));
    }

    @Override
    public long get64bitsLE() {
        return file.get(LittleEndian.INT64, advance(Long.BYTES));
    }

    @Override
    public char get16bitsBE() {
        return Character.reverseBytes(get16bitsLE());
    }

    @Override
    public int get32bitsBE() {
        return Integer.reverseBytes(get32bitsLE());
    }

    @Override
    public long get64bitsBE() {
        return Long.reverseBytes(get64bitsLE());
    }

    @Override
    public boolean isSeekable() {
        return true;
    }

    @Override
    public long tell() {
        return position;
    }

    @Override
    public boolean seek(long target) {
        position = target;
        return target >= 0 && target <= file.byteSize();
    }

    @Override
    public boolean seekEnd(long distance) {
        return seek(file.byteSize() - distance);
    }

    @Override
    public void close() {}
}
