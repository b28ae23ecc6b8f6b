package io.github.vqhull.cli.gather;

import io.github.vqhull.Hull;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.cli.sink.Grid;
import java.util.LinkedHashMap;
import java.util.SequencedMap;

/**
 * What there is to write.
 *
 * @param hulls by group, in the order of first appearance; without grouping, one hull whose name is empty
 */
public record Result(SequencedMap<String, Outline> hulls, boolean grouped, Sample sample, VqHull engine) {
    /** Takes a hull that is already computed, and samples its points. */
    public static Result of(Hull hull, Points points, VqHull engine) {
        SequencedMap<String, Outline> hulls = new LinkedHashMap<>();
        hulls.put("", Outline.of(hull, 0, points.size()));
        Sample sample = new Sample(true);
        sample.offerAll(0, points, Grid.IDENTITY);
        return new Result(hulls, false, sample, engine);
    }
}
