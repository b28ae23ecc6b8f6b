package io.github.vqhull.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.vqhull.cli.input.geometry.WktReader;
import io.github.vqhull.cli.input.table.PointListReader;
import io.github.vqhull.cli.source.Numerals;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The values of {@code --from}, and how each is recognised. Content decides wherever a format has a mark. */
public enum InputFormat {
    TEXT,
    CSV,
    TSV,
    XYZ,
    PBBS,
    RBOX,
    WKT,
    GEOJSON,
    LAS,
    LAZ,
    NPY,
    RAW;

    private static final int HEAD_BYTES = 4096;

    boolean isBinary() {
        return this == LAS || this == LAZ || this == NPY || this == RAW;
    }

    boolean hasGroups() {
        return this == TEXT || this == CSV || this == TSV || this == XYZ || this == GEOJSON;
    }

    /** Returns null for what should be text. Raw doubles have no mark, so their name must tell. */
    static @Nullable InputFormat ofBinary(Source source) throws IOException {
        String head = head(source);
        if (head.startsWith("LASF")) {
            return LAS;
        }
        if (head.startsWith("\u0093NUMPY")) {
            return NPY;
        }
        String name = source.name().toLowerCase(Locale.ROOT);
        name = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
        // Their readers say what is wrong with a file that has the name but not the mark.
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".f64", ".raw" -> RAW;
            case ".las", ".laz" -> LAS;
            case ".npy" -> NPY;
            default -> null;
        };
    }

    static InputFormat ofText(Source source) throws IOException {
        String head = head(source);
        if (head.startsWith("PK\3\4")) {
            throw source.refuse("is a zip archive, such as .xlsx or .npz. Unpack it, or save the sheet as CSV.");
        }
        if (isMostlyControls(head)) {
            throw source.refuse("is neither text, LAS nor .npy. For pairs of doubles, use --from raw.");
        }
        String text = head.stripLeading();
        if (text.startsWith(PointListReader.PBBS_HEADING)) {
            return PBBS;
        }
        if (text.startsWith("```")) {
            throw source.refuse("starts with a Markdown code fence. Remove the lines of backticks.");
        }
        if (startsJson(
                text.startsWith("/") ? text.replaceFirst("(?s)^(//[^\\r\\n]*+\\s*+|/\\*.*?\\*/\\s*+)++", "") : text)) {
            return GEOJSON;
        }
        if (WktReader.startsGeometry(text)) {
            return WKT;
        }
        return startsRbox(text) ? RBOX : TEXT;
    }

    private static String head(Source source) throws IOException {
        return new String(source.bytes().peek(HEAD_BYTES), ISO_8859_1);
    }

    /** A stray control character in a label is common, while one random byte in ten is one. */
    private static boolean isMostlyControls(String head) {
        int controls = 0;
        for (int i = 0; i < head.length(); i++) {
            char c = head.charAt(i);
            controls += c < ' ' && !Character.isWhitespace(c) && c != 0x1b && c != 0x1a ? 1 : 0;
        }
        return controls > 1 + head.length() / 40;
    }

    /** A table may start with a bracket too, as in "[Survey 12]" or "{3F2504E0-...},1,2". */
    private static boolean startsJson(String text) {
        if (!text.startsWith("{") && !text.startsWith("[")) {
            return false;
        }
        String rest = text.substring(1).stripLeading();
        return rest.isEmpty() || (text.startsWith("{") ? "\"}/'" : "[{]").indexOf(rest.charAt(0)) >= 0;
    }

    /** A dimension with at most a remark after it, and then a count alone on its line. */
    private static boolean startsRbox(String text) {
        if (text.length() < 3 || !Numerals.isDigit(text.charAt(0)) || !Character.isWhitespace(text.charAt(1))) {
            return false;
        }
        return text.matches("(?s)\\d([ \\t]+[a-zA-Z#./][^\\r\\n]*+|[ \\t]*+)\\R[ \\t]*+\\d++[ \\t]*+(\\R.*)?");
    }
}
