package io.github.vqhull.bench.groups;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** One comparison, written {@code WORKLOAD[/TASK][/ENGINE]}, such as {@code rings/each/scalar}. */
public record Row(String workload, Task task, Engine engine) {
    /** What is timed. */
    public enum Task {
        /** One call of {@code hulls}, against a loop over JTS. */
        HULLS,
        /** One call for each group, against the same loop. */
        EACH,
        /** The hulls and their rectangles of least area, against JTS's. */
        RECTANGLES,
        /** As {@link #HULLS}, but read back through {@code HullColumns}. */
        COLUMNS,
        /** As {@link #RECTANGLES}, but through {@code HullColumns}. */
        RECTANGLE_COLUMNS,
        /** {@code JtsHull} on a list of geometries, against each geometry's own method. */
        GEOMETRIES,
        /** The call of {@code hulls} on all threads, against one. */
        THREADS,
        /** {@code hullsByLabel} on the points shuffled, against {@code hulls}. */
        LABELS
    }

    /** What computes the hulls. */
    public enum Engine {
        DEFAULT,
        AVX2,
        VECTOR,
        SCALAR
    }

    /** Throws an {@link IllegalArgumentException} if a part after the workload is not known. */
    public static Row parse(String text) {
        String[] parts = text.split("/", -1);
        int next = 1;
        Optional<Task> task = constant(Task.values(), parts, next);
        next += task.isPresent() ? 1 : 0;
        Optional<Engine> engine = constant(Engine.values(), parts, next);
        next += engine.isPresent() ? 1 : 0;
        if (next < parts.length) {
            throw new IllegalArgumentException("\"" + text + "\" is no row. Write " + syntax());
        }
        return new Row(parts[0], task.orElse(Task.HULLS), engine.orElse(Engine.DEFAULT));
    }

    public static String syntax() {
        return "WORKLOAD[/TASK][/ENGINE]. Workloads: " + Generators.NAMES + ", or the name of a WKT file in --data."
                + " Tasks: " + labels(Task.values()) + ". Engines: " + labels(Engine.values()) + ".";
    }

    /** Tells whether the workload is made up, and so needs no file. */
    public boolean isGenerated() {
        return Generators.named(workload).isPresent();
    }

    @Override
    public String toString() {
        return workload
                + (task == Task.HULLS ? "" : "/" + label(task))
                + (engine == Engine.DEFAULT ? "" : "/" + label(engine));
    }

    private static <E extends Enum<E>> Optional<E> constant(E[] constants, String[] parts, int i) {
        return Arrays.stream(constants)
                .filter(constant -> i < parts.length && label(constant).equals(parts[i]))
                .findFirst();
    }

    private static String labels(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Row::label).collect(Collectors.joining(", "));
    }

    private static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
