package io.github.vqhull.jvm;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;

import io.github.vqhull.exact.Orientation;
import io.github.vqhull.kernel.HullStream;
import io.github.vqhull.kernel.Kernel;
import io.github.vqhull.kernel.NonFinitePoint;
import io.github.vqhull.kernel.Probe;
import io.github.vqhull.kernel.Settings;
import io.github.vqhull.kernel.Source;
import io.github.vqhull.kernel.Vertices;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The pure-Java backends. */
public final class JavaKernel implements Kernel {
    private record Point(double x, double y, long index) {}

    private JavaKernel() {}

    /** Returns the backend that needs no JVM flag. */
    public static Kernel scalar() {
        return new JavaKernel();
    }

    /** Returns the Vector API backend if it can run at all. */
    public static Probe probeVector() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                ? new Probe.Ready(new JavaKernel())
                : new Probe.Unavailable("The Vector API is not enabled: add --add-modules jdk.incubator.vector.");
    }

    /** Says why the Vector API would be slower here than scalar code, if it would. */
    public static Optional<String> whyVectorIsSlow() {
        return Optional.empty();
    }

    @Override
    public String instructionSet() {
        return "scalar";
    }

    @Override
    public Vertices hull(Source points, Settings settings) {
        return vertices(scan(read(points, 0, settings)));
    }

    @Override
    public long hullInPlace(MemorySegment x, MemorySegment y, Settings settings) {
        Vertices hull = hull(new Source(x, y, Source.Type.FLOAT64, 8, x.byteSize() / 8), settings);
        for (long i = 0; i < hull.size(); i++) {
            x.setAtIndex(JAVA_DOUBLE_UNALIGNED, i, hull.x(i));
            y.setAtIndex(JAVA_DOUBLE_UNALIGNED, i, hull.y(i));
        }
        return hull.size();
    }

    @Override
    public Batch hulls(Source points, long[] offsets, int from, int to, Settings settings) {
        List<Point> all = new ArrayList<>();
        long[] ends = new long[to - from];
        for (int g = from; g < to; g++) {
            try {
                all.addAll(scan(read(points.slice(offsets[g], offsets[g + 1]), offsets[g], settings)));
            } catch (NonFinitePoint e) {
                throw new NonFinitePoint(offsets[g] + e.index());
            }
            ends[g - from] = all.size();
        }
        return new Batch(vertices(all), ends);
    }

    @Override
    public HullStream stream(Settings settings) {
        return new HullStream() {
            private List<Point> kept = new ArrayList<>();
            private int limit = 1024;

            @Override
            public void add(Source points, long firstIndex) {
                kept.addAll(read(points, firstIndex, settings));
                if (kept.size() > limit) {
                    kept = scan(kept);
                    limit = 2 * kept.size() + 1024;
                }
            }

            @Override
            public void merge(Vertices points) {
                for (long i = 0; i < points.size(); i++) {
                    kept.add(new Point(points.x(i), points.y(i), points.index(i)));
                }
            }

            @Override
            public Vertices hull() {
                kept = scan(kept);
                return vertices(kept);
            }
        };
    }

    private static List<Point> read(Source points, long firstIndex, Settings settings) {
        List<Point> all = new ArrayList<>();
        for (long i = 0; i < points.count(); i++) {
            Point p = new Point(points.x(i), points.y(i), firstIndex + i);
            if (Double.isFinite(p.x) && Double.isFinite(p.y)) {
                all.add(p);
            } else if (!settings.skipNonFinite()) {
                throw new NonFinitePoint(i);
            }
        }
        return all;
    }

    private static List<Point> scan(List<Point> points) {
        points.sort(Comparator.<Point>comparingDouble(p -> p.x + 0.0)
                .thenComparingDouble(p -> p.y + 0.0)
                .thenComparingLong(Point::index));
        List<Point> distinct = new ArrayList<>();
        for (Point p : points) {
            if (distinct.isEmpty() || distinct.getLast().x != p.x || distinct.getLast().y != p.y) {
                distinct.add(p);
            }
        }
        if (distinct.size() < 2) {
            return distinct;
        }
        List<Point> hull = new ArrayList<>();
        for (List<Point> side : List.of(distinct, distinct.reversed())) {
            int floor = hull.size();
            for (Point c : side) {
                while (hull.size() >= floor + 2) {
                    Point a = hull.get(hull.size() - 2);
                    Point b = hull.getLast();
                    if (Orientation.of(a.x, a.y, b.x, b.y, c.x, c.y) < 0) {
                        break;
                    }
                    hull.removeLast();
                }
                hull.add(c);
            }
            hull.removeLast();
        }
        return hull;
    }

    private static Vertices vertices(List<Point> hull) {
        return Vertices.of(
                hull.stream().mapToDouble(Point::x).toArray(),
                hull.stream().mapToDouble(Point::y).toArray(),
                hull.stream().mapToLong(Point::index).toArray(),
                hull.size());
    }
}
