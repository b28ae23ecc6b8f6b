package io.github.vqhull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;

/** A hull as a value. */
class HullTest {
    private final double[] x = {4, 0, 1, 4, 0};
    private final double[] y = {0, 0, 1, 3, 3};
    private final Hull hull = Hull.of(x, y);

    @Test
    void itsArraysAreCopies() {
        x[1] = 99;
        hull.xs()[0] = 99;
        hull.indices()[0] = 99;
        assertThat(hull.xs()).containsExactly(0, 0, 4, 4);
        assertThat(hull.ys()).containsExactly(0, 3, 3, 0);
        assertThat(hull.indices()).containsExactly(1, 4, 3, 0);
    }

    @Test
    void counterClockwiseKeepsTheFirstVertexAndTheMeasures() {
        Hull turned = hull.counterClockwise();
        assertThat(turned.indices()).containsExactly(1, 0, 3, 4);
        assertThat(turned.xs()).containsExactly(0, 4, 4, 0);
        assertThat(turned.counterClockwise()).isEqualTo(turned).isNotEqualTo(hull);
        assertThat(turned.area()).isEqualTo(12);
        assertThat(turned.contains(1, 1)).isTrue();
        assertThatExceptionOfType(IndexOutOfBoundsException.class).isThrownBy(() -> turned.x(4));
    }

    @Test
    void hullsAreEqualWhenCoordinatesAndIndicesAre() {
        assertThat(Hull.of(x.clone(), y.clone())).isEqualTo(hull).hasSameHashCodeAs(hull);
        assertThat(Hull.of(new double[] {0, 4, 1, 4, 0}, y)).isNotEqualTo(hull);
        assertThat(Hull.of(new double[] {5, 0, 1, 4, 0}, y)).isNotEqualTo(hull);
    }

    @Test
    void itsTextStaysShort() {
        assertThat(hull).hasToString("Hull[size=4, #1 (0.0 0.0), #4 (0.0 3.0), #3 (4.0 3.0), #0 (4.0 0.0)]");
        assertThat(Hull.of(Family.PARABOLA.cloud(1000).points()).toString())
                .endsWith("...]")
                .hasSizeLessThan(500);
    }
}
