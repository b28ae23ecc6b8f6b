package io.github.vqhull.bench.suite;

import io.github.vqhull.VqHull;
import io.github.vqhull.bench.input.Columns;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.measure.Race;
import io.github.vqhull.bench.measure.Rapl;
import io.github.vqhull.bench.report.Numbers;
import io.github.vqhull.bench.report.Results;
import io.github.vqhull.cli.generate.Shape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Takes the suites through the shapes, one shape at a time, so that each input is made and proven only once. */
public final class Run {
    private final Plan plan;
    private final Rapl rapl;
    private final Path folder;
    private final Progress progress;
    private final Map<Shape, Input> inputs = new EnumMap<>(Shape.class);

    /** Temporary files go in {@code folder}. */
    public Run(Plan plan, Rapl rapl, Path folder, Progress progress) {
        this.plan = plan;
        this.rapl = rapl;
        this.folder = folder;
        this.progress = progress;
    }

    /** One suite on one shape. */
    public record Step(Suite suite, Shape shape) {}

    /** The steps in the order in which they run. The circles come before the worst cases that are held to one. */
    public static List<Step> steps(List<Suite> suites, Plan plan) {
        return suites.stream()
                .flatMap(suite ->
                        suite.shapes().stream().filter(plan.shapes()::contains).map(shape -> new Step(suite, shape)))
                .distinct()
                .sorted(Comparator.comparing((Step step) -> step.shape.kind())
                        .thenComparing(Step::shape)
                        .thenComparing(Step::suite))
                .toList();
    }

    /** Saves the results after every step. A step that fails is recorded, and the rest still run. */
    public void take(List<Step> steps, Results results, Path output) throws IOException {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            progress.begin((i + 1) + "/" + steps.size() + " " + step.suite.label() + ", " + step.shape.label());
            Session session = new Session(this, step);
            try {
                step.suite.measure(session);
            } catch (Exception | OutOfMemoryError e) {
                session.section().failures().add(Race.reason(e));
            }
            session.showLast();
            results.sections().addAll(session.sections());
            results.save(output);
            release(step.shape, steps.subList(i + 1, steps.size()));
        }
    }

    private void release(Shape finished, List<Step> rest) throws IOException {
        for (Shape shape : List.of(finished, Shape.FULL_CIRCLE)) {
            Input input = inputs.get(shape);
            if (input != null && rest.stream().noneMatch(step -> step.shape == shape)) {
                input.deleteFile();
                if (shape != Shape.FULL_CIRCLE || rest.stream().noneMatch(step -> step.suite == Suite.WORST)) {
                    input.close();
                    inputs.remove(shape);
                }
            }
        }
    }

    /** Returns the shape at full size. The run owns it. */
    Input input(Shape shape) {
        return inputs.computeIfAbsent(shape, _ -> generate(shape, plan.points()));
    }

    /** Returns an input that the caller must close. */
    Input generate(Shape shape, long points) {
        progress.doing("making and proving " + Numbers.count(points) + " points");
        return Input.proven(shape, Columns.generate(shape, plan.seed(), points), engine());
    }

    VqHull engine() {
        return VqHull.builder().threads(plan.threads()).build();
    }

    Plan plan() {
        return plan;
    }

    Rapl rapl() {
        return rapl;
    }

    Path folder() {
        return folder;
    }

    Progress progress() {
        return progress;
    }
}
