package io.github.vqhull.jvm;

import static org.assertj.core.api.Assertions.assertThat;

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
}
