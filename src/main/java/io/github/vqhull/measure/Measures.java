package io.github.vqhull.measure;

import io.github.vqhull.kernel.ArrayVertices;
import io.github.vqhull.kernel.Vertices;

/**
 * The measures of the hull that is the {@code size} vertices from {@code first} on. Each is tried in plain doubles,
 * which make no object, and is taken in wide arithmetic only where their error bound is too weak. A measure of several
 * numbers is written to {@code out}, from {@code at} on.
 */
public final class Measures {
    /**
     * Up to here, trying every pair of vertices in doubles beats one turn of the calipers in wide arithmetic. Such hulls
     * lie in arrays on every backend, so all backends round their measures alike.
     */
    private static final int MOST_PLAIN_VERTICES = 128;

    private Measures() {}

    public static double area(Vertices vertices, long first, long size) {
        if (size < 3) {
            return 0;
        }
        double area = isSmall(size) && vertices instanceof ArrayVertices in
                ? PlainPolygon.area(in.xs(), in.ys(), (int) first, (int) (first + size))
                : Double.NaN;
        return Double.isNaN(area) ? Polygon.area(ring(vertices, first, size)) : area;
    }

    public static double perimeter(Vertices vertices, long first, long size) {
        double sum = 0;
        for (long i = first, end = first + size; i < end; i++) {
            sum += distance(vertices, i, i + 1 == end ? first : i + 1);
        }
        return sum;
    }

    /** Writes x and y. */
    public static void centroid(Vertices vertices, long first, long size, double[] out, int at) {
        if (!(isSmall(size)
                && vertices instanceof ArrayVertices in
                && PlainPolygon.centroid(in.xs(), in.ys(), (int) first, (int) (first + size), out, at))) {
            Polygon.centroid(ring(vertices, first, size)).write(out, at);
        }
    }

    /** Writes the least x, the least y, the greatest x and the greatest y. */
    public static void bounds(Vertices vertices, long first, long size, double[] out, int at) {
        double minX = size == 0 ? Double.NaN : vertices.x(first);
        double minY = size == 0 ? Double.NaN : vertices.y(first);
        double maxX = minX;
        double maxY = minY;
        for (long i = first + 1; i < first + size; i++) {
            maxX = Math.max(maxX, vertices.x(i));
            minY = Math.min(minY, vertices.y(i));
            maxY = Math.max(maxY, vertices.y(i));
        }
        out[at] = minX;
        out[at + 1] = minY;
        out[at + 2] = maxX;
        out[at + 3] = maxY;
    }

    public static boolean contains(Vertices vertices, long first, long size, double x, double y) {
        return Polygon.contains(ring(vertices, first, size), x, y);
    }

    /** Writes x and y of one end, and then of the other. */
    public static void diameter(Vertices vertices, long first, long size, double[] out, int at) {
        if (!(isSmall(size)
                && vertices instanceof ArrayVertices in
                && PlainCalipers.diameter(in.xs(), in.ys(), (int) first, (int) (first + size), out, at))) {
            Calipers.diameter(ring(vertices, first, size), out, at);
        }
    }

    /** Finds the enclosing rectangle of least area, or else that of least width. */
    public static void rectangle(Vertices vertices, long first, long size, boolean byArea, RotatedRectangle out) {
        if (size < 3) {
            flatRectangle(vertices, first, size, out);
        } else if (!(isSmall(size)
                && vertices instanceof ArrayVertices in
                && PlainCalipers.rectangle(in.xs(), in.ys(), (int) first, (int) (first + size), byArea, out))) {
            Calipers.rectangle(ring(vertices, first, size), byArea, out);
        }
    }

    /** Writes the centre's x and y, and the radius. */
    public static void enclosingCircle(Vertices vertices, long first, long size, double[] out, int at) {
        if (!(isSmall(size)
                && vertices instanceof ArrayVertices in
                && PlainCircle.enclose(in.xs(), in.ys(), (int) first, (int) (first + size), out, at))) {
            EnclosingCircle.of(ring(vertices, first, size), out, at);
        }
    }

    /** Returns the length of a vector, without overflow or underflow on the way. */
    public static double length(double dx, double dy) {
        double squared = dx * dx + dy * dy;
        return PlainPolygon.inRange(squared) ? Math.sqrt(squared) : StrictMath.hypot(dx, dy);
    }

    private static double distance(Vertices vertices, long from, long to) {
        return length(vertices.x(to) - vertices.x(from), vertices.y(to) - vertices.y(from));
    }

    private static void flatRectangle(Vertices vertices, long first, long size, RotatedRectangle out) {
        long last = first + size - 1;
        for (int corner = 0; corner < 4; corner++) {
            long end = corner == 1 || corner == 2 ? last : first;
            out.setCorner(corner, size == 0 ? Double.NaN : vertices.x(end), size == 0 ? Double.NaN : vertices.y(end));
        }
        if (size < 2) {
            out.setSizes(0, 0, 0, size == 0 ? Double.NaN : 0);
            return;
        }
        double length = distance(vertices, first, last);
        double scale = Double.isFinite(length) ? 1 : 0.5; // keeps the differences finite
        double dx = scale * vertices.x(last) - scale * vertices.x(first);
        double dy = scale * vertices.y(last) - scale * vertices.y(first);
        out.setSizes(length, 0, 0, dy / dx);
    }

    private static boolean isSmall(long size) {
        return size > 1 && size <= MOST_PLAIN_VERTICES;
    }

    private static Ring ring(Vertices vertices, long first, long size) {
        return new Ring(vertices, first, size, 0);
    }
}
