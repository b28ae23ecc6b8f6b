package io.github.vqhull.bench.report;

import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** An SVG bar chart of the points per second on one thread, with a panel for each of the paper's inputs. */
final class Chart {
    private static final List<String> INPUTS = List.of("disk", "kuzmin", "circle", "full-circle");
    /** The suites whose sides all do the same job. Where a side is in several, the first counts. */
    private static final List<String> SUITES = List.of("few", "circles", "java", "paper", "peers");

    private static final Set<String> LEFT_OUT =
            Set.of("VQhull SCALAR", "VQhull QUICKHULL in place", "VQhull after a pause");

    private static final int WIDTH = 920;
    private static final int MARGIN = 20;
    private static final int PANEL_WIDTH = (WIDTH - 2 * MARGIN) / 2;
    private static final int LABEL_WIDTH = 122;
    private static final int LONGEST_BAR = 250;
    private static final int ROW_HEIGHT = 22;
    private static final int HEADER_HEIGHT = 66;

    private record Panel(String input, List<Timing> bars) {
        long points() {
            return bars.stream().mapToLong(Timing::points).max().orElse(0);
        }
    }

    private final StringBuilder body = new StringBuilder();

    private Chart() {}

    static String of(Results results) {
        List<Panel> panels = INPUTS.stream()
                .map(input -> panel(results, input))
                .filter(panel -> !panel.bars.isEmpty())
                .toList();
        Chart chart = new Chart();
        chart.text(MARGIN, 30, "title", "Million points per second on one thread, in the best run. Longer is faster.");
        chart.text(MARGIN, 49, "note", results.setting().getOrDefault("Machine", ""));
        int top = HEADER_HEIGHT;
        for (int first = 0; first < panels.size(); first += 2) {
            int bottom = top;
            for (int i = first; i < Math.min(first + 2, panels.size()); i++) {
                bottom = Math.max(bottom, chart.draw(panels.get(i), MARGIN + (i - first) * PANEL_WIDTH, top));
            }
            top = bottom + 12;
        }
        for (String note : notes(panels)) {
            top += 16;
            chart.text(MARGIN, top, "note", note);
        }
        return String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img">
                <title>Speed of VQhull and its peers</title>
                <style>
                text { font: 13px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; fill: #1f2328 }
                .title { font-size: 17px; font-weight: 600 } .head { font-size: 14px; font-weight: 600 }
                .note { font-size: 12px; fill: #59636e } .label { text-anchor: end }
                .vqhull { fill: #0969da } .peer { fill: #8c959f } .read { fill: #f6f8fa; stroke: #8c959f }
                </style>
                <rect width="100%%" height="100%%" rx="6" fill="#fff"/>
                %3$s</svg>
                """, WIDTH, top + MARGIN, chart.body);
    }

    private static Panel panel(Results results, String input) {
        Map<String, Timing> byName = new LinkedHashMap<>();
        results.sections().stream()
                .filter(section -> section.input().equals(input) && SUITES.contains(section.suite()))
                .sorted(Comparator.comparingInt(section -> SUITES.indexOf(section.suite())))
                .flatMap(section -> section.timings().stream())
                .filter(timing -> timing.threads() == 1 && timing.best() > 0)
                .filter(timing -> timing.role() != Side.Role.YARDSTICK && !LEFT_OUT.contains(timing.name()))
                // Beside a circle's hull, a read is so quick that no other bar could be seen.
                .filter(timing -> timing.role() != Side.Role.READ || !input.endsWith("circle"))
                .forEach(timing -> byName.putIfAbsent(timing.name(), timing));
        return new Panel(
                input,
                byName.values().stream()
                        .sorted(Comparator.comparingDouble(Timing::secondsPerPoint))
                        .toList());
    }

    private static List<String> notes(List<Panel> panels) {
        List<String> notes = new ArrayList<>();
        if (panels.isEmpty()) {
            notes.add("This run measured none of the inputs and suites that are charted.");
        } else {
            notes.add("Each panel has its own scale. A read is one pass over x and y. VECTOR is pure Java.");
        }
        if (panels.stream().anyMatch(panel -> panel.bars.stream().anyMatch(bar -> bar.points() < panel.points()))) {
            notes.add("* Measured on fewer points.");
        }
        if (panels.stream().flatMap(panel -> panel.bars.stream()).anyMatch(Chart::isWrong)) {
            notes.add("† Its answer is not the exact hull.");
        }
        return notes;
    }

    /** Returns where the panel ends. */
    private int draw(Panel panel, int left, int top) {
        text(left, top + 16, "head", title(panel.input) + ", " + Numbers.count(panel.points()) + " points");
        double fastest = panel.bars.getFirst().secondsPerPoint();
        int y = top + 28;
        for (Timing bar : panel.bars) {
            int length = (int) Math.max(1, Math.round(LONGEST_BAR * fastest / bar.secondsPerPoint()));
            String marks = (bar.points() < panel.points() ? " *" : "") + (isWrong(bar) ? " †" : "");
            text(left + LABEL_WIDTH - 8, y + 13, "label", bar.name());
            body.append(String.format(
                    Locale.ROOT,
                    "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"16\"/>\n",
                    bar.role().name().toLowerCase(Locale.ROOT),
                    left + LABEL_WIDTH,
                    y,
                    length));
            text(
                    left + LABEL_WIDTH + length + 6,
                    y + 13,
                    "value",
                    Numbers.significant(1e-6 / bar.secondsPerPoint()) + marks);
            y += ROW_HEIGHT;
        }
        return y;
    }

    private static String title(String input) {
        return switch (input) {
            case "circle" -> "Circle to 12 digits";
            case "full-circle" -> "Circle at full precision";
            default -> Character.toUpperCase(input.charAt(0)) + input.substring(1);
        };
    }

    private static boolean isWrong(Timing timing) {
        return timing.outcome() == Timing.Outcome.WRONG;
    }

    private void text(int x, int y, String style, String words) {
        String escaped = words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        body.append(
                String.format(Locale.ROOT, "<text class=\"%s\" x=\"%d\" y=\"%d\">%s</text>\n", style, x, y, escaped));
    }
}
