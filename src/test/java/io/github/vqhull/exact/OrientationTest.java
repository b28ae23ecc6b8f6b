package io.github.vqhull.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

class OrientationTest {
    private static final int TRIALS = 20_000;

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void leftTurnIsPositive() {
        assertThat(Orientation.of(0, 0, 1, 0, 0, 1)).isEqualTo(1);
        assertThat(Orientation.of(0, 0, 0, 1, 1, 0)).isEqualTo(-1);
        assertThat(Orientation.of(0, 0, 1, 1, 2, 2)).isZero();
    }

    @Test
    void neighboursOfAPointOnALineAreToldApart() {
        for (int i = 0; i < 64; i++) {
            for (int j = 0; j < 64; j++) {
                assertThat(Orientation.of(0.5 + i * 0x1p-53, 0.5 + j * 0x1p-53, 12, 12, 24, 24))
                        .isEqualTo(Integer.signum(j - i));
            }
        }
    }

    @Test
    void limitsOfTheRangeAreExact() {
        double[] limits = {0, Double.MIN_VALUE, Double.MIN_NORMAL, 1, Math.nextUp(1.0), 0x1p512, Double.MAX_VALUE};
        checkTriples(() -> limits[random.nextInt(limits.length)] * (random.nextBoolean() ? 1 : -1));
    }

    @Test
    void everyMagnitudeIsExact() {
        checkTriples(() -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1074, 1024)));
    }

    @Test
    void smallGridsAreExactAtEveryScale() {
        for (int exponent : new int[] {-1074, -540, 0, 510, 1021}) {
            checkTriples(() -> Math.scalb((double) random.nextInt(-3, 4), exponent));
        }
    }

    @Test
    void nearlyCollinearPointsAreExactWhenTheirExponentsDiffer() {
        for (int trial = 0; trial < 3 * TRIALS; trial++) {
            int base = trial % 2 == 0 ? 0 : random.nextInt(-900, 900);
            int spread = random.nextInt(1, 100);
            double slope = trial % 3 == 0 ? 0.75 : random.nextDouble(-2, 2);
            double[] v = new double[6];
            for (int i = 0; i < v.length; i += 2) {
                v[i] = Math.scalb(random.nextDouble(-1, 1), base - random.nextInt(spread));
                v[i + 1] = slope * v[i];
            }
            check(v);
        }
    }

    private void checkTriples(DoubleSupplier coordinate) {
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] v = new double[6];
            Arrays.setAll(v, _ -> coordinate.getAsDouble());
            check(v);
        }
    }

    private static void check(double[] v) {
        BigInteger[] n =
                Arrays.stream(v).mapToObj(OrientationTest::inLeastUnits).toArray(BigInteger[]::new);
        BigInteger left = n[2].subtract(n[0]).multiply(n[5].subtract(n[1]));
        BigInteger right = n[3].subtract(n[1]).multiply(n[4].subtract(n[0]));
        assertThat(Orientation.of(v[0], v[1], v[2], v[3], v[4], v[5]))
                .as(() -> Arrays.toString(v))
                .isEqualTo(left.compareTo(right));
    }

    private static BigInteger inLeastUnits(double value) {
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        return BigInteger.valueOf((long) Math.scalb(value, -exponent)).shiftLeft(exponent + 1074);
    }
}
