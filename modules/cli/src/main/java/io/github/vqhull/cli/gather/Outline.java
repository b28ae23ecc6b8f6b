package io.github.vqhull.cli.gather;

import io.github.vqhull.Hull;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.sink.Grid;
import io.github.vqhull.sphere.Position;
import io.github.vqhull.sphere.SphericalPolygon;
import java.util.ArrayList;
import java.util.List;

/** The vertices of a hull in the library's order, with indices that count over all of the command's input. */
public final class Outline {
    private final long points;
    private final long[] indices;
    private final double[] xs;
    private final double[] ys;

    /** Keeps the arrays. */
    public Outline(long points, long[] indices, double[] xs, double[] ys) {
        this.points = points;
        this.indices = indices;
        this.xs = xs;
        this.ys = ys;
    }

    /** Takes the hull of that many valid points, which were numbered from {@code firstIndex} on. */
    public static Outline of(Hull hull, long firstIndex, long points) {
        long[] indices = hull.indices();
        for (int i = 0; i < indices.length; i++) {
            indices[i] += firstIndex;
        }
        return new Outline(points, indices, hull.xs(), hull.ys());
    }

    /** Takes the hull of a selection of the points, whose indices are given. */
    static Outline of(Hull hull, long[] selected, long points) {
        long[] indices = hull.indices();
        for (int i = 0; i < indices.length; i++) {
            indices[i] = selected[(int) indices[i]];
        }
        return new Outline(points, indices, hull.xs(), hull.ys());
    }

    static Outline of(SphericalPolygon hull, long points) {
        List<Position> vertices = hull.vertices();
        Outline outline = new Outline(
                points, new long[vertices.size()], new double[vertices.size()], new double[vertices.size()]);
        for (int i = 0; i < outline.size(); i++) {
            outline.indices[i] = vertices.get(i).index();
            outline.xs[i] = vertices.get(i).longitude();
            outline.ys[i] = vertices.get(i).latitude();
        }
        return outline;
    }

    /** Returns how many valid points this is the hull of. */
    public long points() {
        return points;
    }

    /** Says whether there are points but no hull, as happens only on the sphere. */
    public boolean fitsNoHemisphere() {
        return points > 0 && size() == 0;
    }

    Outline counting(long validPoints) {
        return new Outline(validPoints, indices, xs, ys);
    }

    public int size() {
        return indices.length;
    }

    public long index(int i) {
        return indices[i];
    }

    public double x(int i) {
        return xs[i];
    }

    public double y(int i) {
        return ys[i];
    }

    /** Returns the vertices as the library's hull, which has the measures. */
    public Hull toHull(VqHull engine) {
        return engine.hull(Points.of(xs, ys));
    }

    /** Returns the vertices of a hull on the sphere. */
    public List<Position> positions() {
        List<Position> positions = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) {
            positions.add(Position.of(xs[i], ys[i], indices[i]));
        }
        return positions;
    }

    /** Returns the real coordinates of stored ones. The stored ones alone decide which points are vertices. */
    Outline placedOn(Grid grid, VqHull engine) {
        if (grid.isSame(Grid.IDENTITY)) {
            return this;
        }
        Outline upright = this;
        if (grid.xScale() < 0 || grid.yScale() < 0) {
            // A negative scale mirrors the hull, which moves its first vertex and may reverse it.
            Outline mirrored = mapped(new Grid(Math.signum(grid.xScale()), Math.signum(grid.yScale()), 0, 0));
            upright = of(mirrored.toHull(engine), indices, points);
        }
        return upright.mapped(
                new Grid(Math.abs(grid.xScale()), Math.abs(grid.yScale()), grid.xOffset(), grid.yOffset()));
    }

    private Outline mapped(Grid grid) {
        double[] newXs = new double[size()];
        double[] newYs = new double[size()];
        for (int i = 0; i < newXs.length; i++) {
            newXs[i] = grid.x(xs[i]);
            newYs[i] = grid.y(ys[i]);
        }
        return new Outline(points, indices, newXs, newYs);
    }
}
