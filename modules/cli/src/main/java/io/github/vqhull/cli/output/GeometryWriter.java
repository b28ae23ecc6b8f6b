package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.cli.gather.Result;
import java.io.IOException;
import java.util.Map;

/** WKT and GeoJSON. A hull is nothing, a point, a line, or a polygon whose ring is closed and counter-clockwise. */
final class GeometryWriter {
    private GeometryWriter() {}

    static void wkt(Result result, Text text) throws IOException {
        for (Map.Entry<String, Outline> entry : result.hulls().entrySet()) {
            Outline hull = entry.getValue();
            text.add(result.grouped() ? Quoting.linePrefix(entry.getKey()) : "");
            switch (hull.size()) {
                case 0 -> text.add("GEOMETRYCOLLECTION EMPTY\n");
                case 1 -> positions(hull, text.add("POINT ("), " ", ", ").add(")\n");
                case 2 -> positions(hull, text.add("LINESTRING ("), " ", ", ").add(")\n");
                default -> positions(hull, text.add("POLYGON (("), " ", ", ").add("))\n");
            }
        }
    }

    static void geoJson(Result result, Text text) throws IOException {
        text.add(result.grouped() ? "{\"type\":\"FeatureCollection\",\"features\":[\n" : "");
        String separator = "";
        for (Map.Entry<String, Outline> entry : result.hulls().entrySet()) {
            Outline hull = entry.getValue();
            text.add(separator).add("{\"type\":\"Feature\",\"properties\":{");
            text.add(result.grouped() ? "\"group\":" + Quoting.json(entry.getKey()) + "," : "");
            text.add("\"points\":").add(hull.points()).add(",\"vertices\":").add(hull.size());
            text.add("},\"geometry\":");
            switch (hull.size()) {
                case 0 -> text.add("null");
                case 1 -> geometry("Point", 1, hull, text);
                case 2 -> geometry("LineString", 2, hull, text);
                default -> geometry("Polygon", 3, hull, text);
            }
            text.add("}");
            separator = ",\n";
        }
        text.add(result.grouped() ? "\n]}\n" : "\n");
    }

    private static void geometry(String type, int depth, Outline hull, Text text) throws IOException {
        text.add("{\"type\":\"").add(type).add("\",\"coordinates\":").add("[".repeat(depth));
        positions(hull, text, ",", "],[").add("]".repeat(depth)).add("}");
    }

    private static Text positions(Outline hull, Text text, String inside, String between) throws IOException {
        text.pair(hull.x(0), inside, hull.y(0));
        for (int i = hull.size() - 1; i >= (hull.size() > 2 ? 0 : 1); i--) {
            text.add(between).pair(hull.x(i), inside, hull.y(i));
        }
        return text;
    }
}
