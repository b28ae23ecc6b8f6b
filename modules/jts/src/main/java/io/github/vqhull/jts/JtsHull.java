package io.github.vqhull.jts;

import io.github.vqhull.VqHull;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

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
        return convexHull(geometry, defaultEngine());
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
        GeometryWalk walk = new GeometryWalk(geometry, feed);
        return HullGeometry.of(feed.hull(), walk);
    }

    /**
     * Returns the convex hull of each geometry, computed by the default engine.
     *
     * @see #convexHulls(List, VqHull)
     */
    public static List<Geometry> convexHulls(List<? extends Geometry> geometries) {
        return convexHulls(geometries, defaultEngine());
    }

    /**
     * Returns a new list of what {@link #convexHull(Geometry, VqHull)} gives for each geometry. Small geometries share
     * calls of the engine, which is faster than a call for each.
     *
     * @throws IllegalArgumentException if an x or y is NaN or infinite and the engine does not skip such points. The
     *     message gives the first such geometry's position in the list.
     */
    public static List<Geometry> convexHulls(List<? extends Geometry> geometries, VqHull engine) {
        Objects.requireNonNull(geometries, "geometries");
        GeometryBatch batch = new GeometryBatch(Objects.requireNonNull(engine, "engine"), geometries.size());
        for (Geometry geometry : geometries) {
            batch.add(geometry);
        }
        return batch.finish();
    }

    private static VqHull defaultEngine() {
        VqHull engine = defaultEngine;
        if (engine == null) {
            engine = VqHull.builder().build();
            defaultEngine = engine;
        }
        return engine;
    }
}
