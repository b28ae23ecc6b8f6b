package io.github.vqhull.cli.input.geometry;

import static io.github.vqhull.cli.source.BadInputException.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.vqhull.cli.input.json.JsonText;
import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.sink.Request;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Those properties of a GeoJSON feature that the sink will ask for. */
final class Properties implements Feature {
    private final JsonParser parser;
    private final Source source;
    private final Request request;
    private final Map<String, Attribute> byName = new LinkedHashMap<>();
    private @Nullable Attribute id;
    private long characters;

    Properties(JsonParser parser, Source source, Request request) {
        this.parser = parser;
        this.source = source;
        this.request = request;
    }

    /** Reads the value of the member "properties", and adds the names of the groups' ones that it has to the set. */
    void read(Set<String> seen) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            parser.skipChildren();
            return;
        }
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            JsonToken token = parser.nextToken();
            boolean groups = request.groupColumns().contains(name);
            if (groups && token.isStructStart()) {
                throw refuse("the property " + quote(name) + " is "
                        + (token == JsonToken.START_ARRAY ? "an array" : "an object") + ", which cannot name a group.");
            } else if (groups) {
                seen.add(name);
            } else if (!request.attributes()) {
                parser.skipChildren();
                continue;
            }
            Attribute attribute = JsonText.attribute(name, source, parser);
            byName.put(name, attribute);
            characters += name.length() + attribute.value().length();
            if (characters > 2L * Limits.ROW_BYTES || byName.size() > Limits.COLUMNS) {
                throw refuse("the feature has more than the limit of " + Limits.COLUMNS + " properties, or of "
                        + 2 * Limits.ROW_BYTES + " characters in them.");
            }
        }
    }

    /** Reads the value of the member "id". */
    void readId() throws IOException {
        id = JsonText.attribute("id", source, parser);
    }

    @Override
    public String place() {
        return source.place(parser.currentLocation().getLineNr());
    }

    @Override
    public String group(int column) {
        Attribute value = byName.get(request.groupColumns().get(column));
        return value == null ? "" : value.value();
    }

    @Override
    public List<Attribute> attributes() {
        List<Attribute> attributes = new ArrayList<>(byName.values());
        if (id != null) {
            String name = "id";
            while (byName.containsKey(name)) {
                name = "feature_" + name;
            }
            attributes.addFirst(id.named(name));
        }
        return attributes;
    }

    private BadInputException refuse(String cause) {
        return new BadInputException(JsonText.place(source, parser.currentTokenLocation()), cause);
    }
}
