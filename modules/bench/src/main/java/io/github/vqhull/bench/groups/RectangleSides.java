package io.github.vqhull.bench.groups;

import io.github.vqhull.Hull;
import io.github.vqhull.HullColumns;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.peer.Jts;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;

/**
 * The ways to get each group's rectangle of least area. A side reads all four corners of each and notes the area
 * between them, which is then compared with the least that trying every edge of the proven hull gives.
 */
final class RectangleSides {
    /** How far a corner may be off, in units in the last place of the largest coordinate. */
    private static final double CORNER_ERROR = 64;

    private final Workload workload;
    private final VqHull engine;
    private final double[] least;
    private final double[] tolerance;

    RectangleSides(Workload workload, VqHull engine) {
        this.workload = workload;
        this.engine = engine;
        List<Hull> hulls = Digest.proven(engine.hulls(workload.points(), workload.offsets()), workload);
        least = hulls.stream().mapToDouble(RectangleSides::leastArea).toArray();
        tolerance = hulls.stream().mapToDouble(RectangleSides::tolerance).toArray();
    }

    List<Side> objects() {
        return List.of(side("hulls and minimumAreaRectangle", Side.Role.VQHULL, this::fromObjects), jts());
    }

    List<Side> columns() {
        return List.of(side("hulls and minimumAreaRectangles", Side.Role.VQHULL, this::fromColumns), jts());
    }

    private void fromColumns(double[] areas) {
        double[] c = HullColumns.of(engine.hulls(workload.points(), workload.offsets()))
                .minimumAreaRectangles()
                .corners();
        for (int g = 0, i = 0; g < areas.length; g++, i += 8) {
            areas[g] = area(c[i + 4] - c[i], c[i + 5] - c[i + 1], c[i + 6] - c[i + 2], c[i + 7] - c[i + 3]);
        }
    }

    private void fromObjects(double[] areas) {
        List<Hull> hulls = engine.hulls(workload.points(), workload.offsets());
        for (int g = 0; g < areas.length; g++) {
            List<Hull.Point> c = hulls.get(g).minimumAreaRectangle().corners();
            areas[g] = area(
                    c.get(2).x() - c.get(0).x(),
                    c.get(2).y() - c.get(0).y(),
                    c.get(3).x() - c.get(1).x(),
                    c.get(3).y() - c.get(1).y());
        }
    }

    private Side jts() {
        Geometry[] lines = new Geometry[workload.groups()];
        Arrays.setAll(lines, g -> Jts.geometry(workload.coordinates(g)));
        return side(Jts.NAME, Side.Role.PEER, areas -> {
            for (int g = 0; g < areas.length; g++) {
                CoordinateSequence c = Digest.vertices(MinimumAreaRectangle.getMinimumRectangle(lines[g]));
                areas[g] = c.size() < 4
                        ? 0
                        : area(
                                c.getX(2) - c.getX(0),
                                c.getY(2) - c.getY(0),
                                c.getX(3) - c.getX(1),
                                c.getY(3) - c.getY(1));
            }
        });
    }

    private Side side(String name, Side.Role role, Consumer<double[]> work) {
        double[] areas = new double[workload.groups()];
        return new Side(name, role, 1, workload.x().length, watch -> {
            watch.time(() -> {
                work.accept(areas);
                return areas;
            });
            long wrong = IntStream.range(0, areas.length)
                    .filter(g -> !(Math.abs(areas[g] - least[g]) <= tolerance[g]))
                    .count();
            return wrong == 0
                    ? Optional.empty()
                    : Optional.of(wrong + " rectangles miss the least area by more than rounding");
        });
    }

    /** The area of a quadrangle, from its diagonals. */
    private static double area(double ax, double ay, double bx, double by) {
        return Math.abs(ax * by - ay * bx) / 2;
    }

    private static double leastArea(Hull hull) {
        double[] x = hull.xs();
        double[] y = hull.ys();
        double least = x.length < 3 ? 0 : Double.POSITIVE_INFINITY;
        for (int a = 0; a < x.length && least > 0; a++) {
            double ex = x[(a + 1) % x.length] - x[a];
            double ey = y[(a + 1) % x.length] - y[a];
            double back = 0;
            double front = 0;
            double height = 0;
            for (int v = 0; v < x.length; v++) {
                double along = ex * (x[v] - x[a]) + ey * (y[v] - y[a]);
                back = Math.min(back, along);
                front = Math.max(front, along);
                height = Math.max(height, ey * (x[v] - x[a]) - ex * (y[v] - y[a]));
            }
            least = Math.min(least, (front - back) * height / (ex * ex + ey * ey));
        }
        return least;
    }

    private static double tolerance(Hull hull) {
        Hull.Bounds box = hull.bounds();
        double largest = Math.max(Math.max(-box.minX(), box.maxX()), Math.max(-box.minY(), box.maxY()));
        return CORNER_ERROR * Math.ulp(largest) * (box.maxX() - box.minX() + box.maxY() - box.minY());
    }
}
