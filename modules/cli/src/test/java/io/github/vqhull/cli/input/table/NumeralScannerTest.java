package io.github.vqhull.cli.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralScannerTest {
    private static NumeralScanner scanner(String text) {
        return new NumeralScanner((text + "\n1234567").getBytes(UTF_8), '.');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-0.0",
                "0e99",
                "1.",
                "-.5",
                "1e23",
                "1E+48",
                "1e-48",
                "4.9e-324",
                "9007199254740993",
                "9999999999999999999",
                "18446744073709551616",
                "0.99999999999999999",
                "0.18446744073709551616"
            })
    void readsAsTheJdkDoes(String numeral) {
        NumeralScanner scanner = scanner(numeral);
        assertThat(Double.doubleToLongBits(scanner.scan(0)))
                .as(numeral)
                .isEqualTo(Double.doubleToLongBits(Double.parseDouble(numeral)));
        assertThat(scanner.end()).as(numeral).isEqualTo(numeral.length());
    }

    @Test
    void roundsCorrectlyOnBothSidesOfMidpoints() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            double value = Math.scalb(2 * random.nextDouble() - 1, random.nextInt(-200, 200) >> random.nextInt(8));
            readsAsTheJdkDoes(Double.toString(value));
            BigDecimal midpoint = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            int digits = random.nextInt(1, 22);
            readsAsTheJdkDoes(
                    midpoint.round(new MathContext(digits, RoundingMode.UP)).toString());
            readsAsTheJdkDoes(
                    midpoint.round(new MathContext(digits, RoundingMode.DOWN)).toPlainString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "-.e1", "--1", "1e", "1e+", "1e999", "1e0001", "1.2.3", "1.5é", "1.5:", "3f"})
    void neverTakesTheWholeOfAnythingElse(String text) {
        NumeralScanner scanner = scanner(text);
        assertThat(Double.isNaN(scanner.scan(0)) || scanner.end() < text.length())
                .isTrue();
    }
}
