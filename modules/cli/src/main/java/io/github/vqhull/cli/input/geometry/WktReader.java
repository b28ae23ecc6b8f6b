package io.github.vqhull.cli.input.geometry;

import io.github.vqhull.cli.input.geometry.WktTokens.Kind;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads any number of geometries in Well-Known Text, or in PostGIS's extension of it. */
public final class WktReader {
    private static final List<String> DIMENSIONS = List.of("ZM", "Z", "M", "");
    private static final String SRID = "SRID=";
    private static final int MOST_ORDINATES = 4;

    /** What may stand between a geometry's brackets. */
    private enum Content {
        POSITION,
        POSITIONS,
        POINTS,
        LINES,
        POLYGONS,
        GEOMETRIES,
        ARCS
    }

    private final WktTokens tokens;
    private final PointSink sink;

    private WktReader(WktTokens tokens, PointSink sink) {
        this.tokens = tokens;
        this.sink = sink;
    }

    public static void read(Source source, PointSink sink) throws IOException {
        WktTokens tokens = new WktTokens(source);
        WktReader reader = new WktReader(tokens, sink);
        while (tokens.kind() != Kind.END) {
            if (tokens.kind() == Kind.COMMA || tokens.kind() == Kind.SEMICOLON) {
                tokens.advance();
            } else {
                sink.beginFeature();
                reader.geometry(0);
                sink.endFeature(tokens::place);
            }
        }
    }

    /** Says whether the text starts like WKT, and not like a table whose first column is called "Point". */
    public static boolean startsGeometry(String head) {
        String text = head.toUpperCase(Locale.ROOT);
        while (text.startsWith("#") || text.startsWith("NULL")) {
            text = text.substring(text.indexOf('\n') < 0 ? text.length() : text.indexOf('\n'))
                    .stripLeading();
        }
        text = text.startsWith("\"") ? text.substring(1) : text;
        int end = 0;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return text.startsWith(SRID)
                || (contentOf(text.substring(0, end)) != null
                        && text.substring(end)
                                .matches("(?s)\\s*+(ZM|Z|M)?\\s*+(EMPTY\\b|\\(\\s*+([-+.(\\d]|[A-Z]{3}|$)).*"));
    }

    private static @Nullable Content contentOf(String keyword) {
        for (String dimensions : DIMENSIONS) {
            if (keyword.endsWith(dimensions)) {
                return switch (keyword.substring(0, keyword.length() - dimensions.length())) {
                    case "POINT" -> Content.POSITION;
                    case "LINESTRING", "LINEARRING" -> Content.POSITIONS;
                    case "MULTIPOINT" -> Content.POINTS;
                    case "POLYGON", "TRIANGLE", "MULTILINESTRING", "COMPOUNDCURVE", "CURVEPOLYGON", "MULTICURVE" ->
                        Content.LINES;
                    case "MULTIPOLYGON", "POLYHEDRALSURFACE", "TIN", "MULTISURFACE" -> Content.POLYGONS;
                    case "GEOMETRYCOLLECTION", "GEOMCOLLECTION" -> Content.GEOMETRIES;
                    case "CIRCULARSTRING" -> Content.ARCS;
                    default -> null;
                };
            }
        }
        return null;
    }

    private void geometry(int depth) throws IOException {
        String keyword = tokens.keyword();
        if (keyword.equals("NULL")) {
            tokens.advance();
            return;
        }
        if (keyword.startsWith(SRID)) {
            if (keyword.equals(SRID + "4326")) {
                sink.markGeographic();
            }
            tokens.advance();
            take(Kind.SEMICOLON, "\";\"");
        }
        Content content = contentOf(tokens.keyword());
        if (content == null) {
            throw expected("a geometry such as POINT or POLYGON");
        }
        tokens.advance();
        if (tokens.kind() == Kind.WORD && DIMENSIONS.contains(tokens.keyword())) {
            tokens.advance();
        }
        body(content, depth);
    }

    private void body(Content content, int depth) throws IOException {
        if (isEmptyWord()) {
            tokens.advance();
            return;
        }
        if (depth >= Limits.NESTING) {
            throw new BadInputException(
                    tokens.place(), "brackets are nested deeper than the limit of " + Limits.NESTING + ".");
        }
        take(Kind.OPEN, "\"(\" or EMPTY");
        member(content, depth + 1);
        while (content != Content.POSITION && tokens.kind() == Kind.COMMA) {
            tokens.advance();
            member(content, depth + 1);
        }
        take(Kind.CLOSE, content == Content.POSITION ? "\")\"" : "\",\" or \")\"");
    }

    private void member(Content content, int depth) throws IOException {
        switch (content) {
            case POSITION, POSITIONS -> position();
            case POINTS -> {
                if (tokens.kind() == Kind.OPEN || isEmptyWord()) {
                    body(Content.POSITION, depth);
                } else {
                    position();
                }
            }
            case LINES, POLYGONS -> {
                if (tokens.kind() == Kind.WORD && !isEmptyWord()) {
                    geometry(depth);
                } else {
                    body(content == Content.LINES ? Content.POSITIONS : Content.LINES, depth);
                }
            }
            case GEOMETRIES -> geometry(depth);
            case ARCS ->
                throw new BadInputException(
                        tokens.place(),
                        "the hull of an arc is no polygon. Turn arcs into lines first, as ST_CurveToLine does.");
        }
    }

    /** Z and M are passed over, whatever they hold: NaN is usual for a missing measure. */
    private void position() throws IOException {
        double x = 0;
        double y = 0;
        String badPlace = null;
        String badValue = "";
        for (int i = 0; i < 2 || (i < MOST_ORDINATES && tokens.kind() == Kind.WORD); i++) {
            if (tokens.kind() != Kind.WORD) {
                throw expected("a number");
            }
            if (i < 2) {
                x = y;
                y = tokens.number();
                if (Double.isNaN(y) && badPlace == null) {
                    badPlace = tokens.place();
                    badValue = tokens.describe();
                }
            }
            tokens.advance();
        }
        if (badPlace == null) {
            sink.add(x, y);
        } else {
            sink.reject(badPlace, badValue + " is not a finite number.");
        }
    }

    private boolean isEmptyWord() {
        return tokens.kind() == Kind.WORD && tokens.keyword().equals("EMPTY");
    }

    private void take(Kind kind, String description) throws IOException {
        if (tokens.kind() != kind) {
            throw expected(description);
        }
        tokens.advance();
    }

    private BadInputException expected(String description) {
        return new BadInputException(
                tokens.place(), "expected " + description + ", but found " + tokens.describe() + ".");
    }
}
