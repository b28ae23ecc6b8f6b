package io.github.vqhull;

import static java.util.Objects.requireNonNull;

import io.github.vqhull.measure.Measures;
import io.github.vqhull.measure.Rings;
import io.github.vqhull.measure.RotatedRectangle;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Many hulls as flat arrays, laid out as Apache Arrow lays out a column of lists. It is immutable and thread-safe.
 *
 * {@snippet :
 * HullColumns columns = HullColumns.of(engine.hulls(points, groupOffsets));
 * int[] offsets = columns.offsets(); // hull g is from offsets[g] up to offsets[g + 1]
 * double[] xs = columns.xs();
 * double[] areas = columns.areas();
 * }
 *
 * <p>Every call computes a new array, which belongs to the caller. The values are those that each {@link Hull} gives,
 * bit for bit. A method throws {@link IllegalStateException} if its values do not fit in one array; take the columns of
 * a {@linkplain List#subList part of the list} then.
 */
public final class HullColumns {
    private final Rings hulls;
    private final @Nullable IntPredicate reversed;
    private final boolean closed;

    private HullColumns(Rings hulls, @Nullable IntPredicate reversed, boolean closed) {
        this.hulls = hulls;
        this.reversed = reversed;
        this.closed = closed;
    }

    /**
     * {@return the columns of these hulls} A list that an engine returned is read where it lies, without an object for
     * each hull. Any other list is taken as it is now.
     *
     * @param hulls the hulls
     */
    public static HullColumns of(List<Hull> hulls) {
        if (requireNonNull(hulls, "hulls") instanceof HullList list) {
            return new HullColumns(list.groups(), null, false);
        }
        List<Hull> copy = List.copyOf(hulls);
        return new HullColumns(
                Rings.of(copy.stream().map(Hull::ring).toList()),
                g -> copy.get(g).isReversed(),
                false);
    }

    /** {@return these columns with each hull's vertices {@linkplain Hull#counterClockwise counter-clockwise}} */
    public HullColumns counterClockwise() {
        return new HullColumns(hulls, _ -> true, closed);
    }

    /**
     * {@return these columns with each hull's first vertex repeated after its last, as the rings of a polygon are stored}
     * A hull with no vertices stays empty. The measures are the same.
     */
    public HullColumns closed() {
        return new HullColumns(hulls, reversed, true);
    }

    /** {@return the number of hulls} */
    public int size() {
        return hulls.size();
    }

    /** {@return where each hull starts in {@link #xs}, {@link #ys} and {@link #indices}, and then where the last ends} */
    public int[] offsets() {
        return vertices().offsets();
    }

    /** {@return the x coordinates of all vertices, hull after hull} */
    public double[] xs() {
        return vertices().xs();
    }

    /** {@return the y coordinates of all vertices, hull after hull} */
    public double[] ys() {
        return vertices().ys();
    }

    /** {@return the indices that all vertices have in the input, hull after hull} */
    public long[] indices() {
        return vertices().indices();
    }

    /** {@return each hull's {@linkplain Hull#area area}} */
    public double[] areas() {
        double[] areas = column(1);
        hulls.forEach((g, vertices, first, size, _) -> areas[g] = Measures.area(vertices, first, size));
        return areas;
    }

    /** {@return each hull's {@linkplain Hull#perimeter perimeter}} */
    public double[] perimeters() {
        double[] perimeters = column(1);
        hulls.forEach((g, vertices, first, size, _) -> perimeters[g] = Measures.perimeter(vertices, first, size));
        return perimeters;
    }

    /** {@return two values for each hull: the x and y of its {@linkplain Hull#centroid centroid}} */
    public double[] centroids() {
        double[] centroids = column(2);
        hulls.forEach((g, vertices, first, size, _) -> Measures.centroid(vertices, first, size, centroids, 2 * g));
        return centroids;
    }

    /** {@return four values for each hull: its least x, least y, greatest x and greatest y} */
    public double[] bounds() {
        double[] bounds = column(4);
        hulls.forEach((g, vertices, first, size, _) -> Measures.bounds(vertices, first, size, bounds, 4 * g));
        return bounds;
    }

    /** {@return the length of each hull's {@linkplain Hull#diameter diameter}} */
    public double[] diameters() {
        double[] lengths = column(1);
        double[] ends = new double[4];
        hulls.forEach((g, vertices, first, size, _) -> {
            Measures.diameter(vertices, first, size, ends, 0);
            lengths[g] = size == 0 ? 0 : Measures.length(ends[2] - ends[0], ends[3] - ends[1]);
        });
        return lengths;
    }

    /** {@return three values for each hull: the x, y and radius of its {@linkplain Hull#enclosingCircle circle}} */
    public double[] enclosingCircles() {
        double[] circles = column(3);
        hulls.forEach((g, vertices, first, size, _) -> Measures.enclosingCircle(vertices, first, size, circles, 3 * g));
        return circles;
    }

    /** {@return each hull's {@linkplain Hull#minimumAreaRectangle enclosing rectangle of least area}} */
    public Rectangles minimumAreaRectangles() {
        return new Rectangles(this, true);
    }

    /** {@return each hull's {@linkplain Hull#minimumWidthRectangle enclosing rectangle of least width}} */
    public Rectangles minimumWidthRectangles() {
        return new Rectangles(this, false);
    }

    @Override
    public String toString() {
        return "HullColumns[size=" + size() + "]";
    }

    private VertexColumns vertices() {
        return new VertexColumns(hulls, reversed, closed);
    }

    private double[] column(int valuesOfEach) {
        return new double[VertexColumns.arrayLength((long) valuesOfEach * size())];
    }

    /** A rectangle for each hull. The arrays belong to the caller: a method returns the same one each time. */
    public static final class Rectangles {
        private final double[] corners;
        private final double[] lengths;
        private final double[] widths;
        private final double[] areas;
        private final double[] angles;

        private Rectangles(HullColumns columns, boolean byArea) {
            int values = RotatedRectangle.CORNER_VALUES;
            corners = columns.column(values);
            lengths = columns.column(1);
            widths = columns.column(1);
            areas = columns.column(1);
            angles = columns.column(1);
            RotatedRectangle rectangle = new RotatedRectangle();
            columns.hulls.forEach((g, vertices, first, size, _) -> {
                Measures.rectangle(vertices, first, size, byArea, rectangle);
                System.arraycopy(rectangle.corners(), 0, corners, values * g, values);
                lengths[g] = rectangle.length();
                widths[g] = rectangle.width();
                areas[g] = rectangle.area();
                angles[g] = rectangle.angle();
            });
        }

        /** {@return eight values for each rectangle: the x and y of its four corners, clockwise with y up} */
        public double[] corners() {
            return corners;
        }

        /** {@return each rectangle's longer side} */
        public double[] lengths() {
            return lengths;
        }

        /** {@return each rectangle's shorter side} */
        public double[] widths() {
            return widths;
        }

        /** {@return each rectangle's area} */
        public double[] areas() {
            return areas;
        }

        /**
         * {@return the angle from the x axis to each rectangle's longer side} It is in radians, counter-clockwise with y
         * up, above -π/2 and at most π/2. It is 0 for a hull with one vertex, and NaN for one with none.
         */
        public double[] angles() {
            return angles;
        }
    }
}
