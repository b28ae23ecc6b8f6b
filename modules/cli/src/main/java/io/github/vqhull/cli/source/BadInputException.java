package io.github.vqhull.cli.source;

import java.io.IOException;

/** Input that the command refuses. The message is whole: it names the place, the cause and any remedy. */
public final class BadInputException extends IOException {
    private static final long serialVersionUID = 1;
    private static final int QUOTED_CHARACTERS = 60;

    private final String reason;

    /** The place is a file's name, perhaps with a line and a column. */
    public BadInputException(String place, String cause) {
        super(place + ": " + cause);
        reason = cause;
    }

    /** Returns the message without its place. */
    public String reason() {
        return reason;
    }

    /** Returns the start of some text from a file in quotes, with nothing left that a terminal would act on. */
    public static String quote(String text) {
        boolean cut = text.length() > QUOTED_CHARACTERS;
        return '"' + visible(cut ? text.substring(0, QUOTED_CHARACTERS) : text) + (cut ? "...\"" : "\"");
    }

    /** Returns the text with each control character written as an escape. */
    public static String visible(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n' -> shown.append("\\n");
                case '\r' -> shown.append("\\r");
                case '\t' -> shown.append("\\t");
                default -> shown.append(Character.isISOControl(c) ? String.format("\\x%02x", (int) c) : c);
            }
        }
        return shown.toString();
    }
}
