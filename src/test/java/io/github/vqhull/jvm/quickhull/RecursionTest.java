package io.github.vqhull.jvm.quickhull;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.jvm.columns.PointBuffer;
import io.github.vqhull.jvm.columns.PointSpan;
import io.github.vqhull.jvm.loops.Loops;
import io.github.vqhull.jvm.loops.ScalarLoops;
import io.github.vqhull.jvm.vector.VectorSupport;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecursionTest {
    private static final int SIDE = 1009;

    /** The size limits lead to farthest points, sampled medians, medians and then heapsort, and heapsort at once. */
    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1000, 127, 1})
    void everySizeLimitGivesTheSameChain(double sizeLimit) {
        // Points of a parabola, out of order and each twice. All are vertices, and the index tells x.
        int size = 2 * SIDE - 1;
        PointSpan points = new PointBuffer(size);
        points.set(0, 0, 0, 0);
        for (int i = 1; i < SIDE; i++) {
            double x = i * 400 % SIDE;
            points.set(i, x, x * (SIDE - x), SIDE + (long) x);
            points.set(size - i, x, x * (SIDE - x), (long) x);
        }
        Subproblem problem = new Subproblem(0, size, SIDE, 0, 1, SIDE - 1, 1, sizeLimit, false);
        MonotoneChain chain = new MonotoneChain(points, 0);

        new Recursion(ScalarLoops.INSTANCE, true, size).solve(points, problem, chain);

        assertThat(LongStream.range(0, chain.end()).map(points::index).toArray())
                .isEqualTo(LongStream.range(0, SIDE).toArray());
    }

    /** A power of 1 spreads x evenly, and higher ones crowd ever more of the points onto one x. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, -1", "3, 1", "3, -1", "40, 1", "40, -1", "1e9, 1"})
    void bisectionGivesTheSameChainAsQuickhull(double power, int direction) {
        long[] expected = arc(ScalarLoops.INSTANCE, true, power, direction);
        assertThat(arc(ScalarLoops.INSTANCE, false, power, direction)).isEqualTo(expected);
        assertThat(arc(VectorSupport.loops(), false, power, direction)).isEqualTo(expected);
    }

    /** Where the points that are not vertices are left depends on every pivot. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theSameInputTakesTheSameSteps(int threads) {
        assertThat(Arrays.equals(indicesLeftBy(threads), indicesLeftBy(threads)))
                .isTrue();
    }

    /**
     * The members' parts end far apart if the blocks alternate between kinds of points, and leave a wide gap if most
     * points are dropped. Coarse coordinates repeat, so every member meets the corners.
     */
    @ParameterizedTest
    @ValueSource(strings = {"circle", "disk", "in order", "alternating sides", "alternating gaps", "line"})
    void aTeamFindsTheHullThatOneThreadDoes(String kind) {
        long[] expected = hullOf(kind, 1);
        assertThat(hullOf(kind, 2)).isEqualTo(expected);
        assertThat(hullOf(kind, 3)).isEqualTo(expected);
    }

    private static long[] hullOf(String kind, int threads) {
        int size = 700_001;
        SplittableRandom random = new SplittableRandom(9);
        PointBuffer points = new PointBuffer(size);
        for (int i = 0; i < size; i++) {
            boolean odd = i / CyclicSpan.BLOCK % 2 == 1;
            double angle = switch (kind) {
                case "in order" -> 2 * Math.PI * i / size;
                case "alternating sides" -> random.nextDouble(Math.PI) * (odd ? 1 : -1);
                default -> random.nextDouble(Math.PI); // all in one half, which the team splits too
            };
            double radius = switch (kind) {
                case "disk" -> 1e4 * Math.sqrt(random.nextDouble());
                case "alternating gaps" -> odd ? Double.NaN : 1e4;
                default -> 1e4;
            };
            double x = Math.rint(radius * Math.cos(angle));
            points.set(i, x, kind.equals("line") ? x : Math.rint(radius * Math.sin(angle)), size - i);
        }
        long vertices = new Quickhull(ScalarLoops.INSTANCE, true, threads).solve(points, size);
        return Arrays.copyOf(points.index, (int) vertices);
    }

    private static long[] indicesLeftBy(int threads) {
        int size = 400_000;
        SplittableRandom random = new SplittableRandom(8);
        PointBuffer points = new PointBuffer(size);
        for (int i = 0; i < size; i++) {
            double angle = random.nextDouble(2 * Math.PI);
            points.set(i, Math.rint(1e7 * Math.cos(angle)), Math.rint(1e7 * Math.sin(angle)), i);
        }
        new Quickhull(ScalarLoops.INSTANCE, false, threads).solve(points, size);
        return points.index;
    }

    /** The vector loop leaves its last points to the plain one, so the two must agree on zeros of either sign. */
    @ParameterizedTest
    @ValueSource(doubles = {0.0, -0.0})
    void partitionKeepsEqualCoordinatesTogether(double cut) {
        double[] values = {-0.0, -Double.MIN_VALUE, 0.0, Double.MAX_VALUE, -Double.MAX_VALUE};
        int size = 1235;
        for (Loops loops : List.of(ScalarLoops.INSTANCE, VectorSupport.loops())) {
            PointBuffer points = new PointBuffer(size);
            for (int i = 0; i < size; i++) {
                points.set(i, values[i % values.length], 0, i);
            }

            int second = (int) new Extraction(loops, size).partition(points, 0, size, cut, 1);

            assertThat(Arrays.stream(points.x, 0, second)).allMatch(x -> x < 0);
            assertThat(Arrays.stream(points.x, second, size)).allMatch(x -> x >= 0);
            assertThat(Arrays.stream(points.index, 0, size).sorted().toArray())
                    .isEqualTo(LongStream.range(0, size).toArray());
        }
    }

    private static long[] arc(Loops loops, boolean quickhullOnly, double power, int direction) {
        int size = 120_000;
        SplittableRandom random = new SplittableRandom(7);
        PointBuffer points = new PointBuffer(size);
        points.set(0, 0, -direction, 0);
        for (int i = 1; i < size; i++) {
            double x = Math.pow(random.nextInt(size) / (double) size, power);
            points.set(i, direction * x, direction * x * (1 - x), i);
        }
        Subproblem problem = new Subproblem(0, size, direction, 0, Double.NaN, Double.NaN, direction, 4.0 * size, true);
        MonotoneChain chain = new MonotoneChain(points, 0);
        new Recursion(loops, quickhullOnly, size).solve(points, problem, chain);
        chain.closeAt(direction, 0);
        return Arrays.copyOf(points.index, (int) chain.end());
    }
}
