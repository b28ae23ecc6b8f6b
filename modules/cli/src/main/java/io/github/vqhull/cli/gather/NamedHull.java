package io.github.vqhull.cli.gather;

import io.github.vqhull.cli.sink.Attribute;
import java.util.List;
import java.util.StringJoiner;

/**
 * A hull to write.
 *
 * @param name its group's value, its feature's number or its file, and empty for the one hull of all points
 */
public record NamedHull(String name, List<Attribute> attributes, Outline outline) {
    /** Names a hull by a value, or by several as a row of CSV, so that no two lists of them get the same name. */
    static NamedHull byValues(List<Attribute> values, Outline outline) {
        if (values.size() < 2) {
            return new NamedHull(values.isEmpty() ? "" : values.getFirst().value(), List.of(), outline);
        }
        StringJoiner name = new StringJoiner(",");
        for (Attribute each : values) {
            String value = each.value();
            boolean plain = value.indexOf(',') < 0 && value.indexOf('"') < 0;
            name.add(plain ? value : '"' + value.replace("\"", "\"\"") + '"');
        }
        return new NamedHull(name.toString(), values, outline);
    }
}
