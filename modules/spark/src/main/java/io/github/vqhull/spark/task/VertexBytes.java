package io.github.vqhull.spark.task;

import io.github.vqhull.measure.Ring;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Vertices as pairs of little-endian doubles in one byte array, which is how Spark holds a binary value. */
final class VertexBytes {
    static final int PER_VERTEX = 2 * Double.BYTES;

    private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 15; // Spark's bound

    private VertexBytes() {}

    static ByteBuffer allocate(int headerBytes, long vertices) {
        if (vertices > (MAX_ARRAY_LENGTH - headerBytes) / PER_VERTEX) {
            throw new IllegalStateException("vq_hull found a hull of " + vertices
                    + " vertices, which does not fit the 2 GiB that Spark allows a value. Use smaller groups.");
        }
        return ByteBuffer.allocate(headerBytes + (int) vertices * PER_VERTEX).order(ByteOrder.LITTLE_ENDIAN);
    }

    static ByteBuffer put(ByteBuffer bytes, Ring hull) {
        for (long i = 0; i < hull.size(); i++) {
            bytes.putDouble(hull.x(i)).putDouble(hull.y(i));
        }
        return bytes;
    }
}
