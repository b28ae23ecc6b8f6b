package io.github.vqhull.cli.gather;

import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.sink.Grid;
import java.util.List;

/** The hull of some of the points, all of which are stored on one grid. */
record Part(Outline stored, Grid grid) {
    /**
     * Returns the hull of parts that are in the order of their indices, and together have that many valid points. Parts
     * on one grid are joined by their stored coordinates, and others by their real ones.
     */
    static Outline join(List<Part> parts, long points, VqHull engine) {
        if (parts.size() == 1) {
            return parts.getFirst()
                    .stored
                    .placedOn(parts.getFirst().grid, engine)
                    .counting(points);
        }
        Grid common = parts.isEmpty() ? Grid.IDENTITY : parts.getFirst().grid;
        boolean oneGrid = true;
        int size = 0;
        for (Part part : parts) {
            oneGrid &= part.grid.isSame(common);
            size = Math.addExact(size, part.stored.size());
        }
        double[] xs = new double[size];
        double[] ys = new double[size];
        long[] indices = new long[size];
        int at = 0;
        for (Part part : parts) {
            Outline outline = oneGrid ? part.stored : part.stored.placedOn(part.grid, engine);
            for (int i = 0; i < outline.size(); i++, at++) {
                xs[at] = outline.x(i);
                ys[at] = outline.y(i);
                indices[at] = outline.index(i);
            }
        }
        Outline all = Outline.of(engine.hull(Points.of(xs, ys)), indices, points);
        return oneGrid ? all.placedOn(common, engine) : all;
    }
}
