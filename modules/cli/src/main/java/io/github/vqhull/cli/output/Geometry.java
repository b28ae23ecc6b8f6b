package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Outline;
import java.util.List;

/**
 * A hull with vertices as GeoJSON, WKT and WKB hold it, where edges are straight.
 *
 * @param dimension 0 for a point, 1 for lines, and 2 for rings, which are clockwise and not closed
 * @param parts more than one if a hull on the sphere had to be cut
 */
record Geometry(int dimension, List<Outline> parts) {
    private static final List<String> TYPES = List.of("Point", "LineString", "Polygon");

    static Geometry of(Outline hull, Style style) {
        return new Geometry(Math.min(hull.size() - 1, 2), style.sphere() ? MapParts.of(hull) : List.of(hull));
    }

    boolean isRing() {
        return dimension == 2;
    }

    boolean isMulti() {
        return parts.size() > 1;
    }

    String type() {
        return isMulti() ? "Multi" + TYPES.get(dimension) : TYPES.get(dimension);
    }

    /** Returns how many positions are written for a part. A ring is written closed and counter-clockwise. */
    int positions(Outline part) {
        return isRing() ? part.size() + 1 : part.size();
    }

    /** Returns which of a part's vertices is written as position k. */
    int vertex(Outline part, int k) {
        return isRing() && k > 0 ? part.size() - k : k;
    }
}
