package io.github.vqhull.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the reports write them, whatever the locale. */
public final class Numbers {
    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final String[] TIME_UNITS = {" s", " ms", " µs", " ns"};

    private Numbers() {}

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Three significant digits, or nothing for a value that is not finite. */
    static String significant(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal rounded = new BigDecimal(value).round(THREE_DIGITS);
        return grouped(rounded.setScale(rounded.scale() + THREE_DIGITS.getPrecision() - rounded.precision()));
    }

    static String bound(double value) {
        return grouped(BigDecimal.valueOf(value).round(THREE_DIGITS).stripTrailingZeros());
    }

    /** Three significant digits in the unit that suits them, or nothing for a time that is not finite. */
    static String time(double seconds) {
        int unit = 0;
        double scaled = seconds;
        for (; unit < TIME_UNITS.length - 1 && scaled < 1; unit++) {
            scaled *= 1000;
        }
        return Double.isFinite(seconds) ? significant(scaled) + TIME_UNITS[unit] : "";
    }

    private static String grouped(BigDecimal value) {
        return value.scale() > 0 ? value.toPlainString() : count(value.longValue());
    }
}
