package io.github.vqhull;

import io.github.vqhull.sphere.Position;
import io.github.vqhull.sphere.SphericalPolygon;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The exact convex hull of points on a sphere, from {@link VqHull#sphericalHull}. It is immutable and thread-safe, and
 * outlives the memory of its input. As in {@link Points}, x is the longitude and y the latitude, in degrees.
 *
 * <p>The edges are the shorter great-circle arcs. The vertices are strict corners, clockwise seen from outside, from
 * the least longitude as given and then the least latitude. The ring is not closed. Each vertex is an input point as it
 * was given, and carries its index; of equal points the lowest index wins. Longitudes that differ by whole turns are
 * equal, and a pole is one point at any longitude. No points give 0 vertices, equal points 1, and points on one arc its
 * 2 ends.
 *
 * <p>Points that fit in no open hemisphere have no such polygon. Ask {@link #fitsHemisphere()} first.
 */
public final class SphericalHull {
    private final SphericalPolygon polygon;

    SphericalHull(SphericalPolygon polygon) {
        this.polygon = polygon;
    }

    /**
     * {@return whether the points fit in an open hemisphere} If not, this hull has no vertices, contains nothing, and
     * has an area and a perimeter of NaN.
     */
    public boolean fitsHemisphere() {
        return polygon.fitsHemisphere();
    }

    /** {@return the number of vertices} */
    public long size() {
        return polygon.vertices().size();
    }

    /**
     * {@return the longitude of a vertex}
     *
     * @param i the vertex's place in the ring
     * @throws IndexOutOfBoundsException unless {@code 0 <= i < size()}
     */
    public double x(long i) {
        return vertex(i).longitude();
    }

    /**
     * {@return the latitude of a vertex}
     *
     * @param i the vertex's place in the ring
     * @throws IndexOutOfBoundsException unless {@code 0 <= i < size()}
     */
    public double y(long i) {
        return vertex(i).latitude();
    }

    /**
     * {@return the index that a vertex has in the input}
     *
     * @param i the vertex's place in the ring
     * @throws IndexOutOfBoundsException unless {@code 0 <= i < size()}
     */
    public long index(long i) {
        return vertex(i).index();
    }

    /** {@return a new array of the vertices' indices in the input} */
    public long[] indices() {
        return polygon.vertices().stream().mapToLong(Position::index).toArray();
    }

    /** {@return the area on the unit sphere, in steradians} It is 0 with fewer than 3 vertices. */
    public double area() {
        return polygon.area();
    }

    /** {@return the length of the closed ring on the unit sphere} With 2 vertices that is there and back. */
    public double perimeter() {
        return polygon.perimeter();
    }

    /**
     * Tells exactly whether a point is inside the hull or on its boundary, in time logarithmic in the vertices.
     *
     * @param longitude the point's longitude, in degrees
     * @param latitude the point's latitude, in degrees
     * @return whether it is; false for NaN, infinity and a latitude beyond ±90, and if there are no vertices
     */
    public boolean contains(double longitude, double latitude) {
        return polygon.contains(longitude, latitude);
    }

    /**
     * Tells whether another hull has the same coordinates and indices, bit for bit, and the same {@link
     * #fitsHemisphere()}.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SphericalHull that
                && fitsHemisphere() == that.fitsHemisphere()
                && polygon.vertices().equals(that.polygon.vertices());
    }

    @Override
    public int hashCode() {
        return polygon.vertices().hashCode();
    }

    @Override
    public String toString() {
        return fitsHemisphere() ? "SphericalHull[size=" + size() + "]" : "SphericalHull[in no hemisphere]";
    }

    private Position vertex(long i) {
        return polygon.vertices().get((int) Objects.checkIndex(i, size()));
    }
}
