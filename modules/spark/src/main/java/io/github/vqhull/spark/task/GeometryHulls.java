package io.github.vqhull.spark.task;

import io.github.vqhull.kernel.ArraySource;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.measure.Ring;

/** Computes the hull of one geometry after another, on one thread. */
public final class GeometryHulls {
    public static final String SQL_NAME = "vq_hull_each";

    private final Kernel kernel = TaskKernel.get();
    private final Settings settings = TaskKernel.settings();
    private final Geometry geometry = new Geometry(SQL_NAME);
    private double[] xs = {};
    private double[] ys = {};

    public GeometryHulls() {}

    /** Takes and returns well-known binary. */
    public byte[] of(byte[] wkb) {
        int points = geometry.read(wkb);
        if (points > xs.length) {
            xs = new double[2 * points];
            ys = new double[2 * points];
        }
        for (int i = 0; i < points; i++) {
            HullFunction.requireFinite(SQL_NAME, geometry.x(i), geometry.y(i));
            xs[i] = geometry.x(i) + 0.0; // as PlanarHull.add
            ys[i] = geometry.y(i) + 0.0;
        }
        return WellKnownBinary.of(Ring.of(kernel.hull(ArraySource.of(xs, ys, points), settings)));
    }
}
