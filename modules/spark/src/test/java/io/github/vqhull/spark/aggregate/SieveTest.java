package io.github.vqhull.spark.aggregate;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.Hull;
import io.github.vqhull.HullAccumulator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SieveTest {
    /** Each row is a slanted ellipse, which may grow as it is read, and which rounding may turn into a grid or a line. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 0, 0",
        "1, 1, 0, 1e-4",
        "1, 0, 0, 0",
        "0, 1, 0, 0",
        "0, 0, 1, 0",
        "1, 1e-15, 0, 0",
        "40, 40, 1e16, 0",
        "1e-322, 1e-322, 0, 0",
        "1.7e308, 1e307, 0, 0",
        "1e-300, 1e300, 0, 1e-6"
    })
    void stoppedPointsAreInTheHullOfThoseThatPassedBefore(double width, double height, double centre, double growth) {
        Random random = new Random(7);
        Sieve sieve = new Sieve();
        HullAccumulator passed = TaskEngine.get().accumulator();
        Hull hull = passed.hull();
        for (int i = 0; i < 40_000; i++) {
            double radius = Math.sqrt(random.nextDouble()) * (1 + growth * i);
            double angle = random.nextDouble(2 * Math.PI);
            double x = centre + width * radius * Math.cos(angle);
            double y = x / 3 + height * radius * Math.sin(angle);
            if (sieve.passes(x, y)) {
                passed.add(x, y);
            } else if (!hull.contains(x, y)) {
                hull = passed.hull();
                assertThat(hull.contains(x, y)).as("point %d", i).isTrue();
            }
        }
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            assertThat(sieve.passes(bad, centre)).isTrue();
            assertThat(sieve.passes(centre, bad)).isTrue();
        }
    }

    @Test
    void fewPointsOfASquarePass() {
        Random random = new Random(8);
        Sieve sieve = new Sieve();

        long passed = IntStream.range(0, 1_000_000)
                .filter(_ -> sieve.passes(random.nextDouble(), random.nextDouble()))
                .count();

        assertThat(passed).isBetween(4096L, 30_000L);
    }
}
