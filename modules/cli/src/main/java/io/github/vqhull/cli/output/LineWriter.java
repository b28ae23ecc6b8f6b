package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.cli.gather.Result;
import java.io.IOException;
import java.util.Map;

/** The formats with a line for each vertex. */
final class LineWriter {
    private LineWriter() {}

    static void points(Result result, Text text) throws IOException {
        for (Map.Entry<String, Outline> entry : result.hulls().entrySet()) {
            String prefix = result.grouped() ? Quoting.linePrefix(entry.getKey()) : "";
            Outline hull = entry.getValue();
            for (int i = 0; i < hull.size(); i++) {
                text.add(prefix).pair(hull.x(i), " ", hull.y(i)).add("\n");
            }
        }
    }

    static void indices(Result result, Text text) throws IOException {
        for (Map.Entry<String, Outline> entry : result.hulls().entrySet()) {
            String prefix = result.grouped() ? Quoting.linePrefix(entry.getKey()) : "";
            for (int i = 0; i < entry.getValue().size(); i++) {
                text.add(prefix).add(entry.getValue().index(i)).add("\n");
            }
        }
    }

    static void csv(Result result, Text text) throws IOException {
        text.add(result.grouped() ? "group,index,x,y\n" : "index,x,y\n");
        for (Map.Entry<String, Outline> entry : result.hulls().entrySet()) {
            String prefix = result.grouped() ? Quoting.cell(entry.getKey()) + "," : "";
            Outline hull = entry.getValue();
            for (int i = 0; i < hull.size(); i++) {
                text.add(prefix)
                        .add(hull.index(i))
                        .add(",")
                        .pair(hull.x(i), ",", hull.y(i))
                        .add("\n");
            }
        }
    }
}
