package io.github.vqhull.bench.input;

import io.github.vqhull.Hull;
import io.github.vqhull.VqHull;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Spreads a planar shape over the longitudes and latitudes of the contiguous United States. */
public final class Continent {
    private static final double WEST = -125;
    private static final double EAST = -67;
    private static final double SOUTH = 25;
    private static final double NORTH = 49;

    private Continent() {}

    /**
     * The answer is the proven planar hull of the points' gnomonic projection, which turns great circles into lines. The
     * projection rounds, so this would not do for points that are nearly on one.
     */
    public static Input of(Input planar, VqHull engine) {
        Hull hull = engine.hull(planar.columns().points());
        DoubleSummaryStatistics xs = Arrays.stream(hull.xs()).summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(hull.ys()).summaryStatistics();
        Columns degrees = Columns.allocate(planar.size());
        try (Columns projected = Columns.allocate(planar.size())) {
            Team.run(planar.size(), (from, to) -> {
                for (long i = from; i < to; i++) {
                    double longitude =
                            WEST + (EAST - WEST) * share(planar.columns().x(i), xs);
                    double latitude =
                            SOUTH + (NORTH - SOUTH) * share(planar.columns().y(i), ys);
                    degrees.set(i, longitude, latitude);
                    double turned = Math.toRadians(longitude - (WEST + EAST) / 2);
                    projected.set(i, Math.tan(turned), Math.tan(Math.toRadians(latitude)) / Math.cos(turned));
                }
            });
            Hull corners = engine.hull(projected.points());
            Input.prove(Ring.of(corners), projected, 0, projected.size());
            // The projection keeps the order of longitudes, and so the first vertex.
            long[] indices = corners.indices();
            return new Input(planar.shape(), degrees, Answer.of(Ring.of(degrees, indices)));
        }
    }

    private static double share(double value, DoubleSummaryStatistics range) {
        return (value - range.getMin()) / (range.getMax() - range.getMin());
    }
}
