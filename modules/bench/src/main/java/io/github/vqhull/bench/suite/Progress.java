package io.github.vqhull.bench.suite;

import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.report.Section;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;

/** Says what is running, and gives each figure as soon as it is known. */
public final class Progress {
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintWriter out;
    private final boolean terminal;
    private final long start = System.nanoTime();

    /** Only a terminal gets the line that shows the detail of a step, since it is overwritten. */
    public Progress(PrintWriter out, boolean terminal) {
        this.out = out;
        this.terminal = terminal;
    }

    void begin(String step) {
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        line(String.format(Locale.ROOT, "[%d:%02d] %s", elapsed.toMinutes(), elapsed.toSecondsPart(), step));
    }

    void doing(String detail) {
        if (terminal) {
            out.append(ERASE_LINE).append("    ").append(detail).flush();
        }
    }

    void show(Section section) {
        section.figures().forEach(figure -> line("    " + section.input() + ": " + figure.summary()));
        section.timings().stream()
                .filter(timing ->
                        timing.role() == Side.Role.PEER && !timing.reason().isEmpty())
                .map(timing -> "    " + timing.name() + ": " + timing.reason())
                .distinct()
                .forEach(this::line);
        section.faults().forEach(fault -> line("    FAILED: " + fault));
    }

    private void line(String text) {
        out.println((terminal ? ERASE_LINE : "") + text);
        out.flush();
    }
}
