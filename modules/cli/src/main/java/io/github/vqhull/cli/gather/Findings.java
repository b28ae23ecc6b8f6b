package io.github.vqhull.cli.gather;

import io.github.vqhull.cli.sink.Crs;

/**
 * What a writer may need to know of the input as a whole.
 *
 * @param crs the coordinate system that it states
 * @param hadSrid whether it does so in EWKT or EWKB
 * @param seemsGeographic whether its format or its columns' names make x a longitude
 */
public record Findings(Crs crs, boolean hadSrid, boolean seemsGeographic, Sample sample) {
    public static Findings of(Sample sample) {
        return new Findings(Crs.UNKNOWN, false, false, sample);
    }
}
