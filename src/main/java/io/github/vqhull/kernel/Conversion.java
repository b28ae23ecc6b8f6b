package io.github.vqhull.kernel;

/** What one thread lends a {@link Source} to turn other layouts into doubles: room, and a backend's loop for pairs. */
public final class Conversion {
    /** The one step of a conversion that the JIT compiler does not vectorise by itself. */
    public interface Unzip {
        /** Deals {@code count} pairs of coordinates out to two arrays. It may read and write up to a vector more. */
        void unzip(double[] pairs, int count, double[] xs, double[] ys);
    }

    private final Unzip loop;
    private double[] doubles = {};
    private float[] floats = {};
    private int[] ints = {};
    private byte[] bytes = {};

    public Conversion(Unzip loop) {
        this.loop = loop;
    }

    public Unzip loop() {
        return loop;
    }

    /** Returns room of at least this length, as do the next three methods. */
    public double[] doubles(int length) {
        if (doubles.length < length) {
            doubles = new double[length];
        }
        return doubles;
    }

    public float[] floats(int length) {
        if (floats.length < length) {
            floats = new float[length];
        }
        return floats;
    }

    public int[] ints(int length) {
        if (ints.length < length) {
            ints = new int[length];
        }
        return ints;
    }

    public byte[] bytes(int length) {
        if (bytes.length < length) {
            bytes = new byte[length];
        }
        return bytes;
    }
}
