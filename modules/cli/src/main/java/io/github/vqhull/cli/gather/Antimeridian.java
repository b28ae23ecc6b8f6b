package io.github.vqhull.cli.gather;

import io.github.vqhull.cli.sink.Grid;
import java.util.Optional;

/** Watches longitudes, to warn of a hull that goes the long way round the Earth. */
final class Antimeridian {
    private boolean watching;
    private boolean straddled;

    /** Says that x is a longitude from now on. */
    void watch() {
        watching = true;
    }

    boolean isWatching() {
        return watching;
    }

    /** Returns the {@link Longitudes} of a range of stored x. */
    long zonesOf(double[] xs, int from, int to, Grid grid) {
        long zones = 0;
        for (int i = from; watching && i < to; i++) {
            zones |= Longitudes.zoneOf(grid.x(xs[i]));
        }
        return zones;
    }

    /** Takes the longitudes of all of one hull's points. */
    void judge(long zones) {
        straddled |= Longitudes.straddle(zones);
    }

    Optional<String> warning() {
        return straddled
                ? Optional.of("Warning: the points seem to straddle the antimeridian. Longitude and latitude are taken"
                        + " as a plane, so the hull goes the long way round. Add 360 to negative longitudes to avoid"
                        + " that.")
                : Optional.empty();
    }
}
