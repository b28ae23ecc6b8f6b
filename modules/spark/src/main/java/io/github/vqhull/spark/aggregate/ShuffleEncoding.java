package io.github.vqhull.spark.aggregate;

import io.github.vqhull.Hull;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A partial hull as bytes: the version, the number of vertices as an int, and x and y of each vertex as doubles, all
 * little-endian. Streaming checkpoints keep these bytes, so a change needs a new version, and must still read this one.
 */
final class ShuffleEncoding {
    private static final byte VERSION = 1;
    private static final int HEADER_BYTES = 1 + Integer.BYTES;

    private ShuffleEncoding() {}

    static byte[] encode(Hull hull) {
        ByteBuffer bytes = VertexBytes.allocate(HEADER_BYTES, hull.size());
        bytes.put(VERSION).putInt((int) hull.size());
        return VertexBytes.put(bytes, hull).array();
    }

    /** Returns the vertices' coordinates, interleaved. */
    static double[] decode(byte[] encoded) {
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
        double[] xy = new double[2 * bytes.getInt(1)];
        bytes.position(HEADER_BYTES).asDoubleBuffer().get(xy);
        return xy;
    }
}
