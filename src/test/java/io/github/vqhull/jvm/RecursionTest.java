package io.github.vqhull.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecursionTest {
    private static final int SIDE = 1009;

    /** The allowances lead to farthest points, sampled medians, medians and then heapsort, and heapsort at once. */
    @ParameterizedTest
    @CsvSource({"1e6, false", "1000, false", "127, false", "1, false", "1e6, true", "1, true"})
    void everyAllowanceGivesTheSameChain(double allowance, boolean inSegments) {
        // Points of a parabola, out of order and each twice. All are vertices, and the index tells x.
        int size = 2 * SIDE - 1;
        Columns points = inSegments ? SegmentColumns.allocate(size) : new Block(size);
        points.set(0, 0, 0, 0);
        for (int i = 1; i < SIDE; i++) {
            double x = i * 400 % SIDE;
            points.set(i, x, x * (SIDE - x), SIDE + (long) x);
            points.set(size - i, x, x * (SIDE - x), (long) x);
        }
        Chain chain = new Chain(0, size, SIDE, 0, 1, SIDE - 1, 1, allowance, false);
        ChainStack stack = new ChainStack(points, 0);

        new Recursion(ScalarLoops.INSTANCE, true, size).solve(points, chain, stack);

        assertThat(LongStream.range(0, stack.end()).map(points::index).toArray())
                .isEqualTo(LongStream.range(0, SIDE).toArray());
    }

    /** A power of 1 spreads x evenly, and higher ones crowd ever more of the points into one bucket. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, -1", "3, 1", "3, -1", "40, 1", "40, -1", "1e9, 1"})
    void bucketsGiveTheSameChainAsQuickhull(double power, int direction) {
        assertThat(arc(false, power, direction)).isEqualTo(arc(true, power, direction));
    }

    private static long[] arc(boolean quickhullOnly, double power, int direction) {
        int size = 120_000;
        SplittableRandom random = new SplittableRandom(7);
        Block points = new Block(size);
        points.set(0, 0, -direction, 0);
        for (int i = 1; i < size; i++) {
            double x = Math.pow(random.nextInt(size) / (double) size, power);
            points.set(i, direction * x, direction * x * (1 - x), i);
        }
        Chain chain = new Chain(0, size, direction, 0, Double.NaN, Double.NaN, direction, 4.0 * size, true);
        ChainStack stack = new ChainStack(points, 0);
        new Recursion(ScalarLoops.INSTANCE, quickhullOnly, size).solve(points, chain, stack);
        stack.closeAt(direction, 0);
        return Arrays.copyOf(points.index, (int) stack.end());
    }
}
