package io.github.vqhull.cli.input.detect;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.github.vqhull.cli.input.geometry.GeoJsonReader;
import io.github.vqhull.cli.input.json.JsonText;
import io.github.vqhull.cli.source.Limits;
import io.github.vqhull.cli.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;

/** Tells GeoJSON from records and from other JSON, by the first object or array. */
final class JsonKinds {
    private static final int HEAD_BYTES = 1 << 16;
    private static final Set<String> ESRI_MEMBERS = Set.of("geometryType", "spatialReference", "objectIdFieldName");

    private final JsonParser parser;
    private boolean typed;
    private boolean hasPositions;
    private boolean isEsri;
    private int plainValues;

    private JsonKinds(JsonParser parser) {
        this.parser = parser;
    }

    /** Looks further only while the first object has neither ended nor shown its kind. */
    static Kind of(Source source) throws IOException {
        for (int size = HEAD_BYTES; ; size *= 8) {
            byte[] head = source.bytes().peek(size);
            try (JsonParser parser = JsonText.parser(new ByteArrayInputStream(head))) {
                JsonKinds kinds = new JsonKinds(parser);
                try {
                    return kinds.ofFirst();
                } catch (JsonProcessingException e) {
                    if (kinds.typed || kinds.hasPositions) {
                        return InputFormat.GEOJSON;
                    } else if (head.length < size || size >= Limits.ROW_BYTES) {
                        // The reader will say what is wrong.
                        return kinds.plainValues >= 2 ? InputFormat.JSON : InputFormat.GEOJSON;
                    }
                }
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
                return LayerFormat.TOPOJSON;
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
        // A record may have a member called "type" or "geometry", but then it has coordinates too.
        boolean isRecord = typed == hasPositions ? !typed : plainValues >= 2;
        return isRecord ? InputFormat.JSON : InputFormat.GEOJSON;
    }
}
