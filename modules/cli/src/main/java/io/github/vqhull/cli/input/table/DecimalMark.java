package io.github.vqhull.cli.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.source.Limits;
import io.github.vqhull.cli.source.Numerals;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The two ways to write a fraction, and the ways that people and spreadsheets dress a number up. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Set<String> MISSING = Set.of("nan", "inf", "infinity", "na", "n/a", "#n/a", "null", "none");

    private final char mark;
    private final char otherMark;

    DecimalMark(char mark, char otherMark) {
        this.mark = mark;
        this.otherMark = otherMark;
    }

    char mark() {
        return mark;
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the field's finite value or NaN. An undressed number costs no String. */
    double parse(Row row, int field, boolean settled) {
        byte[] bytes = row.bytes();
        int from = row.start(field);
        int to = row.end(field);
        double value;
        if (this == POINT) {
            value = Numerals.parse(bytes, from, to);
        } else {
            swapMarks(bytes, from, to);
            value = Numerals.parse(bytes, from, to);
            swapMarks(bytes, from, to);
        }
        return Double.isNaN(value) ? parse(row.text(field), settled) : value;
    }

    /**
     * Returns the text's finite value or NaN. Thousands separators count only where they are certain: if the user
     * {@code settled} on this mark, or the number has it too.
     */
    double parse(String text, boolean settled) {
        if (text.length() > Limits.WORD) {
            return Double.NaN;
        }
        String numeral = narrow(text.endsWith("\u00b0") ? text.substring(0, text.length() - 1) : text)
                .replace('\u2212', '-')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('D', 'e') // Fortran's exponent
                .strip();
        if (numeral.endsWith(",")) {
            return Double.NaN;
        }
        if (numeral.indexOf(otherMark) >= 0 || numeral.indexOf(' ') >= 0 || numeral.indexOf('\'') >= 0) {
            boolean certain = settled || numeral.indexOf(mark) >= 0;
            if (!certain || !Shapes.GROUPED.matcher(numeral.replace(mark, '_')).matches()) {
                return Double.NaN;
            }
            numeral = numeral.replace(String.valueOf(otherMark), "")
                    .replace(" ", "")
                    .replace("'", "");
        }
        byte[] bytes = numeral.replace(mark, '.').getBytes(UTF_8);
        return Numerals.parse(bytes, 0, bytes.length);
    }

    /** East Asian keyboards type digits and signs in full width. */
    private static String narrow(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= '\uff0b' && characters[i] <= '\uff19') {
                characters[i] = (char) (characters[i] - '\uff10' + '0');
            }
        }
        return new String(characters);
    }

    boolean reads(String text) {
        return !Double.isNaN(parse(text, false));
    }

    static boolean isNumber(String text) {
        return POINT.reads(text) || COMMA.reads(text);
    }

    /** Says whether the text is a number or stands for a missing one, and so is no column's name. */
    static boolean isValue(String text) {
        return isNumber(text) || isMissing(text);
    }

    static boolean isMissing(String text) {
        String word = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
        return MISSING.contains(word.toLowerCase(Locale.ROOT));
    }

    /** Says whether the text is like 1,234: a fraction with one mark, and thousands with the other. */
    static boolean isAmbiguous(String text) {
        return Shapes.AMBIGUOUS.matcher(text).matches();
    }

    private static void swapMarks(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] == '.' || bytes[i] == ',') {
                bytes[i] ^= (byte) ('.' ^ ',');
            }
        }
    }

    /** Compiled on first use. */
    private static final class Shapes {
        static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}([., '])\\d{3}(\\1\\d{3})*+(_\\d+)?");
        static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    }
}
