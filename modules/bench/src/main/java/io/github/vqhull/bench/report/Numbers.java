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

    /** A mean and its deviation, both in the unit that suits the mean. */
    static String time(double mean, double deviation) {
        if (!Double.isFinite(mean)) {
            return "";
        }
        int unit = 0;
        double scale = 1;
        for (; unit < TIME_UNITS.length - 1 && mean * scale < 1; unit++) {
            scale *= 1000;
        }
        int decimals = mean * scale < 10 ? 2 : mean * scale < 100 ? 1 : 0;
        String format = "%." + decimals + "f";
        String spread = Double.isFinite(deviation) ? " ± " + String.format(Locale.ROOT, format, deviation * scale) : "";
        return String.format(Locale.ROOT, format, mean * scale) + spread + TIME_UNITS[unit];
    }

    private static String grouped(BigDecimal value) {
        return value.scale() > 0 ? value.toPlainString() : count(value.longValue());
    }
}
