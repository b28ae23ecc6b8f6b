package io.github.vqhull.spark.task;

import io.github.vqhull.kernel.Vertices;
import io.github.vqhull.measure.Ring;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A partial hull as bytes: the version, the number of vertices as an int, and x and y of each vertex as doubles, all
 * little-endian. Streaming checkpoints keep these bytes, so a change needs a new version, and must still read this one.
 */
public final class ShuffleEncoding {
    private static final byte VERSION = 1;
    private static final int HEADER_BYTES = 1 + Integer.BYTES;

    private ShuffleEncoding() {}

    public static byte[] encode(Ring hull) {
        ByteBuffer bytes = VertexBytes.allocate(HEADER_BYTES, hull.size());
        bytes.put(VERSION).putInt((int) hull.size());
        return VertexBytes.put(bytes, hull).array();
    }

    /** Returns a view of the bytes. */
    public static Ring decode(byte[] encoded) {
        if (encoded.length > 0 && encoded[0] != VERSION) {
            throw new IllegalArgumentException("vq_hull cannot read a partial hull of version "
                    + Byte.toUnsignedInt(encoded[0]) + ", only of version " + VERSION
                    + ". Use the release of vqhull-spark that wrote it, on every executor.");
        }
        ByteBuffer bytes = ByteBuffer.wrap(encoded).order(ByteOrder.LITTLE_ENDIAN);
        if (encoded.length < HEADER_BYTES
                || encoded.length != HEADER_BYTES + (long) bytes.getInt(1) * VertexBytes.PER_VERTEX) {
            throw new IllegalArgumentException("vq_hull was given a damaged partial hull: its " + encoded.length
                    + " bytes do not match its number of vertices.");
        }
        return Ring.of(new Encoded(bytes, bytes.getInt(1)));
    }

    private record Encoded(ByteBuffer bytes, long size) implements Vertices {
        @Override
        public double x(long i) {
            return bytes.getDouble(HEADER_BYTES + (int) i * VertexBytes.PER_VERTEX);
        }

        @Override
        public double y(long i) {
            return bytes.getDouble(HEADER_BYTES + (int) i * VertexBytes.PER_VERTEX + Double.BYTES);
        }

        @Override
        public long index(long i) {
            return i;
        }
    }
}
