package io.github.vqhull.cli.gather;

/** A set of longitudes as one bit for each of the 60 zones of six degrees. */
final class Longitudes {
    private static final int ZONES = 60;
    private static final long OUT_OF_RANGE = 1L << ZONES;

    private Longitudes() {}

    /** A gap, whose x is NaN, is in no zone. */
    static long zoneOf(double x) {
        if (Math.abs(x) <= 180) {
            return 1L << Math.min(ZONES - 1, (int) ((x + 180) * (ZONES / 360.0)));
        }
        return Double.isNaN(x) ? 0 : OUT_OF_RANGE;
    }

    /** Says whether the longitudes would span clearly less on a map that is cut elsewhere than at 180 degrees. */
    static boolean straddle(long zones) {
        if (zones == 0 || (zones & OUT_OF_RANGE) != 0) {
            return false;
        }
        int first = Long.numberOfTrailingZeros(zones);
        int last = Long.SIZE - 1 - Long.numberOfLeadingZeros(zones);
        int widestGap = 0;
        int gap = 0;
        for (int zone = first; zone <= last; zone++) {
            gap = (zones >>> zone & 1) == 0 ? gap + 1 : 0;
            widestGap = Math.max(widestGap, gap);
        }
        return widestGap > first + (ZONES - 1 - last) + 2;
    }
}
