package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.gather.Outline;
import java.io.IOException;

/** A line for each vertex, with its index or its coordinates. */
record LineText(String heading, boolean indices, Style style) implements HullText {
    @Override
    public void begin(Findings soFar, Text text) throws IOException {
        text.add(heading);
    }

    @Override
    public void spell(NamedHull hull, boolean first, Text text) throws IOException {
        String prefix = style.many() ? Quoting.linePrefix(hull.name()) : "";
        Outline outline = hull.outline();
        for (int i = 0; i < outline.size(); i++) {
            if (indices) {
                text.add(prefix).add(outline.index(i)).add("\n");
            } else {
                text.add(prefix).pair(outline.x(i), " ", outline.y(i)).add("\n");
            }
        }
    }
}
