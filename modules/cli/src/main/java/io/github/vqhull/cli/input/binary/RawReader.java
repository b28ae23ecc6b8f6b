package io.github.vqhull.cli.input.binary;

import io.github.vqhull.Points;
import io.github.vqhull.cli.sink.Grid;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.lang.foreign.MemorySegment;

/** Reads little-endian doubles, x and y in turn, with no header. */
public final class RawReader {
    private static final int POINT_BYTES = 2 * Double.BYTES;

    private RawReader() {}

    public static void read(Source source, PointSink sink) throws IOException {
        MemorySegment file = source.map();
        if (file.byteSize() % POINT_BYTES != 0) {
            throw source.refuse("is cut short, or is not pairs of doubles: " + file.byteSize()
                    + " bytes are no multiple of " + POINT_BYTES + ".");
        }
        long count = file.byteSize() / POINT_BYTES;
        if (count > 0) {
            Points points = Points.strided(file, LittleEndian.FLOAT64, 0, Double.BYTES, POINT_BYTES, count);
            sink.addAll(points, Grid.IDENTITY, source);
        }
    }
}
