package io.github.vqhull.bench.report;

import java.util.Optional;

/** One derived number. It is NaN when something that it rests on did not run. */
public record Figure(String what, double value, Unit unit, Optional<Target> target) {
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
        return target.map(t -> t.isMetBy(value) ? Verdict.MET : Verdict.MISSED).orElse(Verdict.NO_TARGET);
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
