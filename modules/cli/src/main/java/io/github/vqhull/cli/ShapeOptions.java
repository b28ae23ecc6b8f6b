package io.github.vqhull.cli;

import io.github.vqhull.cli.generate.Shape;
import java.math.BigDecimal;
import picocli.CommandLine.Option;

/** The flags that say which points to generate. */
final class ShapeOptions {
    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 10,
            description = "The same seed gives the same points on every machine. Default: 1.")
    long seed = 1;

    static Shape shape(String label) {
        try {
            return Shape.of(label);
        } catch (IllegalArgumentException e) {
            throw Failure.wrongCall(String.valueOf(e.getMessage()));
        }
    }

    /** Takes 1000000, 1_000_000 and 1e6 alike. */
    static long count(String text) {
        try {
            long count = new BigDecimal(text.replace("_", "")).longValueExact();
            if (count >= 0) {
                return count;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            // The message below serves these too.
        }
        throw Failure.wrongCall(
                "The number of points must be whole and not negative, such as 5000 or 1e7, but is " + text + ".");
    }
}
