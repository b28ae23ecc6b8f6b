package io.github.vqhull.bench.suite;

import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.peer.Remote;
import io.github.vqhull.bench.report.Figure;
import io.github.vqhull.bench.report.Section;
import io.github.vqhull.bench.report.Target;
import io.github.vqhull.cli.generate.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a suite works with during one step, and where it puts what it finds. */
final class Session {
    /** As the paper does it, unless that takes too long. */
    static final Race.Rounds HEADLINE = new Race.Rounds(3, 10, 50);

    static final Race.Rounds ORDINARY = new Race.Rounds(3, 10, 12);
    static final Race.Rounds SLOW = new Race.Rounds(2, 10, 12);
    private static final Race.Rounds QUICK = new Race.Rounds(2, 3, 0.5);

    private static final Target SHARE_OF_READ_GAIN = Target.atLeast(85);
    private static final int PREDICTED_CORES = 64;

    private final Run run;
    private final Run.Step step;
    private final List<Section> sections = new ArrayList<>();

    Session(Run run, Run.Step step) {
        this.run = run;
        this.step = step;
    }

    Run run() {
        return run;
    }

    Plan plan() {
        return run.plan();
    }

    Shape shape() {
        return step.shape();
    }

    Input input() {
        return run.input(step.shape());
    }

    /** The step's shape at another size. The caller closes it. */
    Input generate(long points) {
        return run.generate(step.shape(), points);
    }

    Remote authors() {
        return Remote.library(input(), run.folder(), plan().authors(), plan().threads());
    }

    List<Section> sections() {
        return sections;
    }

    /** Starts a section for a variant of the shape. */
    void begin(String variant) {
        beginAlone(step.shape().label() + ", " + variant);
    }

    /** Shows the section that has ended, and starts one for an input that is not the step's shape. */
    void beginAlone(String input) {
        showLast();
        sections.add(new Section(step.suite().label(), input));
    }

    void showLast() {
        if (!sections.isEmpty()) {
            run.progress().show(sections.getLast());
        }
    }

    Section section() {
        if (sections.isEmpty()) {
            sections.add(new Section(step.suite().label(), step.shape().label()));
        }
        return sections.getLast();
    }

    Race race() {
        return new Race(run.rapl(), plan().threads());
    }

    Race.Rounds rounds(Race.Rounds inFullRun) {
        if (plan().runs().isPresent()) {
            return new Race.Rounds(plan().runs().getAsInt(), plan().runs().getAsInt(), 0);
        }
        return plan().quick() ? QUICK : inFullRun;
    }

    void start(Race race, Race.Rounds inFullRun) {
        section().timings().addAll(race.run(rounds(inFullRun), run.progress()::doing));
    }

    void report(String what, double value, Figure.Unit unit, Target target) {
        section().add(what, value, unit, target);
    }

    void report(String what, double value, Figure.Unit unit) {
        section().add(what, value, unit);
    }

    String onAllThreads() {
        return "on " + plan().threads() + " threads";
    }

    /** Reports how much of the read's speed-up from more threads a side gets. */
    void reportGain(Race.Pair side, Race.Pair read) {
        if (plan().threads() > 1) {
            report(
                    side.one().name() + ", gain " + onAllThreads() + " as a share of the read's",
                    100 * side.speedUp() / read.speedUp(),
                    Figure.Unit.PERCENT,
                    SHARE_OF_READ_GAIN);
        }
    }

    /** The race must have watched the threads. */
    void reportSerialFraction(Race.Pair side, Optional<Target> target) {
        if (plan().threads() > 1) {
            double serial = side.all().serialFraction();
            String name = side.one().name();
            section().figures().add(new Figure(name + ", serial fraction", 100 * serial, Figure.Unit.PERCENT, target));
            report(
                    name + ", speed-up on " + PREDICTED_CORES + " cores (a prediction by Amdahl's law)",
                    1 / (serial + (1 - serial) / PREDICTED_CORES),
                    Figure.Unit.TIMES);
        }
    }
}
