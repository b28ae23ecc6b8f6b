package io.github.vqhull.cli.input.geometry;

import static io.github.vqhull.cli.source.BadInputException.quote;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.github.vqhull.cli.input.json.JsonText;
import io.github.vqhull.cli.sink.Crs;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.sink.Request;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Numerals;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Streams the positions of GeoJSON texts: one, several in a row, or an array of them. Members may come in any order,
 * so an object's type is checked at its end.
 */
public final class GeoJsonReader {
    private static final String COORDINATES = "coordinates";
    private static final String GEOMETRY = "geometry";
    private static final String GEOMETRIES = "geometries";
    private static final String FEATURES = "features";

    private final JsonParser parser;
    private final Source source;
    private final PointSink sink;
    private final Request request;
    private final Set<String> seenProperties = new HashSet<>();
    private boolean inFeature;
    private boolean sawFeature;
    private Crs declared = Crs.UNKNOWN;

    /** How many positions stood directly in an outermost array, and the most numbers that one of them had. */
    private long barePositions;

    private long longestPosition;

    private GeoJsonReader(JsonParser parser, Source source, PointSink sink) {
        this.parser = parser;
        this.source = source;
        this.sink = sink;
        request = sink.request();
    }

    /** Doubts about the format arise only if it was {@code detected}, and not named by the user. */
    public static void read(Source source, boolean detected, PointSink sink) throws IOException {
        try (JsonParser parser = JsonText.parser(source.bytes())) {
            GeoJsonReader reader = new GeoJsonReader(parser, source, sink);
            reader.readAll();
            if (detected) {
                reader.checkNotTransposed();
            }
        }
    }

    /** Two or three long arrays are more likely all x, all y and all z than they are positions. */
    private void checkNotTransposed() throws BadInputException {
        if (barePositions < 2 || barePositions > 3 || longestPosition <= barePositions) {
            return;
        }
        String cause =
                "has " + barePositions + " arrays of " + longestPosition + " numbers, which may be all x and then"
                        + " all y. If so, transpose them, as with jq transpose. If each is one point, use --from geojson.";
        if (barePositions == 2 && longestPosition > 4) {
            throw source.refuse(cause);
        }
        sink.note(source.name() + ": is read as " + barePositions + " points, but " + cause);
    }

    private void readAll() throws IOException {
        try {
            while (parser.nextToken() != null) {
                topLevel();
            }
        } catch (JsonProcessingException e) {
            throw JsonText.refusal(source, parser, e);
        }
        for (String name : request.groupColumns()) {
            if (sawFeature && !seenProperties.contains(name)) {
                throw source.refuse("no feature has the property " + quote(name) + ". Give --group-by its exact name.");
            }
        }
    }

    /** An array holds objects, or is itself a list of positions. */
    private void topLevel() throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            object();
            return;
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken() == JsonToken.START_ARRAY) {
                boolean began = request.eachFeature() && begin();
                coordinates();
                if (began) {
                    end(new Properties(parser, source, request));
                }
            } else {
                object();
            }
        }
    }

    private void object() throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_NULL) {
            return;
        }
        expect(JsonToken.START_OBJECT, "a GeoJSON object");
        String wanted = null;
        String found = null;
        Properties properties = new Properties(parser, source, request);
        boolean isFeature = false;
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            if (name.equals("type")) {
                wanted = memberOfType();
            } else if (name.equals("crs")) {
                declareCrs();
            } else if (name.equals("properties") && request.wantsFeatures()) {
                properties.read(seenProperties);
            } else if (name.equals("id") && request.attributes()) {
                properties.readId();
            } else if (wanted == null ? holdsPositions(name) : name.equals(wanted)) {
                if (found != null) {
                    throw refuse("the object has both \"" + found + "\" and \"" + name + "\".");
                }
                found = name;
                isFeature = member(name);
            } else {
                parser.skipChildren();
            }
        }
        if (wanted == null) {
            throw refuse("the object that ends here has no \"type\", so it is not GeoJSON.");
        }
        if (!wanted.equals(found) && !(found == null && wanted.equals(GEOMETRY))) {
            throw refuse("the object that ends here has no \"" + wanted + "\", which its type needs.");
        }
        if (isFeature || (found == null && begin())) {
            end(properties);
        }
    }

    /** Begins a feature and says so, unless one has begun. */
    private boolean begin() {
        if (inFeature) {
            return false;
        }
        sink.beginFeature();
        inFeature = true;
        return true;
    }

    private void end(Properties properties) throws IOException {
        inFeature = false;
        sawFeature = true;
        sink.endFeature(properties);
    }

    public static boolean holdsPositions(String name) {
        return name.equals(COORDINATES) || name.equals(GEOMETRY) || name.equals(GEOMETRIES) || name.equals(FEATURES);
    }

    public static boolean isType(String name) {
        return memberOf(name) != null;
    }

    private String memberOfType() throws IOException {
        expect(JsonToken.VALUE_STRING, "the name of a type");
        String member = memberOf(parser.getText());
        if (member == null) {
            throw refuse(quote(parser.getText()) + " is no GeoJSON type.");
        }
        return member;
    }

    private static @Nullable String memberOf(String type) {
        return switch (type) {
            case "FeatureCollection" -> FEATURES;
            case "Feature" -> GEOMETRY;
            case "GeometryCollection" -> GEOMETRIES;
            case "Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon" -> COORDINATES;
            default -> null;
        };
    }

    private void declareCrs() throws IOException {
        JsonLocation start = parser.currentTokenLocation();
        Crs crs = GeoJsonCrs.read(parser);
        if (crs.isKnown() && !crs.equals(declared)) {
            declared = crs;
            sink.declare(crs, place(start));
        }
    }

    /** Says whether the member began a feature. That ends with its object, since the properties may be yet to come. */
    private boolean member(String name) throws IOException {
        // A geometry outside any feature counts as one, but has no group.
        boolean began = (name.equals(GEOMETRY) || (request.eachFeature() && !name.equals(FEATURES))) && begin();
        if (name.equals(GEOMETRY)) {
            object();
        } else if (parser.currentToken() != JsonToken.VALUE_NULL) {
            expect(JsonToken.START_ARRAY, "an array");
            if (name.equals(COORDINATES)) {
                sink.markGeographic();
                coordinates();
            } else {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    object();
                }
            }
        }
        return began;
    }

    /** Reads an array that is a position, or holds arrays. */
    private void coordinates() throws IOException {
        JsonToken first = parser.nextToken();
        if (first != JsonToken.START_ARRAY && first != JsonToken.END_ARRAY) {
            position();
            return;
        }
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            expect(JsonToken.START_ARRAY, "an array");
            coordinates();
        }
    }

    private void position() throws IOException {
        double x = ordinate();
        double y = Double.NaN;
        if (!Double.isNaN(x)) {
            parser.nextToken();
            y = ordinate();
        }
        if (Double.isNaN(y)) {
            sink.reject(
                    place(parser.currentTokenLocation()),
                    parser.currentToken() == JsonToken.END_ARRAY
                            ? "the position has no y."
                            : "a coordinate is " + describeToken() + ", which is not a finite number.");
        } else if (inFeature || !request.isGrouped()) {
            sink.add(x, y);
        } else {
            throw refuse("--group-by needs features, but this geometry belongs to none.");
        }
        long numbers = 1;
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            if (parser.currentToken().isStructStart()) {
                throw refuse("a position holds " + describeToken() + " among its numbers.");
            }
            numbers++;
        }
        if (parser.getParsingContext().getNestingDepth() == 1
                && parser.getParsingContext().inArray()) {
            barePositions++;
            longestPosition = Math.max(longestPosition, numbers);
        }
    }

    /** Exports from databases often put numbers in quotes. */
    private double ordinate() throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_STRING) {
            byte[] text = parser.getText().strip().getBytes(StandardCharsets.UTF_8);
            return Numerals.parse(text, 0, text.length);
        }
        double value = parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private void expect(JsonToken token, String description) throws IOException {
        if (parser.currentToken() != token) {
            throw refuse("expected " + description + ", but found " + describeToken() + ".");
        }
    }

    private String describeToken() throws IOException {
        return switch (parser.currentToken()) {
            case START_ARRAY -> "an array";
            case START_OBJECT -> "an object";
            case VALUE_STRING -> "the text " + quote(parser.getText());
            default -> quote(parser.getText());
        };
    }

    private BadInputException refuse(String cause) {
        return new BadInputException(place(parser.currentTokenLocation()), cause);
    }

    private String place(JsonLocation location) {
        return JsonText.place(source, location);
    }
}
