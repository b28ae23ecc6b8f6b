package io.github.vqhull.cli.generate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The loss that a coordinate suffers in a PBBS file, which holds it as {@code %.11e}. */
final class TwelveDigits {
    private static final MathContext DIGITS = new MathContext(12, RoundingMode.HALF_EVEN);
    private static final double LEAST_SCALED = 1e11;
    private static final double LARGEST_EXACT_POWER = 1e22;

    private TwelveDigits() {}

    /** Returns the double that printing a value in [-1, 1] with 12 significant digits and reading it back gives. */
    static double round(double value) {
        double scale = LEAST_SCALED;
        while (Math.abs(value) * scale < LEAST_SCALED && scale < LARGEST_EXACT_POWER) {
            scale *= 10;
        }
        double scaled = value * scale;
        double digits = Math.rint(scaled);
        // A product that was rounded onto a tie no longer says which way to go.
        if (Math.abs(scaled) < LEAST_SCALED || Math.abs(scaled - digits) == 0.5) {
            return new BigDecimal(value).round(DIGITS).doubleValue();
        }
        // Both operands are exact, so the quotient is rounded once, as a parser would round it.
        return digits / scale;
    }
}
