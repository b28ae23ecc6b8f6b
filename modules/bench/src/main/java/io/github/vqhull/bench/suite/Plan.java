package io.github.vqhull.bench.suite;

import io.github.vqhull.bench.groups.Row;
import io.github.vqhull.cli.generate.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What the user asked for.
 *
 * @param runs the exact number of runs; if empty, slow races get fewer than quick ones
 * @param threads what "all threads" means
 * @param rows the rows that the suite {@code groups} measures; if empty, its usual ones
 * @param data the folder with real rings
 */
public record Plan(
        Set<Shape> shapes,
        long points,
        OptionalInt runs,
        int threads,
        long seed,
        boolean quick,
        List<Row> rows,
        Optional<Path> data,
        Optional<Path> authors,
        Optional<Path> pbbs,
        Optional<Path> launcher) {
    /** The size that the targets are set for. */
    public static final long FULL_POINTS = 100_000_000;

    /** Shrinks a size that belongs to the full run in proportion to this one. */
    long scaled(long fullSize) {
        return Math.max(Math.min(fullSize, fullSize * points / FULL_POINTS), Math.min(fullSize, 100));
    }
}
