package io.github.vqhull.spark.task;

import io.github.vqhull.measure.Ring;
import java.nio.ByteBuffer;

/** Writes a hull as OGC well-known binary, in two dimensions. */
final class WellKnownBinary {
    private static final byte LITTLE_ENDIAN = 1;
    private static final int POINT = 1;
    private static final int LINE_STRING = 2;
    private static final int POLYGON = 3;
    private static final int GEOMETRY_COLLECTION = 7;

    private WellKnownBinary() {}

    @SuppressWarnings("ByteBufferBackingArray") // start() allocates it
    static byte[] of(Ring hull) {
        long size = hull.size();
        if (size == 0) {
            return start(0, GEOMETRY_COLLECTION, 0).array();
        }
        if (size == 1) {
            return VertexBytes.put(start(1, POINT), hull).array();
        }
        if (size == 2) {
            return VertexBytes.put(start(2, LINE_STRING, 2), hull).array();
        }
        // One closed ring, counter-clockwise, as Simple Features asks of an outer ring.
        ByteBuffer bytes = start(size + 1, POLYGON, 1, (int) size + 1);
        bytes.putDouble(hull.x(0)).putDouble(hull.y(0));
        for (long i = size - 1; i >= 0; i--) {
            bytes.putDouble(hull.x(i)).putDouble(hull.y(i));
        }
        return bytes.array();
    }

    private static ByteBuffer start(long points, int... typeAndCounts) {
        ByteBuffer bytes = VertexBytes.allocate(1 + Integer.BYTES * typeAndCounts.length, points);
        bytes.put(LITTLE_ENDIAN);
        for (int word : typeAndCounts) {
            bytes.putInt(word);
        }
        return bytes;
    }
}
