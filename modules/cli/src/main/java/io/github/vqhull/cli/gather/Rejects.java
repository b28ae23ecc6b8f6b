package io.github.vqhull.cli.gather;

import io.github.vqhull.Points;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import java.util.Locale;
import java.util.Optional;

/** Counts the invalid points under {@code --skip-invalid}, and otherwise refuses the first. */
final class Rejects {
    private final boolean skipping;
    private long count;
    private String first = "";

    Rejects(boolean skipping) {
        this.skipping = skipping;
    }

    void add(String place, String cause) throws BadInputException {
        if (!skipping) {
            throw new BadInputException(place, cause + " Use --skip-invalid to leave such rows out.");
        }
        if (count++ == 0) {
            first = place + ": " + cause;
        }
    }

    /** Adds the points that are not finite, and returns their number. The slice starts at that row of its file. */
    long addNotFinite(Points slice, String file, long firstRow) throws BadInputException {
        long before = count;
        for (long i = 0; i < slice.size(); i++) {
            if (Double.isFinite(slice.x(i)) && Double.isFinite(slice.y(i))) {
                continue;
            }
            if (count > 0) {
                count++;
            } else {
                add(file, PointSink.notFinite(firstRow + i, slice.x(i), slice.y(i)));
            }
        }
        return count - before;
    }

    Optional<String> summary(long rows) {
        return count == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT, "Skipped %,d invalid of %,d rows. The first: %s", count, rows, first));
    }
}
