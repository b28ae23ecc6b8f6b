package io.github.vqhull.cli.input.table;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.github.vqhull.cli.input.json.JsonText;
import io.github.vqhull.cli.input.table.Excerpt.Line;
import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import io.github.vqhull.cli.source.Source;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * JSON records as the rows of a table. The columns are the members of the first records, and a member of a nested
 * object is named with a dot, as in "location.lat". A record may also be an array of values.
 */
final class JsonRows implements RowSource, Closeable {
    /** Stands for the separator of a table that has none. */
    private static final byte MEMBERS = 0x1f;

    /** The values are by column, with null for a member that the record lacks. All members are kept by name too, if they are wanted. */
    private record Entry(
            JsonLocation start,
            List<@Nullable String> values,
            @Nullable Map<String, Attribute> typed) {}

    private final Source source;
    private final JsonParser parser;
    private final Row row;
    private final boolean attributes;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Queue<Entry> ahead = new ArrayDeque<>();
    private byte[] bytes = new byte[256];
    private boolean inArray;
    private boolean columnsKnown;

    /** Whether an outermost object had a list in it. */
    private boolean sawList;

    /** Of the current record, or of all records while the columns are not known. */
    private long characters;

    JsonRows(Source source, boolean attributes) throws IOException {
        this.attributes = attributes;
        this.source = source;
        parser = JsonText.parser(source.bytes());
        row = new Row(source.name());
    }

    /** Reads the first records, which settle the columns. */
    Excerpt excerpt() throws IOException {
        Entry entry;
        while (ahead.size() < Excerpt.ROWS && characters < Limits.ROW_BYTES / 4 && (entry = read()) != null) {
            ahead.add(entry);
        }
        columnsKnown = true;
        if (ahead.size() == 1 && sawList && parser.isClosed()) {
            throw source.refuse("is one JSON object with lists in it, but neither GeoJSON nor records. If a list holds"
                    + " the records, take it out first, as with jq .NAME.");
        }
        List<Line> lines = new ArrayList<>();
        if (!columns.isEmpty()) {
            lines.add(Line.ofNames(0, List.copyOf(columns.keySet())));
        }
        for (Entry first : List.copyOf(ahead)) {
            Line line = Line.of(rowOf(first), MEMBERS);
            if (lines.isEmpty() && !line.hasAValue()) {
                ahead.remove();
                line = Line.ofNames(0, line.fields());
            }
            lines.add(line);
        }
        return new Excerpt(MEMBERS, lines, null);
    }

    @Override
    public @Nullable Row next() throws IOException {
        characters = 0;
        Entry entry = ahead.isEmpty() ? read() : ahead.remove();
        return entry == null ? null : rowOf(entry);
    }

    private @Nullable Entry read() throws IOException {
        try {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.END_ARRAY || (token == JsonToken.START_ARRAY && !inArray)) {
                    inArray = token == JsonToken.START_ARRAY;
                } else if (token.isStructStart()) {
                    Entry entry = new Entry(
                            parser.currentTokenLocation(),
                            new ArrayList<>(),
                            attributes && token == JsonToken.START_OBJECT ? new LinkedHashMap<>() : null);
                    members("", entry.values(), entry.typed());
                    return entry;
                } else if (token != JsonToken.VALUE_NULL) {
                    throw refuse("expected a record, but found " + BadInputException.quote(parser.getText()) + ".");
                }
            }
            return null;
        } catch (JsonProcessingException e) {
            throw JsonText.refusal(source, parser, e);
        }
    }

    private void members(String prefix, List<@Nullable String> values, @Nullable Map<String, Attribute> typed)
            throws IOException {
        boolean named = parser.currentToken() == JsonToken.START_OBJECT;
        while (!parser.nextToken().isStructEnd()) {
            String name = named ? prefix + parser.currentName() : "";
            JsonToken token = named ? parser.nextToken() : parser.currentToken();
            if (named && token == JsonToken.START_OBJECT) {
                count(name);
                members(name + ".", values, typed);
                continue;
            }
            sawList |= !inArray && token == JsonToken.START_ARRAY;
            String value = token.isStructStart() ? "[...]" : token == JsonToken.VALUE_NULL ? "" : parser.getText();
            if (typed != null) {
                Attribute member = JsonText.attribute(name, source, parser);
                count(token.isStructStart() ? member.value() : "");
                typed.put(name, member);
            }
            parser.skipChildren();
            count(name);
            count(value);
            int column = named ? columnOf(name) : values.size();
            while (values.size() <= column) {
                values.add(null);
            }
            if (column >= 0) {
                values.set(column, value);
            }
        }
    }

    private int columnOf(String name) {
        return columnsKnown ? columns.getOrDefault(name, -1) : columns.computeIfAbsent(name, _ -> columns.size());
    }

    private void count(String text) throws BadInputException {
        characters += text.length() + 1;
        if (characters > Limits.ROW_BYTES) {
            throw refuse("the record is longer than the limit of " + Limits.ROW_BYTES + " characters.");
        } else if (columns.size() > Limits.COLUMNS) {
            throw refuse("the records have more than the limit of " + Limits.COLUMNS + " columns.");
        }
    }

    private Row rowOf(Entry entry) throws BadInputException {
        int size = Math.max(1, Math.max(columns.size(), entry.values().size()));
        int[] ends = new int[size];
        int used = 0;
        for (int i = 0; i < size; i++) {
            String value = i < entry.values().size() ? entry.values().get(i) : null;
            byte[] field = value == null ? new byte[0] : JsonText.bytesOf(value);
            if (used + field.length > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (used + field.length));
            }
            System.arraycopy(field, 0, bytes, used, field.length);
            used += field.length;
            ends[i] = used;
        }
        row.begin(bytes, entry.start().getLineNr(), false);
        row.setMembers(entry.typed() == null ? null : List.copyOf(entry.typed().values()));
        row.setColumn(entry.start().getColumnNr());
        for (int i = 0; i < size; i++) {
            row.add(i == 0 ? 0 : ends[i - 1], ends[i]);
        }
        return row;
    }

    private BadInputException refuse(String cause) {
        return new BadInputException(JsonText.place(source, parser.currentTokenLocation()), cause);
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
