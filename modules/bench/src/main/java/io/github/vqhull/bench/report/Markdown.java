package io.github.vqhull.bench.report;

import io.github.vqhull.bench.measure.Timing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The results as tables that can be pasted into a document. */
final class Markdown {
    private final StringBuilder text = new StringBuilder();

    private Markdown() {}

    static String of(Results results) {
        Markdown page = new Markdown();
        results.setting().forEach((name, value) -> page.item(name + ": " + value));
        page.item("Targets: " + count(results, Figure.Verdict.MET) + " met, " + count(results, Figure.Verdict.MISSED)
                + " missed, " + count(results, Figure.Verdict.NOT_MEASURED) + " not measured");
        results.faults().forEach(fault -> page.item("FAILED: " + fault));
        results.suites().forEach((suite, description) -> {
            List<Section> sections = results.sections().stream()
                    .filter(section -> section.suite().equals(suite))
                    .toList();
            if (!sections.isEmpty()) {
                page.text
                        .append("\n### ")
                        .append(suite)
                        .append("\n\n")
                        .append(description)
                        .append('\n');
                page.figures(sections);
                page.timings(sections);
            }
        });
        return page.text.toString();
    }

    private static long count(Results results, Figure.Verdict verdict) {
        return results.sections().stream()
                .flatMap(section -> section.figures().stream())
                .filter(figure -> figure.target().isPresent() && figure.verdict() == verdict)
                .count();
    }

    private void figures(List<Section> sections) {
        List<List<String>> rows = new ArrayList<>();
        for (Section section : sections) {
            for (Figure figure : section.figures()) {
                rows.add(List.of(
                        section.input(),
                        figure.what(),
                        figure.valueText(),
                        figure.targetText(),
                        figure.verdict().words()));
            }
        }
        table(List.of("Input", "Figure", "Measured", "Target", "Verdict"), rows);
    }

    private void timings(List<Section> sections) {
        List<List<String>> rows = new ArrayList<>();
        for (Section section : sections) {
            for (Timing timing : section.timings()) {
                rows.add(List.of(
                        section.input(),
                        timing.points() == 0 ? "" : Numbers.count(timing.points()),
                        timing.name(),
                        Integer.toString(timing.threads()),
                        Integer.toString(timing.seconds().size()),
                        Numbers.time(timing.best()),
                        Numbers.time(timing.median()),
                        Numbers.time(timing.worst()),
                        Numbers.significant(section.reads(timing)),
                        Numbers.significant(timing.meanJoules()),
                        answer(timing)));
            }
        }
        table(
                List.of(
                        "Input", "Points", "Side", "Threads", "Runs", "Best", "Median", "Worst", "Reads", "Joules",
                        "Answer"),
                rows);
    }

    private static String answer(Timing timing) {
        return switch (timing.outcome()) {
            case TIMED -> "";
            case CORRECT -> "exact";
            case ABSENT -> "not run: " + timing.reason();
            case WRONG, FAILED -> timing.outcome().name().toLowerCase(Locale.ROOT) + ": " + timing.reason();
        };
    }

    /** Leaves out the columns that are empty throughout. */
    private void table(List<String> header, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        List<Integer> columns = IntStream.range(0, header.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        text.append('\n');
        row(header, columns);
        row(Collections.nCopies(header.size(), "---"), columns);
        rows.forEach(cells -> row(cells, columns));
    }

    private void row(List<String> cells, List<Integer> columns) {
        text.append(
                columns.stream().map(cells::get).map(Markdown::plain).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private void item(String line) {
        text.append("- ").append(plain(line)).append('\n');
    }

    /** A peer's message must not become markup or break its table. */
    private static String plain(String words) {
        return words.replaceAll("[\\\\|<>*`\\[\\]]", "\\\\$0").replaceAll("\\R", " ");
    }
}
