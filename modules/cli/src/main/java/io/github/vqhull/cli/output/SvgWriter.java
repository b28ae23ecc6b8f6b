package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.HullWriter;
import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.cli.gather.Sample;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Draws the hulls over a sample of the points. Vertices closer than a pixel are merged, so the file stays small. */
final class SvgWriter implements HullWriter {
    /** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

    private static final int MOST_MARKED_VERTICES = 300;
    private static final int MOST_LABELS = 30;
    private static final int CAPTION_HEIGHT = 24;

    private final Text text;
    private final boolean many;
    private final boolean sphere;
    private final List<NamedHull> hulls = new ArrayList<>();
    private @Nullable Globe globe;
    private Viewport view = new Viewport(new Extent());
    private long points;
    private long vertices;

    SvgWriter(OutputStream out, Style style) {
        text = new Text(out);
        many = style.many();
        sphere = style.sphere();
    }

    @Override
    public void write(NamedHull hull, Findings soFar) {
        hulls.add(hull);
        points += hull.outline().points();
        vertices += hull.outline().size();
    }

    @Override
    public void finish(Findings findings) throws IOException {
        globe = sphere ? Globe.centredOn(hulls) : null;
        Extent extent = new Extent();
        for (NamedHull hull : hulls) {
            extent.add(globe == null ? hull.outline() : globe.boundary(hull.outline()));
        }
        view = new Viewport(extent);
        String caption = caption(findings.sample().size());
        int height = view.height() + CAPTION_HEIGHT;
        text.add(String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
                font-family="sans-serif" font-size="14" text-anchor="middle" stroke-linecap="round" stroke-linejoin="round">
                <title>%3$s</title>
                <rect width="%1$d" height="%2$d" fill="#fff"/>
                """, Viewport.WIDTH, height, caption));
        if (findings.crs().isKnown()) {
            text.add("<desc>Drawn in ").add(Quoting.xml(findings.crs().text())).add("</desc>\n");
        }
        if (globe != null && vertices > 0) {
            drawGraticule(globe, extent);
        }
        drawSample(findings.sample());
        int count = 0;
        for (NamedHull hull : hulls) {
            if (hull.outline().size() > 0) {
                drawHull(hull.name(), hull.outline(), COLOURS.get(count++ % COLOURS.size()));
            }
        }
        label(Viewport.WIDTH / 2.0, height - 20, "#444", caption);
        text.add("</svg>\n").flush();
    }

    private String caption(int shown) {
        String what = many ? count(hulls.size(), "convex hull", "convex hulls") : "Convex hull";
        return what + " of " + count(points, "point", "points")
                + (shown < points ? String.format(Locale.ROOT, " (%,d shown)", shown) : "") + ": "
                + count(vertices, "vertex", "vertices");
    }

    private static String count(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }

    /** The inner picture clips the lines above the caption. */
    private void drawGraticule(Globe projection, Extent extent) throws IOException {
        double offCentre = Math.hypot(extent.minX + extent.maxX, extent.minY + extent.maxY) / 2;
        double radius = offCentre + view.span(Math.hypot(Viewport.WIDTH, view.height()) / 2);
        text.add("<svg class=\"graticule\" font-size=\"10\" height=\"")
                .add(view.height() - 16)
                .add("\">\n");
        for (Graticule.Line line : Graticule.of(projection, radius)) {
            text.add("<path fill=\"none\" stroke=\"#d5dae0\" d=\"");
            Outline path = line.path();
            for (int i = 0; i < path.size(); i++) {
                at(i == 0 ? "M" : "L", view.x(path.x(i)), view.y(path.y(i)));
            }
            text.add("\"/>");
            label(view.x(line.labelX()), view.y(line.labelY()) + 3, "#7d8792", line.label());
        }
        text.add("</svg>\n");
    }

    private void drawSample(Sample sample) throws IOException {
        if (sample.size() > 0) {
            text.add("<path stroke=\"#7d8792\" stroke-width=\"2.2\" d=\"");
            drawDots(sample.points());
            text.add("\"/>\n");
        }
    }

    private void drawDots(Outline given) throws IOException {
        Outline dots = globe == null ? given : globe.dots(given);
        for (int i = 0; i < dots.size(); i++) {
            at("M", view.x(dots.x(i)), view.y(dots.y(i))).add("h0");
        }
    }

    private void drawHull(String name, Outline corners, String colour) throws IOException {
        Outline hull = globe == null ? corners : globe.boundary(corners);
        String fill = globe != null && globe.turnsInsideOut(corners) ? "none" : colour;
        text.add("<g stroke=\"").add(colour).add("\">");
        text.add(many ? "<title>" + Quoting.xml(name) + "</title>" : "");
        text.add("<path fill=\"").add(fill).add("\" fill-opacity=\"0.08\" stroke-width=\"1.8\" d=\"");
        double lastX = Double.NEGATIVE_INFINITY;
        double lastY = 0;
        double sumX = 0;
        double sumY = 0;
        for (int i = 0; i < hull.size(); i++) {
            double x = view.x(hull.x(i));
            double y = view.y(hull.y(i));
            sumX += x;
            sumY += y;
            if (Math.abs(x - lastX) + Math.abs(y - lastY) >= 1) {
                at(i == 0 ? "M" : "L", x, y);
                lastX = x;
                lastY = y;
            }
        }
        text.add("Z\"/>");
        if (vertices <= MOST_MARKED_VERTICES) {
            text.add("<path stroke-width=\"7\" d=\"");
            drawDots(corners);
            text.add("\"/>");
        }
        text.add("</g>\n");
        if (many && hulls.size() <= MOST_LABELS) {
            label(sumX / hull.size(), sumY / hull.size() - 8, colour, Quoting.xml(name));
        }
    }

    private void label(double x, double y, String colour, String escaped) throws IOException {
        text.add("<text x=\"").pair(tenths(x), "\" y=\"", tenths(y));
        text.add("\" fill=\"").add(colour).add("\">").add(escaped).add("</text>\n");
    }

    private Text at(String command, double x, double y) throws IOException {
        return text.add(command).pair(tenths(x), " ", tenths(y));
    }

    private static double tenths(double pixels) {
        return Math.rint(pixels * 10) / 10;
    }
}
