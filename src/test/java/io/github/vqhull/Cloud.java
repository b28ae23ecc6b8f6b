package io.github.vqhull;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;

/** Some points and their reference hull, which is computed once. */
final class Cloud {
    final double[] x;
    final double[] y;
    private final String name;
    private long[] expected;

    Cloud(String name, double[] x, double[] y) {
        this.name = name;
        this.x = x;
        this.y = y;
    }

    int size() {
        return x.length;
    }

    Points points() {
        return Points.of(x, y);
    }

    synchronized long[] expected() {
        if (expected == null) {
            expected = ExactHull.indices(x, y);
        }
        return expected;
    }

    Cloud slice(int from, int to) {
        return new Cloud(name + " from " + from, Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(y, from, to));
    }

    Cloud map(DoubleUnaryOperator change) {
        return new Cloud(
                name,
                Arrays.stream(x).map(change).toArray(),
                Arrays.stream(y).map(change).toArray());
    }

    /** Returns a copy with one point replaced. */
    Cloud with(int index, double px, double py) {
        Cloud copy = new Cloud(name + " with (" + px + ", " + py + ") at " + index, x.clone(), y.clone());
        copy.x[index] = px;
        copy.y[index] = py;
        return copy;
    }

    /** Multiplies by a power of two that loses no bit, and so keeps the reference hull. */
    Cloud scaled(int exponent) {
        Cloud scaled = map(value -> Math.scalb(value, exponent));
        Cloud back = scaled.map(value -> Math.scalb(value, -exponent));
        assertThat(Arrays.equals(back.x, x) && Arrays.equals(back.y, y)).isTrue();
        scaled.expected = expected();
        return scaled;
    }

    /** Checks both {@code hull} and {@code hullInPlace}. */
    void check(VqHull engine) {
        check(engine.hull(points()), engine);
        try (Arena arena = Arena.ofConfined()) {
            checkInPlace(engine, arena.allocateFrom(JAVA_DOUBLE, x), arena.allocateFrom(JAVA_DOUBLE, y));
        }
    }

    void check(Hull hull, Object how) {
        check(hull, 0, how);
    }

    /** Checks the indices, which count from {@code firstIndex}, and every bit of the coordinates. */
    void check(Hull hull, long firstIndex, Object how) {
        long[] indices = expected();
        for (int i = 0; i < Math.min(indices.length, hull.size()); i++) {
            if (hull.index(i) != firstIndex + indices[i]) {
                fail("%s, %s: vertex %d has index %d, not %d", this, how, i, hull.index(i), firstIndex + indices[i]);
            }
        }
        checkCoordinates(hull.size(), hull::x, hull::y, how);
    }

    /** Checks {@code hullInPlace} on segments that hold these points. */
    void checkInPlace(VqHull engine, MemorySegment xs, MemorySegment ys) {
        checkCoordinates(
                engine.hullInPlace(xs, ys),
                i -> xs.getAtIndex(JAVA_DOUBLE_UNALIGNED, i),
                i -> ys.getAtIndex(JAVA_DOUBLE_UNALIGNED, i),
                "in place by " + engine);
    }

    private void checkCoordinates(long size, LongToDoubleFunction xs, LongToDoubleFunction ys, Object how) {
        long[] indices = expected();
        if (size != indices.length) {
            fail("%s, %s: %d vertices, not %d", this, how, size, indices.length);
        }
        for (int i = 0; i < size; i++) {
            double px = x[(int) indices[i]];
            double py = y[(int) indices[i]];
            if (Double.compare(xs.applyAsDouble(i), px) != 0 || Double.compare(ys.applyAsDouble(i), py) != 0) {
                fail(
                        "%s, %s: vertex %d is (%s, %s), not (%s, %s)",
                        this, how, i, xs.applyAsDouble(i), ys.applyAsDouble(i), px, py);
            }
        }
    }

    @Override
    public String toString() {
        return name + " of " + size() + " points";
    }
}
