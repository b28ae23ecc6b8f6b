package io.github.vqhull.cli.output;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.sink.Crs;
import java.io.IOException;
import java.util.List;

/**
 * A feature, or a collection of them. RFC 7946 knows only longitude and latitude on WGS 84, so another system gets a
 * warning, and the {@code crs} member of the format's first edition, which GDAL and PostGIS read.
 */
final class GeoJsonText implements HullText {
    private final Style style;
    private final List<String> own;
    private final Extent extent = new Extent();
    private boolean labelled;

    GeoJsonText(Style style) {
        this.style = style;
        own = Measures.namesAfter(style, "group", "points", "vertices");
    }

    @Override
    public void see(NamedHull hull, Findings soFar) {
        if (!style.sphere()) {
            extent.add(hull.outline());
        }
    }

    @Override
    public void begin(Findings soFar, Text text) throws IOException {
        text.add(style.many() ? "{\"type\":\"FeatureCollection\"" : "{\"type\":\"Feature\"");
        label(soFar.crs(), text);
        text.add(style.many() ? ",\"features\":[\n" : "");
    }

    @Override
    public void spell(NamedHull hull, boolean first, Text text) throws IOException {
        Outline outline = hull.outline();
        if (style.many()) {
            text.add(first ? "" : ",\n").add("{\"type\":\"Feature\",\"properties\":{\"group\":");
            text.add(Quoting.json(hull.name())).add(",");
        } else {
            text.add(",\"properties\":{");
        }
        text.add("\"points\":").add(outline.points()).add(",\"vertices\":").add(outline.size());
        double[] measures = Measures.of(outline, style);
        for (int i = 0; i < measures.length; i++) {
            text.add(",\"").add(Measures.names(style).get(i)).add("\":").add(JsonText.number(measures[i]));
        }
        for (Attribute attribute : Columns.beside(own, hull.attributes())) {
            text.add(",").add(Quoting.json(attribute.name())).add(":").add(Quoting.json(attribute));
        }
        text.add("},\"geometry\":");
        if (outline.size() == 0) {
            text.add("null");
        } else {
            geometry(Geometry.of(outline, style), text);
        }
        text.add(style.many() ? "}" : "");
    }

    @Override
    public void end(Findings findings, Text text) throws IOException {
        Crs crs = findings.crs();
        text.add(style.many() ? "\n]" : "");
        label(crs, text); // an input may state its system after its features
        text.add("}\n");
        if (labelled) {
            style.notes()
                    .accept("Warning: the coordinates are in " + quote(crs.text()) + ", so the output is not RFC 7946"
                            + " GeoJSON, which is in longitude and latitude on WGS 84. Its \"crs\" member says so, but"
                            + " many web maps ignore that.");
        } else if (!extent.mayBeDegrees()) {
            style.notes()
                    .accept("Warning: the coordinates cannot be longitude and latitude, but GeoJSON is read as such"
                            + " (RFC 7946). Name their coordinate system, as in --crs EPSG:28992.");
        }
    }

    private void label(Crs crs, Text text) throws IOException {
        if (!labelled && crs.isKnown() && !crs.isWgs84()) {
            labelled = true;
            String name = crs.code() != null ? "urn:ogc:def:crs:" + crs.code().replaceFirst(":", "::") : crs.text();
            text.add(",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":")
                    .add(Quoting.json(name))
                    .add("}}");
        }
    }

    private static void geometry(Geometry geometry, Text text) throws IOException {
        int depth = geometry.dimension() + (geometry.isMulti() ? 2 : 1);
        text.add("{\"type\":\"").add(geometry.type()).add("\",\"coordinates\":").add("[".repeat(depth));
        text.positions(geometry, ",", "],[", geometry.isRing() ? "]]],[[[" : "]],[[");
        text.add("]".repeat(depth)).add("}");
    }
}
