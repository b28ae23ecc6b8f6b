package io.github.vqhull.bench.report;

import java.util.Optional;

/**
 * One derived number. It is NaN when something that it rests on did not run.
 *
 * @param excused whether another figure has met a target that may stand in for this one's
 */
public record Figure(String what, double value, Unit unit, Optional<Target> target, boolean excused) {
    public Figure(String what, double value, Unit unit, Optional<Target> target) {
        this(what, value, unit, target, false);
    }

    public enum Unit {
        READS(" reads"),
        TIMES("×"),
        PERCENT("%"),
        MEGABYTES(" MB"),
        GIGABYTES(" GB"),
        GIGABYTES_PER_SECOND(" GB/s"),
        MILLISECONDS(" ms");

        private final String suffix;

        Unit(String suffix) {
            this.suffix = suffix;
        }

        String suffix() {
            return suffix;
        }
    }

    public enum Verdict {
        MET("met"),
        MISSED("missed"),
        EXCUSED("its alternative is met"),
        NOT_MEASURED("not measured"),
        NO_TARGET("");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    public Verdict verdict() {
        if (!Double.isFinite(value)) {
            return Verdict.NOT_MEASURED;
        }
        Verdict otherwise = excused ? Verdict.EXCUSED : Verdict.MISSED;
        return target.map(t -> t.isMetBy(value) ? Verdict.MET : otherwise).orElse(Verdict.NO_TARGET);
    }

    Figure orElse(Figure alternative) {
        return new Figure(what, value, unit, target, alternative.verdict() == Verdict.MET);
    }

    String valueText() {
        return Double.isFinite(value) ? Numbers.significant(value) + unit.suffix : "";
    }

    String targetText() {
        return target.map(t -> t.relation().words() + " " + Numbers.bound(t.bound()) + unit.suffix)
                .orElse("");
    }

    /** One line for the progress display. */
    public String summary() {
        String verdict = verdict() == Verdict.NOT_MEASURED ? "" : " (" + targetText() + ") ";
        return what + ": " + valueText() + (target.isPresent() ? verdict : "") + verdict().words;
    }
}
