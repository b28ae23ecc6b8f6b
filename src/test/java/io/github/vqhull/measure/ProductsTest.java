package io.github.vqhull.measure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.vqhull.kernel.Vertices;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductsTest {
    @ParameterizedTest
    @ValueSource(ints = {-1040, -400, 0, 400, 1015})
    void nearlyParallelVectorsKeepTheirSignAndTheirDigits(int exponent) {
        SplittableRandom random = new SplittableRandom(exponent);
        for (int trial = 0; trial < (exponent == 0 ? 20_000 : 500); trial++) {
            double[] x = new double[4];
            double[] y = new double[4];
            double noise = Math.scalb(1.0, -random.nextInt(70));
            for (int i = 0; i < 4; i++) {
                x[i] = Math.scalb(random.nextDouble(-1, 1), exponent + random.nextInt(8));
                y[i] = 0.3 * x[i] * (1 + noise * random.nextDouble());
            }
            BigDecimal exact = difference(x, 0).multiply(difference(y, 2));
            exact = exact.subtract(difference(y, 0).multiply(difference(x, 2)));

            Wide cross = Products.cross(Ring.of(Vertices.of(x, y, new long[4], 4)), 0, 1, 2, 3);

            BigDecimal unit = BigDecimal.valueOf(cross.exponent() < 0 ? 0.5 : 2).pow(Math.abs(cross.exponent()));
            BigDecimal error = new BigDecimal(cross.value()).multiply(unit).subtract(exact);
            assertThat(error.abs())
                    .isLessThanOrEqualTo(
                            exact.abs().multiply(BigDecimal.valueOf(0.5).pow(50)));
        }
    }

    private static BigDecimal difference(double[] values, int from) {
        return new BigDecimal(values[from + 1]).subtract(new BigDecimal(values[from]));
    }
}
