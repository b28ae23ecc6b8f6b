package io.github.vqhull.jts;

import io.github.vqhull.VqHull;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;

/**
 * An exact and faster replacement for {@link Geometry#convexHull()}. The methods that take an engine need Java 25, and
 * the others Java 17.
 */
public final class JtsHull {
    private static final boolean HAS_ENGINES = Runtime.version().feature() >= 25;

    private JtsHull() {}

    /**
     * Returns the convex hull of the geometry, computed by the default engine.
     *
     * @see #convexHull(Geometry, VqHull)
     */
    public static Geometry convexHull(Geometry geometry) {
        return HullGeometry.of(
                Objects.requireNonNull(geometry, "geometry"), defaultFeeds().get());
    }

    /**
     * Returns the convex hull of the geometry, made by the geometry's factory. As in JTS, no vertices give an empty
     * {@code GeometryCollection}, one a {@code Point}, two a {@code LineString}, and more a {@code Polygon} whose ring
     * runs clockwise from the least y, then least x.
     *
     * <p>Each vertex has the Z and M of the first coordinate at its position. The geometry is not changed, and shares
     * no coordinate with the result.
     *
     * @throws IllegalArgumentException if an x or y is NaN or infinite and the engine does not skip such points. The
     *     message gives the position in {@link Geometry#getCoordinates()}.
     */
    public static Geometry convexHull(Geometry geometry, VqHull engine) {
        Objects.requireNonNull(geometry, "geometry");
        return HullGeometry.of(
                geometry,
                EngineFeed.of(Objects.requireNonNull(engine, "engine")).get());
    }

    /**
     * Returns the convex hull of each geometry, computed by the default engine.
     *
     * @see #convexHulls(List, VqHull)
     */
    public static List<Geometry> convexHulls(List<? extends Geometry> geometries) {
        return hulls(geometries, defaultFeeds());
    }

    /**
     * Returns a new list of what {@link #convexHull(Geometry, VqHull)} gives for each geometry. Small geometries share
     * calls of the engine, which is faster than a call for each.
     *
     * @throws IllegalArgumentException if an x or y is NaN or infinite and the engine does not skip such points. The
     *     message gives the first such geometry's position in the list.
     */
    public static List<Geometry> convexHulls(List<? extends Geometry> geometries, VqHull engine) {
        return hulls(geometries, EngineFeed.of(Objects.requireNonNull(engine, "engine")));
    }

    private static List<Geometry> hulls(List<? extends Geometry> geometries, Supplier<SequenceFeed> feeds) {
        GeometryBatch batch = new GeometryBatch(
                feeds, Objects.requireNonNull(geometries, "geometries").size());
        for (Geometry geometry : geometries) {
            batch.add(geometry);
        }
        return batch.finish();
    }

    private static Supplier<SequenceFeed> defaultFeeds() {
        return HAS_ENGINES ? EngineFeed.ofDefaultEngine() : PortableFeed::new;
    }
}
