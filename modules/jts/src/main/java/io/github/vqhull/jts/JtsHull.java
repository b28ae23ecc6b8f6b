package io.github.vqhull.jts;

import io.github.vqhull.Hull;
import io.github.vqhull.VqHull;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** An exact and faster replacement for {@link Geometry#convexHull()}. */
public final class JtsHull {
    // Built on first use, so that a caller with its own engine never loads another backend.
    private static volatile @Nullable VqHull defaultEngine;

    private JtsHull() {}

    /**
     * Returns the convex hull of the geometry, computed by the default engine.
     *
     * @see #convexHull(Geometry, VqHull)
     */
    public static Geometry convexHull(Geometry geometry) {
        VqHull engine = defaultEngine;
        if (engine == null) {
            engine = VqHull.builder().build();
            defaultEngine = engine;
        }
        return convexHull(geometry, engine);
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
        Objects.requireNonNull(engine, "engine");
        SequenceFeed feed = new SequenceFeed(engine);
        // As in JTS, holes count only within a collection. That shows if they lie outside their shell.
        Geometry outline = geometry instanceof Polygon polygon ? polygon.getExteriorRing() : geometry;
        GeometryWalk walk = new GeometryWalk(outline, feed);
        Hull hull = feed.hull();
        return HullGeometry.of(hull, walk, geometry.getFactory());
    }
}
