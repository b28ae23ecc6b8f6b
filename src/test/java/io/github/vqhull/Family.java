package io.github.vqhull;

import java.util.SplittableRandom;

/** Seeded inputs, each hard for a hull algorithm in its own way. */
enum Family {
    DISK((r, i, n) -> polar(Math.sqrt(r.nextDouble()), r)),
    KUZMIN((r, i, n) -> polar(Math.sqrt(1 / Math.pow(1 - r.nextDouble(), 2) - 1), r)),
    CIRCLE((r, i, n) -> polar(1, r)),
    /** Rounding pushes most points just inside. */
    ROUNDED_CIRCLE((r, i, n) -> polar(1e8, r).rounded()),
    INTEGER_DISK((r, i, n) -> polar(1e6 * Math.sqrt(r.nextDouble()), r).rounded()),
    /** Full of duplicates and collinear points, with zeros of both signs along two edges. */
    GRID((r, i, n) -> new Xy(signed(r.nextInt(12), r), signed(-r.nextInt(12), r))),
    /** The long edge is a diagonal through many points. */
    TRIANGULAR_GRID((r, i, n) -> triangle(r.nextInt(300), r.nextInt(300))),
    /** Few vertices, each many times, and four of them on the axes with zeros of both signs. */
    REPEATED_VERTICES((r, i, n) -> corner(r.nextInt(16), r.nextInt(100) == 0 ? 1000 : 900, r)),
    NEAR_LINE((r, i, n) -> onLine(r.nextDouble())),
    LINE((r, i, n) -> new Xy(3, -7).times(r.nextInt(-100_000, 100_000))),
    VERTICAL((r, i, n) -> new Xy(signed(0, r), r.nextInt(1000))),
    HORIZONTAL((r, i, n) -> new Xy(r.nextInt(1000), signed(0, r))),
    ZEROS((r, i, n) -> new Xy(signed(0, r), signed(0, r))),
    /** Sorted by x, and all vertices. */
    PARABOLA((r, i, n) -> new Xy(i - n / 3.0, (i - n / 3.0) * (i - n / 3.0))),
    /** Sorted by falling x. */
    SORTED_BAND((r, i, n) -> new Xy(-i, r.nextGaussian())),
    /** Each point lies outside the hull of those before it, so a filter is always out of date. */
    SPIRAL((r, i, n) -> new Xy(Math.cos(i), Math.sin(i)).times(i)),
    THIN_AND_TILTED((r, i, n) -> tilted(r.nextGaussian(), 1e-7 * r.nextGaussian())),
    /** A disk only some hundred units in the last place across. */
    FAR_AWAY((r, i, n) -> polar(30 * Math.sqrt(r.nextDouble()), r).plus(1e15, -3e14)),
    /** The vertices are too rare for a sample to find. */
    OUTLIERS((r, i, n) -> polar(r.nextInt(20_000) == 0 ? 1e9 : r.nextDouble(), r)),
    /** Each farthest point splits off only a few others. */
    LOPSIDED((r, i, n) -> squareOf(Math.pow(2, -r.nextInt(4000) / 16.0))),
    HUGE((r, i, n) -> new Xy(r.nextDouble(-1, 1), r.nextDouble(-1, 1)).times(Double.MAX_VALUE)),
    SUBNORMAL((r, i, n) -> polar(500 * r.nextDouble(), r).times(Double.MIN_VALUE)),
    EVERY_MAGNITUDE((r, i, n) -> new Xy(anyMagnitude(r), anyMagnitude(r)));

    private record Xy(double x, double y) {
        Xy times(double factor) {
            return new Xy(x * factor, y * factor);
        }

        Xy plus(double dx, double dy) {
            return new Xy(x + dx, y + dy);
        }

        Xy rounded() {
            return new Xy(Math.rint(x), Math.rint(y));
        }
    }

    private interface Rule {
        Xy point(SplittableRandom random, int i, int count);
    }

    @SuppressWarnings("ImmutableEnumChecker") // the rules have no state
    private final Rule rule;

    Family(Rule rule) {
        this.rule = rule;
    }

    Cloud cloud(int count) {
        return cloud(count, count);
    }

    Cloud cloud(int count, long seed) {
        double[][] xy = coordinates(count, seed);
        return new Cloud(this + " with seed " + seed, xy[0], xy[1]);
    }

    /** Returns x and y. Unlike a {@link Cloud}, they serve on Java 17 too. */
    double[][] coordinates(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] xy = new double[2][count];
        for (int i = 0; i < count; i++) {
            Xy point = rule.point(random, i, count);
            xy[0][i] = point.x();
            xy[1][i] = point.y();
        }
        return xy;
    }

    /** Whether the reference needs numbers of hundreds of digits, and so suits only small inputs. */
    boolean isExtreme() {
        return this == HUGE || this == SUBNORMAL || this == EVERY_MAGNITUDE;
    }

    private static Xy polar(double radius, SplittableRandom random) {
        double angle = random.nextDouble(2 * Math.PI);
        return new Xy(Math.cos(angle), Math.sin(angle)).times(radius);
    }

    private static Xy corner(int sixteenths, double radius, SplittableRandom random) {
        double angle = sixteenths * Math.PI / 8;
        Xy point = new Xy(Math.cos(angle), Math.sin(angle)).times(radius).rounded();
        return new Xy(signed(point.x(), random), signed(point.y(), random));
    }

    private static Xy triangle(int a, int b) {
        return new Xy(Math.max(a, b), Math.min(a, b));
    }

    private static Xy onLine(double x) {
        return new Xy(x, 0.1 + 0.3 * x);
    }

    private static Xy tilted(double along, double across) {
        return new Xy(0.6 * along - 0.8 * across, 0.8 * along + 0.6 * across);
    }

    private static Xy squareOf(double x) {
        return new Xy(x, x * x);
    }

    private static double signed(double value, SplittableRandom random) {
        return value != 0 ? value : random.nextBoolean() ? 0.0 : -0.0;
    }

    private static double anyMagnitude(SplittableRandom random) {
        return Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1074, 1024));
    }
}
