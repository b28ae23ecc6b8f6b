package io.github.vqhull.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DigitsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-0",
                "100",
                "0.1",
                "-26711958",
                "10000000",
                "12345678.5",
                "0.00025",
                "-0.000001",
                "1e-7",
                "1e21",
                "100000000000000000000",
                "2e23",
                "1.7976931348623157e308",
                "5e-324",
                "1e-323",
                "1.5e-323"
            })
    void numberIsWrittenAsItsShortestNumeral(String numeral) {
        assertThat(Digits.of(Double.parseDouble(numeral))).isEqualTo(numeral);
    }

    @Test
    void everyMagnitudeReadsBackTheSame() {
        Random random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            double value = Math.scalb(
                    random.nextDouble(-1, 1), i % 2 == 0 ? random.nextInt(-1074, 1024) : random.nextInt(-30, 80));
            assertThat(Double.valueOf(Digits.of(value))).isEqualTo(Double.valueOf(value));
        }
    }
}
