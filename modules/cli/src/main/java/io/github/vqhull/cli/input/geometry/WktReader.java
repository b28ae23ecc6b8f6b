package io.github.vqhull.cli.input.geometry;

import io.github.vqhull.cli.input.geometry.WktTokens.Kind;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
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

    /** Takes what a geometry holds. */
    public interface Listener {
        void srid(int code) throws BadInputException;

        void position(double x, double y) throws BadInputException;

        void notFinite(String place, String cause) throws BadInputException;

        /** Hears at most one doubt, which is a sentence without a place. */
        void doubt(String sentence);
    }

    /** Passes on the geometries of a file, which may be too large to hold. */
    private record Streamed(WktTokens tokens, PointSink sink) implements Listener {
        @Override
        public void srid(int code) throws BadInputException {
            sink.declareSrid(code, tokens.place());
        }

        @Override
        public void position(double x, double y) throws BadInputException {
            sink.add(x, y);
        }

        @Override
        public void notFinite(String place, String cause) throws BadInputException {
            sink.reject(place, cause);
        }

        @Override
        public void doubt(String sentence) {
            sink.note(tokens.place() + ": " + sentence);
        }
    }

    private final WktTokens tokens;
    private final Listener listener;

    /** The most ordinates that the current geometry's Z and M allow, or 0 if it names none. */
    private int declared;

    /** The ordinates of the current geometry's first position, or 0 before it. */
    private int ordinates;

    private int lastSrid;
    private boolean doubted;

    /** Makes a reader of values in memory. */
    public WktReader(Listener listener) {
        this(new WktTokens(), listener);
    }

    private WktReader(WktTokens tokens, Listener listener) {
        this.tokens = tokens;
        this.listener = listener;
    }

    public static void read(Source source, PointSink sink) throws IOException {
        WktTokens tokens = new WktTokens(source);
        WktReader reader = new WktReader(tokens, new Streamed(tokens, sink));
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

    /** Reads one geometry, which must fill the range. Of a refusal, only the reason means anything. */
    public void readValue(byte[] text, int from, int to) throws IOException {
        tokens.start(text, from, to);
        lastSrid = 0;
        geometry(0);
        if (tokens.kind() != Kind.END) {
            throw expected("nothing after the geometry");
        }
    }

    /** Says whether a file starts with WKT that is not the first column of a table. */
    public static boolean startsFile(String head) {
        String text = head;
        while (text.startsWith("#") || text.regionMatches(true, 0, "NULL", 0, "NULL".length())) {
            text = text.substring(text.indexOf('\n') < 0 ? text.length() : text.indexOf('\n'))
                    .stripLeading();
        }
        text = text.startsWith("\"") ? text.substring(1) : text;
        if (!startsGeometry(text)) {
            return false;
        }
        int end = endOfGeometry(text);
        String next = text.substring(end < 0 ? text.length() : end).replaceFirst("^\"? *+", "");
        if (!next.matches("(?s)[,;|\\t].*")) {
            return true;
        }
        String field = next.replaceFirst("^[,;|\\t \"]++", "");
        return field.matches("(?is)([\\r\\n#].*|NULL\\b.*)?") || startsGeometry(field);
    }

    /** Says whether the text starts like WKT, and not like a name such as "Point" or "Point (m)". */
    public static boolean startsGeometry(String text) {
        int end = 0;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return text.regionMatches(true, 0, SRID, 0, SRID.length())
                || (contentOf(text.substring(0, end).toUpperCase(Locale.ROOT)) != null
                        && Patterns.BODY
                                .matcher(text)
                                .region(end, text.length())
                                .lookingAt());
    }

    /** Returns the index after the geometry that the text starts with, or -1 if its brackets do not close. */
    public static int endOfGeometry(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '(') {
                depth++;
            } else if (c == ')' && --depth == 0) {
                return i + 1;
            } else if (depth == 0 && text.regionMatches(true, i, "EMPTY", 0, "EMPTY".length())) {
                return i + "EMPTY".length();
            }
        }
        return -1;
    }

    /** Compiled on first use. */
    private static final class Patterns {
        static final Pattern BODY = Pattern.compile("(?i)\\s*+(ZM|Z|M)?\\s*+(EMPTY\\b|\\(\\s*+([-+.(\\d]|[A-Z]{3}|$))");
        static final Pattern NO_VALUE = Pattern.compile("[-+]?(NAN|INF(INITY)?|NULL|[\\d.]++E\\+?\\d++)");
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
            srid(keyword.substring(SRID.length()));
            keyword = tokens.keyword();
        }
        Content content = contentOf(keyword);
        if (content == null) {
            throw expected("a geometry such as POINT or POLYGON");
        }
        tokens.advance();
        String dimensions = keyword; // no keyword ends in Z or M by itself
        if (tokens.kind() == Kind.WORD && DIMENSIONS.contains(tokens.keyword())) {
            dimensions = tokens.keyword();
            tokens.advance();
        }
        int outer = depth == 0 ? 0 : declared;
        declared = dimensions.endsWith("ZM") ? 4 : dimensions.endsWith("Z") || dimensions.endsWith("M") ? 3 : outer;
        ordinates = 0;
        body(content, depth);
        declared = outer;
    }

    private void srid(String digits) throws IOException {
        int code;
        try {
            code = Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            throw expected("an SRID that is a whole number");
        }
        if (code != lastSrid && code > 0) {
            lastSrid = code;
            listener.srid(code);
        }
        tokens.advance();
        take(Kind.SEMICOLON, "\";\"");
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
        boolean bare = tokens.kind() == Kind.WORD && !isEmptyWord();
        member(content, depth + 1);
        if (bare && tokens.kind() == Kind.CLOSE && declared == 0 && ordinates == MOST_ORDINATES) {
            loneFourOrdinates(content);
        }
        while (content != Content.POSITION && tokens.kind() == Kind.COMMA) {
            tokens.advance();
            member(content, depth + 1);
        }
        take(Kind.CLOSE, content == Content.POSITION ? "\")\"" : "\",\" or \")\"");
    }

    /** PostGIS leaves out ZM, so four numbers may be one position. A line needs two, though. */
    private void loneFourOrdinates(Content content) throws BadInputException {
        if (content == Content.POSITIONS) {
            throw new BadInputException(
                    tokens.place(), "the line has one position of four numbers. A comma is missing.");
        } else if (content == Content.POINTS && !doubted) {
            doubted = true;
            listener.doubt("four numbers are taken as x, y, z and m of one point. If they are two points, a comma is"
                    + " missing. If not, write MULTIPOINT ZM.");
        }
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

    /** Z and M are passed over, and may be NaN, which is usual for a missing measure. */
    private void position() throws IOException {
        double x = 0;
        double y = 0;
        String badPlace = null;
        String badValue = "";
        int count = 0;
        for (; count < 2 || (count < MOST_ORDINATES && tokens.kind() == Kind.WORD); count++) {
            if (tokens.kind() != Kind.WORD) {
                throw expected("a number");
            }
            double value = tokens.number();
            if (count < 2) {
                x = y;
                y = value;
                if (Double.isNaN(y) && badPlace == null) {
                    badPlace = tokens.place();
                    badValue = tokens.describe();
                }
            } else if (Double.isNaN(value)
                    && !Patterns.NO_VALUE.matcher(tokens.keyword()).matches()) {
                throw expected("a number, \",\" or \")\"");
            }
            tokens.advance();
        }
        checkOrdinates(count);
        if (badPlace == null) {
            listener.position(x, y);
        } else {
            listener.notFinite(badPlace, badValue + " is not a finite number.");
        }
    }

    /** A missing comma adds two numbers or more. Positions that merely lack their Z are read, as JTS reads them. */
    private void checkOrdinates(int count) throws BadInputException {
        boolean tooMany = declared > 0 && count > declared;
        if (tooMany || (declared == 0 && ordinates > 0 && Math.abs(count - ordinates) >= 2)) {
            throw new BadInputException(
                    tokens.place(),
                    "the position that ends here has " + count + " numbers, but "
                            + (tooMany ? "its geometry allows " + declared : "the first has " + ordinates)
                            + ". A comma may be missing.");
        }
        ordinates = ordinates == 0 ? count : ordinates;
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
