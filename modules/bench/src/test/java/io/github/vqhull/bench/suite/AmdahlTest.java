package io.github.vqhull.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AmdahlTest {
    @Test
    void aQuarterSerialGivesOnePointSixOnTwoThreadsAndThreeOnNine() {
        assertThat(Amdahl.serialFraction(1.6, 2)).isEqualTo(0.25);
        assertThat(Amdahl.serialFraction(3, 9)).isEqualTo(0.25);
        assertThat(Amdahl.speedUp(0.25, 9)).isEqualTo(3);
    }

    @Test
    void noiseCannotPredictMoreThanTheCoresOrLessThanOne() {
        assertThat(Amdahl.speedUp(Amdahl.serialFraction(2.2, 2), 64)).isEqualTo(64);
        assertThat(Amdahl.speedUp(Amdahl.serialFraction(0.9, 2), 64)).isEqualTo(1);
    }
}
