package io.github.vqhull.cli.output;

import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Numerals;
import java.util.regex.Pattern;

/** Keeps a name or an attribute text in each format, whatever it holds. */
public final class Quoting {
    /** What a spreadsheet would run as a formula, or show changed as a number, date or truth value, even in quotes. */
    private static final Pattern NOT_TEXT =
            Pattern.compile("(?is)[-=+@'\\t\\r\uFF1D\uFF0B\uFF0D\uFF20].*|true|false|[.,]?\\d[-+.,/:%\\de ]*"
                    + "|(\\d++[- ]?)?(jan|feb|mar|march|apr|may|jun|jul|aug|sep|sept|oct|nov|dec)[- ]?\\d++");

    /** A spreadsheet shows integers of this many digits as they are written. */
    private static final int SHOWN_DIGITS = 11;

    private Quoting() {}

    /** Returns a CSV field, with an apostrophe first where a spreadsheet needs one. */
    static String cell(String text) {
        boolean guard = !isShortInteger(text) && NOT_TEXT.matcher(text).matches();
        return (guard ? "\"'" : "\"") + text.replace("\"", "\"\"") + "\"";
    }

    private static boolean isShortInteger(String text) {
        boolean digits = text.length() <= SHOWN_DIGITS && (text.length() == 1 || !text.startsWith("0"));
        for (int i = 0; digits && i < text.length(); i++) {
            digits = Numerals.isDigit(text.charAt(i));
        }
        return digits;
    }

    /** Returns the start of a line: a cell without line breaks or other control characters, and a tab. */
    static String linePrefix(String text) {
        return cell(BadInputException.visible(text.replace("\\", "\\\\"))) + "\t";
    }

    public static String json(Attribute attribute) {
        return switch (attribute.kind()) {
            case NULL -> "null";
            case TEXT -> json(attribute.value());
            case BOOLEAN, NUMBER, JSON -> attribute.value();
        };
    }

    static String json(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                quoted.append(String.format("\\u%04x", c));
            } else {
                quoted.appendCodePoint(c);
            }
        }
        return quoted.append('"').toString();
    }

    /** XML cannot hold most control characters in any form. */
    static String xml(String text) {
        return BadInputException.visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace('\uFFFE', '\uFFFD')
                .replace('\uFFFF', '\uFFFD');
    }
}
