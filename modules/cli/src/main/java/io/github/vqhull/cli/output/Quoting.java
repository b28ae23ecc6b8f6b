package io.github.vqhull.cli.output;

import io.github.vqhull.cli.source.BadInputException;
import java.util.regex.Pattern;

/** Keeps a group's name text in each format, whatever it holds. */
final class Quoting {
    /** What a spreadsheet would run as a formula, or show changed as a number, date or truth value, even in quotes. */
    private static final Pattern NOT_TEXT =
            Pattern.compile("(?is)[-=+@'\\t\\r\uFF1D\uFF0B\uFF0D\uFF20].*|true|false|[.,]?\\d[-+.,/:%\\de ]*"
                    + "|(\\d++[- ]?)?(jan|feb|mar|march|apr|may|jun|jul|aug|sep|sept|oct|nov|dec)[- ]?\\d++");

    /** A spreadsheet shows these as they are written. */
    private static final Pattern SHORT_INTEGER = Pattern.compile("0|[1-9]\\d{0,10}");

    private Quoting() {}

    /** Returns a CSV field, with an apostrophe first where a spreadsheet needs one. */
    static String cell(String text) {
        boolean guard =
                NOT_TEXT.matcher(text).matches() && !SHORT_INTEGER.matcher(text).matches();
        return (guard ? "\"'" : "\"") + text.replace("\"", "\"\"") + "\"";
    }

    /** Returns the start of a line: a cell without line breaks or other control characters, and a tab. */
    static String linePrefix(String text) {
        return cell(BadInputException.visible(text.replace("\\", "\\\\"))) + "\t";
    }

    static String json(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                quoted.append(String.format("\\u%04x", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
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
