package io.github.vqhull.cli.generate;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A seeded distribution of finite points. Point i of n depends only on the seed, i and n, and is the same on every
 * platform, so any range can be made on any thread, in any order.
 */
public enum Shape {
    KUZMIN(Kind.FEW_VERTICES, "a dense core with a heavy tail, as in the paper"),
    DISK(Kind.FEW_VERTICES, "uniform in the unit disk, as in the paper"),
    CIRCLE(Kind.MANY_VERTICES, "on the unit circle, rounded to 12 digits, as in the paper"),
    FULL_CIRCLE(Kind.MANY_VERTICES, "on the unit circle, at full precision"),
    SQUARE(Kind.FEW_VERTICES, "uniform in a square"),
    GAUSSIAN(Kind.FEW_VERTICES, "a standard normal cloud"),
    CLUSTERS(Kind.FEW_VERTICES, "sixteen normal clouds of different widths"),
    ELLIPSE(Kind.FEW_VERTICES, "uniform in a rotated ellipse, a thousand times as long as it is wide"),
    TRIANGLE(Kind.FEW_VERTICES, "uniform in a triangle"),
    RING(Kind.FEW_VERTICES, "uniform in the outer tenth of a disk's radius"),
    FRAME(Kind.FEW_VERTICES, "along the four sides of a hollow square"),
    HOLLOW_TRIANGLE(Kind.FEW_VERTICES, "along the three sides of a hollow triangle"),
    HORSESHOE(Kind.FEW_VERTICES, "a ring with an opening"),
    HALF_DISK(Kind.FEW_VERTICES, "uniform in the upper half of the unit disk"),
    SLANTED_STRIP(Kind.FEW_VERTICES, "uniform in a rotated rectangle, twenty times as long as it is wide"),
    FAR_DISK(Kind.FEW_VERTICES, "a unit disk millions of units from the origin"),
    SORTED(Kind.FEW_VERTICES, "in the unit disk, sorted by x"),
    SCAN(Kind.FEW_VERTICES, "a jittered raster, row after row"),
    DRIFT(Kind.FEW_VERTICES, "a cloud whose centre wanders off as the points arrive"),
    GRID(Kind.FEW_VERTICES, "the integers of a 100 by 100 grid, with repeats"),
    NEAR_COLLINEAR(Kind.WORST_CASE, "along y = 0.1 + 0.3x, off it only by rounding"),
    COLLINEAR(Kind.WORST_CASE, "exactly on a slanted line"),
    EQUAL(Kind.WORST_CASE, "one point, repeated"),
    LOPSIDED(Kind.WORST_CASE, "a parabola over 400 binary orders of magnitude, so that every split is uneven"),
    HIDDEN_CIRCLE(Kind.WORST_CASE, "a disk, with one point in 4,096 on a circle around it"),
    DECOY_CIRCLE(Kind.WORST_CASE, "a circle, with one point in 65,536 in a far larger square"),
    SPIRAL(Kind.WORST_CASE, "an outward spiral: each point is outside the hull of those before it"),
    HUGE_CIRCLE(Kind.WORST_CASE, "a circle of radius 2^1000, where products overflow"),
    TINY_CIRCLE(Kind.WORST_CASE, "a circle of radius 2^-1000, where products underflow");

    /** What a shape asks of a hull algorithm. */
    public enum Kind {
        /** Nearly all points are well inside the hull. */
        FEW_VERTICES,
        /** A large share of the points are vertices. */
        MANY_VERTICES,
        /** Built to defeat a floating-point test, a sample or the recursion. */
        WORST_CASE
    }

    private static final int CLUSTER_COUNT = 16;
    private static final int SPIRAL_TURNS = 64;

    private final Kind kind;
    private final String description;

    Shape(Kind kind, String description) {
        this.kind = kind;
        this.description = description;
    }

    /** Returns the shape with this label, in any case, or throws an exception that lists the labels. */
    public static Shape of(String label) {
        for (Shape shape : values()) {
            if (shape.label().equalsIgnoreCase(label)) {
                return shape;
            }
        }
        throw new IllegalArgumentException("There is no shape \"" + label + "\". Choose from "
                + Arrays.stream(values()).map(Shape::label).collect(Collectors.joining(", ")) + ".");
    }

    /** Returns the name in lower case with hyphens, such as {@code full-circle}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns what the shape asks of a hull algorithm. */
    public Kind kind() {
        return kind;
    }

    /** Returns a phrase that says where the points lie. */
    public String description() {
        return description;
    }

    /**
     * Writes the points from number {@code from} of {@code n} on, as many as x and y have room for, on the caller's
     * thread. Both hold doubles from their first byte.
     *
     * @throws IllegalArgumentException if x and y differ in length, or the range does not lie within the n points
     */
    public void fill(long seed, long n, long from, MemorySegment x, MemorySegment y) {
        long count = x.byteSize() / Double.BYTES;
        if (x.byteSize() != y.byteSize()) {
            throw new IllegalArgumentException("x has " + x.byteSize() + " bytes but y has " + y.byteSize());
        }
        if (from < 0 || n < count || from > n - count) {
            throw new IllegalArgumentException(count + " points from number " + from + " do not lie within " + n);
        }
        Pen pen = new Pen(seed);
        for (long k = 0; k < count; k++) {
            pen.startPoint(from + k);
            draw(pen, from + k, n);
            x.setAtIndex(JAVA_DOUBLE_UNALIGNED, k, pen.x());
            y.setAtIndex(JAVA_DOUBLE_UNALIGNED, k, pen.y());
        }
    }

    private void draw(Pen pen, long i, long n) {
        double progress = (i + 0.5) / (double) n;
        switch (this) {
            case KUZMIN -> {
                double rest = 1 - pen.uniform();
                pen.direction().scale(Math.sqrt(1 / (rest * rest) - 1));
            }
            case DISK -> pen.inDisk();
            case CIRCLE -> pen.onCircle().at(TwelveDigits.round(pen.x()), TwelveDigits.round(pen.y()));
            case FULL_CIRCLE -> pen.onCircle();
            case SQUARE -> pen.inSquare();
            case GAUSSIAN -> pen.normal();
            case CLUSTERS -> {
                int cluster = pen.below(CLUSTER_COUNT);
                pen.normal()
                        .scale(0.002 + 0.02 * pen.constant(3 * cluster))
                        .shift(pen.constant(3 * cluster + 1), pen.constant(3 * cluster + 2));
            }
            case ELLIPSE -> pen.inDisk().at(0.8 * pen.x() - 0.0006 * pen.y(), 0.6 * pen.x() + 0.0008 * pen.y());
            case TRIANGLE -> inTriangle(pen, 0);
            case RING -> inRing(pen, 0.9);
            case FRAME -> {
                double along = pen.signed();
                double out = (1 - 0.05 * pen.uniform()) * (pen.below(2) == 0 ? 1 : -1);
                boolean upright = pen.below(2) == 0;
                pen.at(upright ? out : along, upright ? along : out);
            }
            case HOLLOW_TRIANGLE -> inTriangle(pen, 0.9);
            case HORSESHOE -> {
                do {
                    inRing(pen, 0.7);
                } while (pen.x() + pen.y() > 0.7);
            }
            case HALF_DISK -> pen.inDisk().at(pen.x(), Math.abs(pen.y()));
            case SLANTED_STRIP -> pen.inSquare().at(0.8 * pen.x() - 0.03 * pen.y(), 0.6 * pen.x() + 0.04 * pen.y());
            case FAR_DISK -> pen.inDisk().shift(5e5, 6e6);
            case SORTED -> {
                double x = 2 * progress - 1;
                pen.at(x, pen.signed() * Math.sqrt(1 - x * x));
            }
            case SCAN -> {
                long width = (long) Math.ceil(Math.sqrt((double) n));
                long row = i / width;
                pen.inSquare().scale(0.4).shift((double) (i - row * width), (double) row);
            }
            case DRIFT -> pen.normal().shift(100 * progress, 400 * progress * (progress - 0.5) * (progress - 1));
            case GRID -> pen.at(pen.below(100), pen.below(100));
            case NEAR_COLLINEAR -> {
                double x = pen.uniform();
                pen.at(x, 0.1 + 0.3 * x);
            }
            case COLLINEAR -> {
                double t = Math.rint(pen.uniform() * 0x1p50) * 0x1p-50; // 50 bits, so 3t and 5t are exact
                pen.at(5 * t, 3 * t);
            }
            case EQUAL -> pen.at(0.1, 0.7);
            case LOPSIDED -> {
                double x = Math.scalb(1 + pen.uniform(), -pen.below(400));
                pen.at(x, x * x);
            }
            case HIDDEN_CIRCLE -> {
                if (pen.below(4096) == 0) {
                    pen.onCircle().scale(2);
                } else {
                    pen.inDisk();
                }
            }
            case DECOY_CIRCLE -> {
                if (pen.below(65_536) == 0) {
                    pen.inSquare().scale(100);
                } else {
                    pen.direction();
                }
            }
            case SPIRAL -> pen.atTurn(SPIRAL_TURNS * progress).scale(1 + progress);
            case HUGE_CIRCLE -> pen.onCircle().scale(0x1p1000);
            case TINY_CIRCLE -> pen.onCircle().scale(0x1p-1000);
        }
    }

    private static void inRing(Pen pen, double hole) {
        pen.direction().scale(pen.radiusOutside(hole));
    }

    /** The triangle has its centroid at the origin, so its outline shrunk towards the origin sweeps it evenly. */
    private static void inTriangle(Pen pen, double hole) {
        switch (pen.below(3)) {
            case 0 -> pen.between(-1, -0.5, 0.9, -0.3);
            case 1 -> pen.between(0.9, -0.3, 0.1, 0.8);
            default -> pen.between(0.1, 0.8, -1, -0.5);
        }
        pen.scale(pen.radiusOutside(hole));
    }
}
