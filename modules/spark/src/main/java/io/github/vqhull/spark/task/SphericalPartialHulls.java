package io.github.vqhull.spark.task;

import io.github.vqhull.measure.Ring;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Running hulls on the sphere, each of which has its own filter. */
final class SphericalPartialHulls implements PartialHulls {
    private final List<SphericalPartialHull> hulls = new ArrayList<>();
    private long bytes;

    @Override
    public void extendTo(int labels) {
        while (hulls.size() < labels) {
            SphericalPartialHull hull = new SphericalPartialHull();
            hulls.add(hull);
            bytes += hull.bytes();
        }
    }

    @Override
    public boolean covers(int label, double x, double y) {
        return false;
    }

    @Override
    public void add(int label, double x, double y) {
        SphericalPartialHull hull = hulls.get(label);
        bytes -= hull.bytes();
        hull.add(x, y);
        bytes += hull.bytes();
    }

    @Override
    public long bytes() {
        return bytes;
    }

    @Override
    public IntFunction<Ring> finish() {
        return label -> hulls.get(label).points();
    }
}
