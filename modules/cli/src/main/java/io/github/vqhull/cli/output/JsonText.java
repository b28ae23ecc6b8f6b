package io.github.vqhull.cli.output;

import io.github.vqhull.Hull;
import io.github.vqhull.HullColumns;
import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.cli.sink.Attribute;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A hull with its measures, as an object, or an array of them for groups. What has no finite value is null. */
final class JsonText implements HullText {
    private final Style style;
    private String crs = "";

    JsonText(Style style) {
        this.style = style;
    }

    @Override
    public void see(NamedHull hull, Findings soFar) {
        crs = soFar.crs().text();
    }

    @Override
    public void begin(Findings soFar, Text text) throws IOException {
        text.add(style.many() ? "[" : "");
    }

    @Override
    public void spell(NamedHull hull, boolean first, Text text) throws IOException {
        Outline outline = hull.outline();
        text.add(first ? "{\n" : ", {\n");
        text.add(style.many() ? "  \"group\": " + Quoting.json(hull.name()) + ",\n" : "");
        text.add("  \"points\": ").add(outline.points()).add(",\n  \"size\": ").add(outline.size());
        if (!crs.isEmpty()) {
            member("crs", Quoting.json(crs), text);
        }
        if (!hull.attributes().isEmpty()) {
            StringJoiner members = new StringJoiner(", ", "{", "}");
            for (Attribute attribute : hull.attributes()) {
                members.add(Quoting.json(attribute.name()) + ": " + Quoting.json(attribute));
            }
            member("attributes", members.toString(), text);
        }
        if (style.sphere()) {
            double[] measures = Wgs84.areaAndPerimeter(outline);
            member("fitsHemisphere", Boolean.toString(!outline.fitsNoHemisphere()), text);
            member("area", number(measures[0]), text);
            member("perimeter", number(measures[1]), text);
        } else {
            measures(outline.toHull(style.engine()), text);
        }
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
    }

    @Override
    public void end(Findings findings, Text text) throws IOException {
        text.add(style.many() ? "]\n" : "\n");
    }

    private static void measures(Hull hull, Text text) throws IOException {
        member("area", number(hull.area()), text);
        member("perimeter", number(hull.perimeter()), text);
        HullColumns columns = HullColumns.of(List.of(hull));
        boolean empty = hull.size() == 0;
        member("centroid", empty ? "null" : point(hull.centroid()), text);
        member("bounds", empty ? "null" : bounds(hull.bounds()), text);
        member("diameter", empty ? "null" : segment(hull.diameter()), text);
        member(
                "minimumAreaRectangle",
                empty ? "null" : rectangle(hull.minimumAreaRectangle(), columns.minimumAreaRectangles()),
                text);
        member(
                "minimumWidthRectangle",
                empty ? "null" : rectangle(hull.minimumWidthRectangle(), columns.minimumWidthRectangles()),
                text);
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

    private static String rectangle(Hull.Rectangle rectangle, HullColumns.Rectangles withAngle) {
        String corners = rectangle.corners().stream().map(JsonText::point).collect(Collectors.joining(", "));
        return "{\"area\": " + number(rectangle.area()) + ", \"length\": " + number(rectangle.length())
                + ", \"width\": " + number(rectangle.width()) + ", \"angle\": " + number(Measures.angle(withAngle))
                + ", \"corners\": [" + corners + "]}";
    }

    private static String circle(Hull.Circle circle) {
        return "{\"radius\": " + number(circle.radius()) + ", \"center\": " + point(circle.center()) + "}";
    }

    private static String point(Hull.Point point) {
        return "[" + number(point.x()) + ", " + number(point.y()) + "]";
    }

    static String number(double value) {
        return Double.isFinite(value) ? Digits.of(value) : "null";
    }
}
