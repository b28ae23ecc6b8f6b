package io.github.vqhull.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.vqhull.Hull;
import io.github.vqhull.kernel.Vertices;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No known input uses up the rounds, so the way out through all vertices is forced here. */
class EnclosingCircleTest {
    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "0, 0.5", "0, 1e-9"})
    void runningOutOfRoundsStillGivesTheSmallestCircle(int rounds, double flattening) {
        double[] angles = new Random(1).doubles(500, 0, 2 * Math.PI).toArray();
        angles[100] = 0;
        angles[200] = Math.PI;
        Hull ellipse = Hull.of(
                Arrays.stream(angles).map(t -> 7 + Math.cos(t)).toArray(),
                Arrays.stream(angles).map(t -> flattening * Math.sin(t)).toArray());
        Ring ring = Ring.of(Vertices.of(ellipse.xs(), ellipse.ys(), ellipse.indices(), (int) ellipse.size()));

        double[] circle = new double[3];
        EnclosingCircle.smallest(ring, rounds).write(circle, 0);

        assertThat(circle[2]).isCloseTo(1, within(1e-14));
        assertThat(circle[0]).isCloseTo(7, within(1e-14));
        assertThat(circle[1]).isCloseTo(0, within(1e-14));
    }
}
