package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.cli.gather.Result;
import io.github.vqhull.cli.gather.Sample;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws the hulls over a sample of the points. Vertices closer than a pixel are merged, so the file stays small. */
final class SvgWriter {
    /** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

    private static final int MOST_MARKED_VERTICES = 300;
    private static final int MOST_LABELS = 30;
    private static final int CAPTION_HEIGHT = 24;

    private final Result result;
    private final Text text;
    private final Viewport view;
    private long points;
    private long vertices;

    private SvgWriter(Result result, Text text) {
        this.result = result;
        this.text = text;
        view = new Viewport(result.hulls().values());
        for (Outline hull : result.hulls().values()) {
            points += hull.points();
            vertices += hull.size();
        }
    }

    static void write(Result result, Text text) throws IOException {
        new SvgWriter(result, text).draw();
    }

    private void draw() throws IOException {
        int height = view.height() + CAPTION_HEIGHT;
        text.add(String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
                font-family="sans-serif" font-size="14" text-anchor="middle" stroke-linecap="round" stroke-linejoin="round">
                <title>%3$s</title>
                <rect width="%1$d" height="%2$d" fill="#fff"/>
                """, Viewport.WIDTH, height, caption()));
        drawSample(result.sample());
        int count = 0;
        for (Map.Entry<String, Outline> entry : result.hulls().entrySet()) {
            if (entry.getValue().size() > 0) {
                drawHull(entry.getKey(), entry.getValue(), COLOURS.get(count++ % COLOURS.size()));
            }
        }
        label(Viewport.WIDTH / 2.0, height - 20, "#444", caption());
        text.add("</svg>\n");
    }

    private String caption() {
        String hulls = result.grouped() ? count(result.hulls().size(), "convex hull", "convex hulls") : "Convex hull";
        int shown = result.sample().size();
        return hulls + " of " + count(points, "point", "points")
                + (shown < points ? String.format(Locale.ROOT, " (%,d shown)", shown) : "") + ": "
                + count(vertices, "vertex", "vertices");
    }

    private static String count(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }

    private void drawSample(Sample sample) throws IOException {
        if (sample.size() > 0) {
            text.add("<path stroke=\"#7d8792\" stroke-width=\"2.2\" d=\"");
            for (int i = 0; i < sample.size(); i++) {
                at("M", view.x(sample.x(i)), view.y(sample.y(i))).add("h0");
            }
            text.add("\"/>\n");
        }
    }

    private void drawHull(String name, Outline hull, String colour) throws IOException {
        text.add("<g stroke=\"").add(colour).add("\">");
        text.add(result.grouped() ? "<title>" + Quoting.xml(name) + "</title>" : "");
        text.add("<path fill=\"").add(colour).add("\" fill-opacity=\"0.08\" stroke-width=\"1.8\" d=\"");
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
            for (int i = 0; i < hull.size(); i++) {
                at("M", view.x(hull.x(i)), view.y(hull.y(i))).add("h0");
            }
            text.add("\"/>");
        }
        text.add("</g>\n");
        if (result.grouped() && result.hulls().size() <= MOST_LABELS) {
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
