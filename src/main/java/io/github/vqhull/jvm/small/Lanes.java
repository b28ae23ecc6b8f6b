package io.github.vqhull.jvm.small;

/** Gift wrapping of several groups at once, one in each lane of a vector. */
public interface Lanes {
    /** The most points in a group. Wrapping takes time in proportion to the points times the vertices. */
    int MAX_POINTS = 64;

    /** The number of lanes. */
    int width();

    /** Whether to wrap groups of that many points just now. If not, the caller solves them another way. */
    boolean accepts(int rows);

    /** Wraps groups that have from three up to {@code rows} finite points. It overwrites the points. */
    void wrap(Tables tables, int rows);

    /** Tables with a column for each lane, stored row by row. Whole numbers are held as doubles too. */
    final class Tables {
        /** With {@link #y}, a row for each point. NaN fills the rows below a group's last point. */
        public final double[] x;

        public final double[] y;
        /** Working memory: the row in which each point started. */
        public final double[] origins;
        /** Receives the row in which each vertex started, in the hull's order. */
        public final double[] vertices;
        /** Receives, in its one row, the number of vertices, or 0 where rounding left any doubt. */
        public final double[] sizes;

        Tables(int width) {
            x = new double[MAX_POINTS * width];
            y = new double[x.length];
            origins = new double[x.length];
            vertices = new double[x.length];
            sizes = new double[width];
        }
    }
}
