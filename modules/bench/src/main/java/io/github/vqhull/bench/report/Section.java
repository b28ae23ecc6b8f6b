package io.github.vqhull.bench.report;

import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.measure.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What one suite found on one input. All its timings are from one race. */
public record Section(String suite, String input, List<Timing> timings, List<Figure> figures, List<String> failures) {
    public Section(String suite, String input) {
        this(suite, input, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    public void add(String what, double value, Figure.Unit unit, Target target) {
        figures.add(new Figure(what, value, unit, Optional.of(target)));
    }

    public void add(String what, double value, Figure.Unit unit) {
        figures.add(new Figure(what, value, unit, Optional.empty()));
    }

    /** Makes the last two figures alternatives: it is enough that one of them meets its target. */
    public void eitherOfTheLastTwo() {
        Figure second = figures.removeLast();
        Figure first = figures.removeLast();
        figures.add(first.orElse(second));
        figures.add(second.orElse(first));
    }

    /** Returns a time as a multiple of the read of as many points on as many threads, or NaN if there was none. */
    double reads(Timing timing) {
        return timings.stream()
                .filter(read -> read.role() == Side.Role.READ
                        && read.threads() == timing.threads()
                        && read.points() == timing.points())
                .mapToDouble(timing::over)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** What went wrong with VQhull or the benchmark itself. A peer's faults are not among them. */
    public List<String> faults() {
        List<String> faults = new ArrayList<>(failures);
        for (Timing timing : timings) {
            if (timing.role() != Side.Role.PEER && timing.isVoid() && timing.outcome() != Timing.Outcome.ABSENT) {
                faults.add(timing.name() + ": " + timing.reason());
            }
        }
        return faults.stream().map(fault -> suite + ", " + input + ": " + fault).toList();
    }
}
