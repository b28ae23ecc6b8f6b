package io.github.vqhull.cli.input.parquet;

import io.github.vqhull.cli.input.parquet.columns.Cursor;
import io.github.vqhull.cli.input.parquet.columns.Meaning;
import io.github.vqhull.cli.input.parquet.columns.Slice;
import io.github.vqhull.cli.output.Quoting;
import io.github.vqhull.cli.sink.Attribute;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column whose values go with the hulls. A struct's members are columns of their own, and a list is a JSON array. */
final class AttributeColumn {
    private final Cursor cursor;
    private final Meaning meaning;
    private final String name;
    private final Attribute missing;

    /** The dictionary's entries that have been met. */
    private @Nullable Attribute[] known = {};

    AttributeColumn(Cursor cursor) {
        this.cursor = cursor;
        meaning = new Meaning(cursor.leaf());
        name = cursor.leaf().name();
        missing = Attribute.missing(name);
    }

    Attribute next() throws IOException {
        cursor.nextRow();
        return cursor.leaf().isRepeated() ? list() : value();
    }

    private Attribute value() {
        int from = cursor.start();
        Slice slice = cursor.slice();
        if (from == Slice.NULL) {
            return missing;
        } else if (slice.dictionarySize() == 0) {
            return meaning.attribute(name, slice.bytes(), from, slice.end(from));
        }
        known = known.length > 0 ? known : new Attribute[slice.dictionarySize()];
        Attribute value = known[slice.dictionaryNumber(cursor.entry())];
        if (value == null) {
            value = meaning.attribute(name, slice.bytes(), from, slice.end(from));
            known[slice.dictionaryNumber(cursor.entry())] = value;
        }
        return value;
    }

    private Attribute list() throws IOException {
        List<Integer> lists = cursor.leaf().lists();
        StringBuilder json = new StringBuilder();
        int open = 0;
        do {
            if (!json.isEmpty()) {
                int kept = Math.min(open, cursor.repetition());
                json.repeat("]", open - kept).append(',');
                open = kept;
            }
            json.repeat("[", cursor.depth() - open);
            open = cursor.depth();
            if (open < lists.size()) {
                json.append(cursor.definition() == lists.get(open) - 1 ? "[]" : "null");
            } else {
                json.append(Quoting.json(value()));
            }
        } while (cursor.nextInRow());
        String text = json.repeat("]", open).toString();
        return text.equals("null") ? missing : new Attribute(name, Attribute.Kind.JSON, text);
    }
}
