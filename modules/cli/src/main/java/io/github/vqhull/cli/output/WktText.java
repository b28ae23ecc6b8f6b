package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.gather.Outline;
import java.io.IOException;

/** A geometry a line. Few programs read EWKT's SRID, so it is written only on request, or if the input had one. */
final class WktText implements HullText {
    private final boolean extended;
    private final Style style;
    private String srid = "";

    WktText(boolean extended, Style style) {
        this.extended = extended;
        this.style = style;
    }

    @Override
    public void see(NamedHull hull, Findings soFar) {
        if (srid.isEmpty() && (extended || soFar.hadSrid()) && soFar.crs().srid() != 0) {
            srid = "SRID=" + soFar.crs().srid() + ";";
        }
    }

    @Override
    public void spell(NamedHull hull, boolean first, Text text) throws IOException {
        Outline outline = hull.outline();
        text.add(style.many() ? Quoting.linePrefix(hull.name()) : "").add(srid);
        switch (outline.size()) {
            case 0 -> text.add("GEOMETRYCOLLECTION EMPTY\n");
            case 1 -> text.add("POINT (").ring(outline, " ", ", ").add(")\n");
            case 2 -> text.add("LINESTRING (").ring(outline, " ", ", ").add(")\n");
            default -> text.add("POLYGON ((").ring(outline, " ", ", ").add("))\n");
        }
    }

    @Override
    public void end(Findings findings, Text text) {
        if (extended && srid.isEmpty() && findings.crs().srid() == 0) {
            style.notes().accept("Warning: the input states no EPSG code, so there is no SRID. Give one with --crs.");
        }
    }
}
