package io.github.vqhull.cli.output;

import io.github.vqhull.Hull;
import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.cli.gather.Result;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;

/** A hull with its measures, as an object, or an array of them for groups. What has no finite value is null. */
final class JsonWriter {
    private JsonWriter() {}

    static void write(Result result, Text text) throws IOException {
        text.add(result.grouped() ? "[" : "");
        String separator = "";
        for (Map.Entry<String, Outline> entry : result.hulls().entrySet()) {
            Outline outline = entry.getValue();
            text.add(separator).add("{\n");
            text.add(result.grouped() ? "  \"group\": " + Quoting.json(entry.getKey()) + ",\n" : "");
            text.add("  \"points\": ")
                    .add(outline.points())
                    .add(",\n  \"size\": ")
                    .add(outline.size());
            measures(outline.toHull(result.engine()), text);
            text.add(",\n  \"indices\": [");
            for (int i = 0; i < outline.size(); i++) {
                text.add(i == 0 ? "" : ", ").add(outline.index(i));
            }
            text.add("],\n  \"vertices\": [");
            for (int i = 0; i < outline.size(); i++) {
                text.add(i == 0 ? "\n    [" : ",\n    [")
                        .pair(outline.x(i), ", ", outline.y(i))
                        .add("]");
            }
            text.add(outline.size() == 0 ? "]\n}" : "\n  ]\n}");
            separator = ", ";
        }
        text.add(result.grouped() ? "]\n" : "\n");
    }

    private static void measures(Hull hull, Text text) throws IOException {
        member("area", number(hull.area()), text);
        member("perimeter", number(hull.perimeter()), text);
        boolean empty = hull.size() == 0;
        member("centroid", empty ? "null" : point(hull.centroid()), text);
        member("bounds", empty ? "null" : bounds(hull.bounds()), text);
        member("diameter", empty ? "null" : segment(hull.diameter()), text);
        member("minimumAreaRectangle", empty ? "null" : rectangle(hull.minimumAreaRectangle()), text);
        member("minimumWidthRectangle", empty ? "null" : rectangle(hull.minimumWidthRectangle()), text);
        member("enclosingCircle", empty ? "null" : circle(hull.enclosingCircle()), text);
    }

    private static void member(String name, String value, Text text) throws IOException {
        text.add(",\n  \"").add(name).add("\": ").add(value);
    }

    private static String bounds(Hull.Bounds bounds) {
        return "{\"minX\": " + number(bounds.minX()) + ", \"minY\": " + number(bounds.minY()) + ", \"maxX\": "
                + number(bounds.maxX()) + ", \"maxY\": " + number(bounds.maxY()) + "}";
    }

    private static String segment(Hull.Segment segment) {
        return "{\"length\": " + number(segment.length()) + ", \"start\": " + point(segment.start()) + ", \"end\": "
                + point(segment.end()) + "}";
    }

    private static String rectangle(Hull.Rectangle rectangle) {
        String corners = rectangle.corners().stream().map(JsonWriter::point).collect(Collectors.joining(", "));
        return "{\"area\": " + number(rectangle.area()) + ", \"length\": " + number(rectangle.length())
                + ", \"width\": " + number(rectangle.width()) + ", \"corners\": [" + corners + "]}";
    }

    private static String circle(Hull.Circle circle) {
        return "{\"radius\": " + number(circle.radius()) + ", \"center\": " + point(circle.center()) + "}";
    }

    private static String point(Hull.Point point) {
        return "[" + number(point.x()) + ", " + number(point.y()) + "]";
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Digits.of(value) : "null";
    }
}
