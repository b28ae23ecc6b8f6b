package io.github.vqhull;

import java.util.SplittableRandom;

/** The ways in which a small group can be awkward. Each spoils a group of whole numbers in general position. */
enum Degeneracy {
    NONE((x, y, i, r) -> {}),
    ALL_EQUAL((x, y, i, r) -> copy(x, y, i, 0)),
    TWO_PLACES((x, y, i, r) -> copy(x, y, i, r.nextInt(Math.min(i + 1, 2)))),
    COLLINEAR((x, y, i, r) -> y[i] = 7 - 3 * x[i]),
    VERTICAL((x, y, i, r) -> x[i] = x[0]),
    HORIZONTAL((x, y, i, r) -> y[i] = y[0]),
    DUPLICATES((x, y, i, r) -> copy(x, y, i, r.nextInt(3) == 0 ? r.nextInt(i + 1) : i)),
    CLOSED_RING((x, y, i, r) -> copy(x, y, i, i == x.length - 1 ? 0 : i)),
    RING_CLOSED_TWICE((x, y, i, r) -> copy(x, y, i, i >= x.length - 2 ? 0 : i)),
    /** Points on the sides of an upright rectangle, so that the extremes tie. */
    RECTANGLE((x, y, i, r) -> (r.nextBoolean() ? x : y)[i] = r.nextBoolean() ? 1e6 : -1e6),
    PIXELS((x, y, i, r) -> set(x, y, i, 500 + r.nextInt(4), 300 + r.nextInt(4))),
    /** Every point is a vertex. */
    CONVEX((x, y, i, r) -> set(x, y, i, i * 211 % x.length, Math.pow(i * 211 % x.length, 2))),
    /** The products of differences need more than 53 bits, and differ by 1 or nothing. */
    EXTREME_INTEGERS((x, y, i, r) -> set(x, y, i, nearEnd(i, r), nearEnd(i, r))),
    SIGNED_ZEROS((x, y, i, r) -> set(x, y, i, signed(r.nextInt(2), r), signed(r.nextInt(-1, 2), r))),
    CENTIMETRES((x, y, i, r) -> set(x, y, i, 431_000 + r.nextInt(5) / 100.0, 5_412_000 + r.nextInt(5) / 100.0)),
    ONE_ULP_OFF_A_LINE((x, y, i, r) -> set(x, y, i, x[i] / 7, nudged(x[i] / 7 * 0.3, r))),
    /** The last point is within an ulp of the line through the first two, which is an edge. */
    ONE_ULP_OFF_AN_EDGE((x, y, i, r) -> {
        double along = i < 2 ? 4e6 * i - 2e6 : x[i] / 7;
        set(x, y, i, along, i < 2 || i == x.length - 1 ? nudged(2e6 + along / 3, r) : y[i]);
    }),
    ONE_ULP_APART((x, y, i, r) -> set(x, y, i, nudged(r.nextInt(1, 3), r), nudged(r.nextInt(1, 3), r))),
    /** Differences overflow. */
    HUGE((x, y, i, r) -> set(x, y, i, 1.7e302 * x[i], 1.7e302 * y[i])),
    /** Products overflow, or nearly. */
    LARGE((x, y, i, r) -> set(x, y, i, 1e148 * x[i], 1e148 * y[i])),
    /** Products are subnormal, or zero. */
    TINY((x, y, i, r) -> set(x, y, i, 1e-167 * x[i], 1e-167 * y[i])),
    SUBNORMAL((x, y, i, r) -> set(x, y, i, x[i] % 9 * Double.MIN_VALUE, y[i] * Double.MIN_VALUE)),
    SUBNORMAL_BY_HUGE((x, y, i, r) -> set(x, y, i, x[i] % 99 * Double.MIN_VALUE, 1e301 * y[i])),
    FAR_OUTLIER((x, y, i, r) -> set(x, y, i, i == x.length / 2 ? 1e30 : x[i], i == x.length / 2 ? -3e29 : y[i])),
    SOME_NOT_FINITE((x, y, i, r) -> {
        if (r.nextInt(x.length) < 2) {
            (r.nextBoolean() ? x : y)[i] = notFinite(r);
        }
    }),
    NONE_FINITE((x, y, i, r) -> (r.nextBoolean() ? x : y)[i] = notFinite(r));

    private interface Rule {
        void spoil(double[] x, double[] y, int i, SplittableRandom random);
    }

    @SuppressWarnings("ImmutableEnumChecker") // the rules have no state
    private final Rule rule;

    Degeneracy(Rule rule) {
        this.rule = rule;
    }

    Cloud group(int size, long seed) {
        double[][] xy = coordinates(size, seed);
        return new Cloud(this + " with seed " + seed, xy[0], xy[1]);
    }

    /** Returns x and y. Unlike a {@link Cloud}, they serve on Java 17 too. */
    double[][] coordinates(int size, long seed) {
        SplittableRandom random = new SplittableRandom(1000 * seed + size);
        double[] x = random.ints(size, -1_000_000, 1_000_000).asDoubleStream().toArray();
        double[] y = random.ints(size, -1_000_000, 1_000_000).asDoubleStream().toArray();
        for (int i = 0; i < size; i++) {
            rule.spoil(x, y, i, random);
        }
        return new double[][] {x, y};
    }

    boolean isFinite() {
        return this != SOME_NOT_FINITE && this != NONE_FINITE;
    }

    private static void set(double[] x, double[] y, int i, double newX, double newY) {
        x[i] = newX;
        y[i] = newY;
    }

    private static void copy(double[] x, double[] y, int to, int from) {
        set(x, y, to, x[from], y[from]);
    }

    private static double nearEnd(int i, SplittableRandom random) {
        int[] starts = {Integer.MIN_VALUE, -1, Integer.MAX_VALUE - 2};
        return starts[i % starts.length] + random.nextInt(3);
    }

    private static double nudged(double value, SplittableRandom random) {
        return value + random.nextInt(-1, 2) * Math.ulp(value);
    }

    private static double signed(double value, SplittableRandom random) {
        return value == 0 && random.nextBoolean() ? -0.0 : value;
    }

    private static double notFinite(SplittableRandom random) {
        return random.nextInt(-1, 2) * Double.POSITIVE_INFINITY; // zero times infinity is NaN
    }
}
