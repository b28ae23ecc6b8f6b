package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.gather.Outline;
import java.io.IOException;
import java.util.Locale;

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
        if (outline.size() == 0) {
            text.add("GEOMETRYCOLLECTION EMPTY\n");
            return;
        }
        Geometry geometry = Geometry.of(outline, style);
        String open = geometry.isRing() ? "((" : "(";
        String close = geometry.isRing() ? "))" : ")";
        text.add(geometry.type().toUpperCase(Locale.ROOT))
                .add(geometry.isMulti() ? " (" : " ")
                .add(open);
        text.positions(geometry, " ", ", ", geometry.isRing() ? ")), ((" : "), (");
        text.add(close).add(geometry.isMulti() ? ")\n" : "\n");
    }

    @Override
    public void end(Findings findings, Text text) {
        if (extended && srid.isEmpty() && findings.crs().srid() == 0) {
            style.notes().accept("Warning: the input states no EPSG code, so there is no SRID. Give one with --crs.");
        }
    }
}
