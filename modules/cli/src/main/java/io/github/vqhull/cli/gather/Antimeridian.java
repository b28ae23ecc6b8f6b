package io.github.vqhull.cli.gather;

import java.util.Optional;

/** Watches longitudes, to warn of a hull that goes the long way round the Earth. */
final class Antimeridian {
    private boolean watching;
    private long zones;

    /** Says that x is a longitude from now on. */
    void watch() {
        watching = true;
    }

    void see(double x) {
        if (watching) {
            zones |= Longitudes.zoneOf(x);
        }
    }

    /** The array has x and y in turn. */
    void seeAll(double[] xy, int points) {
        for (int i = 0; watching && i < points; i++) {
            zones |= Longitudes.zoneOf(xy[2 * i]);
        }
    }

    /** Groups keep their own longitudes. */
    Optional<String> warning(boolean aGroupStraddles) {
        return watching && (aGroupStraddles || Longitudes.straddle(zones))
                ? Optional.of("Warning: the points seem to straddle the antimeridian. Longitude and latitude are taken"
                        + " as a plane, so the hull goes the long way round. Add 360 to negative longitudes to avoid"
                        + " that.")
                : Optional.empty();
    }
}
