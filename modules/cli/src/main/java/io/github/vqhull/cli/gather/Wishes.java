package io.github.vqhull.cli.gather;

import io.github.vqhull.cli.sink.Crs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked for.
 *
 * @param each null for hulls that reach across features and files
 * @param crs the system of all input whatever it states, if it is known
 * @param attributes whether the output can hold a feature's attributes
 * @param sample whether the output shows a sample of the points
 * @param sphere whether the points are on the sphere, and not in the plane
 */
public record Wishes(
        List<String> groupBy,
        @Nullable Each each,
        int maxGroups,
        boolean skipInvalid,
        Crs crs,
        boolean attributes,
        boolean sample,
        boolean sphere) {
    /** The values of {@code --each}. */
    public enum Each {
        FEATURE,
        FILE
    }

    /** Says whether there may be any number of hulls, each with a name, in place of one. */
    public boolean isMany() {
        return each != null || !groupBy.isEmpty();
    }
}
