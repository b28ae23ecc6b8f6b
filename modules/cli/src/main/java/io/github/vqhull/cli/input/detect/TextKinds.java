package io.github.vqhull.cli.input.detect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.vqhull.cli.input.geometry.WktReader;
import io.github.vqhull.cli.input.table.PointListReader;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The second step of detection, on decoded text. What no format claims is offered to the table reader, which refuses it
 * unless it finds a layout.
 */
public final class TextKinds {
    private static final int HEAD_BYTES = 1 << 16;

    /** The lines that are searched for keywords, and the bytes that are searched for control characters. */
    private static final int FIRST_LINES = 60;

    private static final int FIRST_BYTES = 4096;

    private TextKinds() {}

    /** A heading that the user leaves out with {@code --skip-lines} is not taken for a format's count of points. */
    public static Kind of(Source source, boolean skipsLines) throws IOException {
        byte[] bytes = source.bytes().peek(HEAD_BYTES);
        String head = new String(bytes, ISO_8859_1);
        String text = head.stripLeading();
        List<String> lines = firstLines(text);
        Kind kind = lines.isEmpty() ? InputFormat.TEXT : byHeading(lines);
        if (kind != null) {
            return kind;
        }
        // A stray control character in a label is common, while one random byte in ten is one.
        String start = head.substring(0, Math.min(head.length(), FIRST_BYTES));
        if (BinaryKinds.controls(start) > 1 + start.length() / 40) {
            return ForeignFormat.BINARY;
        } else if (isMarkup(text)) {
            return ofMarkup(start.toLowerCase(Locale.ROOT));
        } else if (startsJson(text)) {
            return JsonKinds.of(source);
        } else if (WktReader.startsFile(text)) {
            return InputFormat.WKT;
        }
        kind = byKeywords(lines);
        if (kind == null && !skipsLines) {
            kind = CountedKinds.of(head, bytes.length < HEAD_BYTES, BinaryKinds.extension(source));
        }
        return kind != null ? kind : InputFormat.TEXT;
    }

    /** Returns lines that are neither blank nor comments, with single spaces between their words. */
    private static List<String> firstLines(String text) {
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < text.length() && lines.size() < FIRST_LINES; ) {
            int end = CountedKinds.lineEnd(text, from);
            String line = String.join(" ", CountedKinds.words(text.substring(from, end)));
            if (!line.isEmpty() && (!line.startsWith("#") || line.startsWith("# vtk DataFile"))) {
                lines.add(line);
            }
            from = end + 1;
        }
        return lines;
    }

    /** These come before the check for binary data, which some have after a heading of text. */
    private static @Nullable Kind byHeading(List<String> lines) {
        String first = lines.getFirst();
        if (first.startsWith(PointListReader.PBBS_HEADING)) {
            return InputFormat.PBBS;
        } else if (first.equalsIgnoreCase("ply") && has(lines, "format ")) {
            return InputFormat.PLY;
        } else if ((has(lines, "FIELDS ") || has(lines, "COLUMNS ")) && has(lines, "DATA ") && has(lines, "POINTS ")) {
            return InputFormat.PCD;
        } else if (first.startsWith("# vtk DataFile")) {
            return ForeignFormat.VTK;
        } else if (first.equals("$MeshFormat")) {
            return ForeignFormat.GMSH;
        } else if (first.startsWith("%PDF-") || first.startsWith("{\\rtf")) {
            return ForeignFormat.DOCUMENT;
        } else if (first.startsWith("%%MatrixMarket")) {
            return ForeignFormat.MATRIX_MARKET;
        } else if (first.startsWith("version https://git-lfs")) {
            return ForeignFormat.LFS_POINTER;
        } else if (first.startsWith("PROJCS[") || first.startsWith("GEOGCS[")) {
            return ForeignFormat.SHAPEFILE_PART;
        }
        return first.startsWith("```") ? ForeignFormat.MARKDOWN : null;
    }

    private static @Nullable Kind byKeywords(List<String> lines) {
        String first = lines.getFirst();
        String lower = first.toLowerCase(Locale.ROOT);
        if (first.contains("OFF") && first.matches("(ST)?C?N?4?n?OFF( ?\\d++ \\d++.*| #.*)?")) {
            return ForeignFormat.OFF;
        } else if (lower.startsWith("solid") && (has(lines, "facet ") || has(lines, "endsolid"))) {
            return ForeignFormat.STL;
        } else if (has(lines, "v ") && isObj(lines)) {
            return ForeignFormat.OBJ;
        } else if ((first.equals("0") || first.equals("999")) && lines.contains("SECTION")) {
            return ForeignFormat.DXF;
        } else if (first.equals("DSAA")
                || ((lower.startsWith("ncols ") || lower.startsWith("nrows ")) && lower.matches("\\w++ \\d++"))) {
            return ForeignFormat.GRID;
        } else if (lower.equals("!table")
                || (lower.startsWith("version ") && has(lines, "columns ") && has(lines, "data"))) {
            return ForeignFormat.MAPINFO;
        } else if (first.startsWith("$G") && first.matches("\\$G[A-Z]{4},.*")) {
            return ForeignFormat.NMEA;
        }
        return has(lines, "NODE_COORD_SECTION") ? ForeignFormat.TSPLIB : null;
    }

    private static boolean isObj(List<String> lines) {
        return lines.stream()
                .allMatch(line ->
                        line.matches("v[ntp]?( [-+.\\d][-+.\\deE]*+){1,7}( #.*)?|([fglops]|mtllib|usemtl)( .*)?"));
    }

    private static boolean has(List<String> lines, String start) {
        for (String line : lines) {
            if (line.regionMatches(true, 0, start, 0, start.length())) {
                return true;
            }
        }
        return false;
    }

    /** A header may be "<X>,<Y>". */
    private static boolean isMarkup(String text) {
        return text.startsWith("<")
                && (text.startsWith("<?")
                        || text.startsWith("<!")
                        || text.contains("</")
                        || text.contains("/>")
                        || text.contains("xmlns"));
    }

    private static Kind ofMarkup(String text) {
        if (text.contains("<kml") || text.contains(":kml ")) {
            return LayerFormat.KML;
        } else if (text.contains("<gpx")) {
            return LayerFormat.GPX;
        } else if (text.contains("<osm")) {
            return ForeignFormat.OPENSTREETMAP;
        } else if (text.contains("opengis.net/gml")) {
            return ForeignFormat.GML;
        } else if (text.contains("<vtkfile")) {
            return ForeignFormat.VTK;
        } else if (text.contains("<html") || text.contains("<!doctype html")) {
            return ForeignFormat.HTML;
        }
        return text.contains("<svg") ? ForeignFormat.SVG : ForeignFormat.XML;
    }

    /** A table may start with a bracket too, as in "[Survey 12]" or "{3F2504E0-...},1,2". */
    private static boolean startsJson(String head) {
        String text =
                head.startsWith("/") ? head.replaceFirst("(?s)^(//[^\\r\\n]*+\\s*+|/\\*.*?\\*/\\s*+)++", "") : head;
        if (!text.startsWith("{") && !text.startsWith("[")) {
            return false;
        }
        String rest = text.substring(1).stripLeading();
        return rest.isEmpty() || (text.startsWith("{") ? "\"}/'" : "[{]").indexOf(rest.charAt(0)) >= 0;
    }
}
