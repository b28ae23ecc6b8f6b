package io.github.vqhull.cli.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.vqhull.Hull;
import java.lang.foreign.MemorySegment;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ShapeTest {
    private static final int N = 20_000;

    private static double[][] points(Shape shape, long seed, int from, int to) {
        double[][] xy = new double[2][to - from];
        shape.fill(seed, N, from, MemorySegment.ofArray(xy[0]), MemorySegment.ofArray(xy[1]));
        return xy;
    }

    @ParameterizedTest
    @EnumSource
    void aRangeMadeAloneEqualsThatRangeOfTheWhole(Shape shape) {
        double[][] whole = points(shape, 7, 0, N);
        double[][] part = points(shape, 7, 1234, 1300);
        assertThat(part[0]).isEqualTo(Arrays.copyOfRange(whole[0], 1234, 1300));
        assertThat(part[1]).isEqualTo(Arrays.copyOfRange(whole[1], 1234, 1300));
        assertThat(Shape.of(shape.label())).isEqualTo(shape);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "EQUAL")
    void anotherSeedGivesOtherPointsExceptOnTheSpiral(Shape shape) {
        boolean same = Arrays.deepEquals(points(shape, 1, 0, 50), points(shape, 2, 0, 50));
        assertThat(same).isEqualTo(shape == Shape.SPIRAL);
    }

    @ParameterizedTest
    @EnumSource
    void theHullIsAsLargeAsTheShapePromises(Shape shape) {
        double[][] xy = points(shape, 1, 0, N);
        long vertices = Hull.of(xy[0], xy[1]).size();
        switch (shape) {
            case EQUAL -> assertThat(vertices).isEqualTo(1);
            case COLLINEAR -> assertThat(vertices).isEqualTo(2);
            case CIRCLE, FULL_CIRCLE, HUGE_CIRCLE, TINY_CIRCLE, LOPSIDED ->
                assertThat(vertices).isGreaterThan(N * 9 / 10);
            case DECOY_CIRCLE -> assertThat(vertices).isGreaterThan(2);
            default -> assertThat(vertices).isBetween(3L, N / 50L);
        }
    }

    /** The share within radius r is r^2 for the disk, and 1 - 1 / sqrt(1 + r^2) for Kuzmin. */
    @ParameterizedTest
    @CsvSource({
        "DISK, 0.5, 0.25",
        "KUZMIN, 1, 0.2929",
        "KUZMIN, 10, 0.9005",
        "GAUSSIAN, 1, 0.3935",
        "RING, 0.9, 0",
        "HALF_DISK, 0.5, 0.25",
        "SLANTED_STRIP, 0.05, 0.0393"
    })
    void radiiFollowTheDistribution(Shape shape, double radius, double share) {
        double[][] xy = points(shape, 1, 0, N);
        long inside = IntStream.range(0, N)
                .filter(i -> Math.hypot(xy[0][i], xy[1][i]) < radius)
                .count();
        assertThat((double) inside / N).isCloseTo(share, within(0.012));
    }

    @Test
    void twelveDigitsAreThoseOfDecimalRounding() {
        SplittableRandom random = new SplittableRandom(1);
        MathContext digits = new MathContext(12, RoundingMode.HALF_EVEN);
        for (int i = 0; i < 20_000; i++) {
            double nearTie = Double.parseDouble("0." + random.nextLong(100_000_000_000L, 1_000_000_000_000L) + "5");
            double anySize = Math.scalb(random.nextDouble(-1, 1), -random.nextInt(60));
            for (double value : new double[] {nearTie, anySize, 0, 1, -1, Math.nextDown(0.1)}) {
                String printed = new BigDecimal(value).round(digits).toString();
                assertThat(TwelveDigits.round(value)).isEqualTo(Double.parseDouble(printed));
            }
        }
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Shape.of("blob"))
                .withMessageContainingAll("blob", "disk");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> points(Shape.DISK, 1, N - 1, N + 1))
                .withMessageContaining("within");
    }
}
