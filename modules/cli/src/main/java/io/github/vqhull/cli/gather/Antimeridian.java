package io.github.vqhull.cli.gather;

import io.github.vqhull.cli.sink.Grid;
import java.util.Optional;

/** Watches longitudes, to warn of a hull that goes the long way round the Earth, or leaves out a pole. */
final class Antimeridian {
    private boolean watching;
    private boolean straddled;
    private boolean aroundPole;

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

    /** Takes the longitudes of all of one hull's points, and that hull. */
    void judge(long zones, Outline hull) {
        straddled |= Longitudes.straddle(zones);
        aroundPole |= Longitudes.surround(zones) && isOffTheEquator(hull);
    }

    Optional<String> warning() {
        if (!aroundPole && !straddled) {
            return Optional.empty();
        }
        return Optional.of(
                "Warning: the points seem to " + (aroundPole ? "surround a pole" : "straddle the antimeridian")
                        + ". Longitude and latitude are taken as a plane, so the hull "
                        + (aroundPole ? "leaves the pole out" : "goes the long way round")
                        + ". Use --sphere for the hull on the globe.");
    }

    private static boolean isOffTheEquator(Outline hull) {
        for (int i = 0; i < hull.size(); i++) {
            if (hull.y(i) * hull.y(0) <= 0) {
                return false;
            }
        }
        return true;
    }
}
