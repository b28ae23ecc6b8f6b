package io.github.vqhull.cli.input.detect;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.github.vqhull.cli.input.geometry.GeoJsonReader;
import io.github.vqhull.cli.input.json.JsonText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;

/** Tells GeoJSON from records and from other JSON, by the first object or array. */
final class JsonKinds {
    private static final Set<String> ESRI_MEMBERS = Set.of("geometryType", "spatialReference", "objectIdFieldName");

    private final JsonParser parser;
    private boolean typed;
    private boolean hasPositions;
    private boolean isEsri;
    private int plainValues;

    private JsonKinds(JsonParser parser) {
        this.parser = parser;
    }

    static Kind of(byte[] head) throws IOException {
        try (JsonParser parser = JsonText.parser(new ByteArrayInputStream(head))) {
            JsonKinds kinds = new JsonKinds(parser);
            try {
                return kinds.ofFirst();
            } catch (JsonProcessingException e) {
                return kinds.verdict(); // the head ends here, or the reader will say what is wrong
            }
        }
    }

    private Kind ofFirst() throws IOException {
        JsonToken token = parser.nextToken();
        if (token == JsonToken.START_ARRAY) {
            do {
                token = parser.nextToken();
            } while (token == JsonToken.VALUE_NULL);
        }
        if (token == JsonToken.START_ARRAY) {
            return startsWithText() ? InputFormat.JSON : InputFormat.GEOJSON;
        }
        return token == JsonToken.START_OBJECT ? ofObject() : InputFormat.GEOJSON;
    }

    /** An array of numbers is a position. One that starts with a name or a label is a table's row. */
    private boolean startsWithText() throws IOException {
        return parser.nextToken() == JsonToken.VALUE_STRING
                && !parser.getText().strip().matches("[-+.\\deE]*\\d\\.?");
    }

    private Kind ofObject() throws IOException {
        while (!(typed && hasPositions) && parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken value = parser.nextToken();
            String type = name.equals("type") && value == JsonToken.VALUE_STRING ? parser.getText() : "";
            if (type.equals("Topology") || (name.equals("arcs") && value == JsonToken.START_ARRAY)) {
                return ForeignFormat.TOPOJSON;
            } else if (name.equals("asset") && value == JsonToken.START_OBJECT && plainValues == 0) {
                return ForeignFormat.GLTF;
            } else if (name.equals("features") && !typed && isEsri) {
                return ForeignFormat.ESRI_JSON;
            }
            isEsri |= ESRI_MEMBERS.contains(name);
            typed |= GeoJsonReader.isType(type);
            hasPositions |= GeoJsonReader.holdsPositions(name) && (value.isStructStart() || typed);
            plainValues += value.isScalarValue() && !name.equals("type") ? 1 : 0;
            if (!(typed && hasPositions)) {
                parser.skipChildren();
            }
        }
        return verdict();
    }

    /** A record may have a member called "type" or "geometry". It also has coordinates, which are two values or more. */
    private Kind verdict() {
        boolean whole = parser.currentToken() == JsonToken.END_OBJECT
                && parser.getParsingContext().getNestingDepth() <= 1;
        if (typed && hasPositions) {
            return InputFormat.GEOJSON;
        } else if (!typed && !hasPositions) {
            return InputFormat.JSON;
        }
        return whole && plainValues >= 2 ? InputFormat.JSON : InputFormat.GEOJSON;
    }
}
