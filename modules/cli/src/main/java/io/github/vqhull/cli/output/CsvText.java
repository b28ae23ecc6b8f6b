package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.cli.sink.Attribute;
import java.io.IOException;
import java.util.List;

/** A row for each vertex, which repeats its hull's name, measures and attributes. */
record CsvText(Columns columns, Style style) implements HullText {
    @Override
    public void begin(Findings soFar, Text text) throws IOException {
        List<String> own = style.many()
                ? Measures.namesAfter(style, "group", "index", "x", "y")
                : Measures.namesAfter(style, "index", "x", "y");
        text.add(String.join(",", own));
        for (String name : columns.namesBeside(own)) {
            text.add(",").add(Quoting.cell(name));
        }
        text.add("\n");
    }

    @Override
    public void spell(NamedHull hull, boolean first, Text text) throws IOException {
        Outline outline = hull.outline();
        StringBuilder rest = new StringBuilder();
        for (double measure : Measures.of(outline, style)) {
            rest.append(',').append(Double.isFinite(measure) ? Digits.of(measure) : "");
        }
        for (Attribute attribute : columns.arrange(hull.attributes())) {
            rest.append(',')
                    .append(
                            switch (attribute.kind()) {
                                case TEXT, JSON -> Quoting.cell(attribute.value());
                                case NULL, BOOLEAN, NUMBER -> attribute.value();
                            });
        }
        String prefix = style.many() ? Quoting.cell(hull.name()) + "," : "";
        String suffix = rest.append('\n').toString();
        for (int i = 0; i < outline.size(); i++) {
            text.add(prefix).add(outline.index(i)).add(",");
            text.pair(outline.x(i), ",", outline.y(i)).add(suffix);
        }
        if (outline.size() == 0 && style.features()) {
            text.add(prefix).add(",,").add(suffix); // keeps the attributes
        }
    }
}
