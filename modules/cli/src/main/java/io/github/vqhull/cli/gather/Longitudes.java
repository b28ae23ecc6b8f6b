package io.github.vqhull.cli.gather;

/** A set of longitudes as one bit for each of the 60 zones of six degrees. */
final class Longitudes {
    private static final int ZONES = 60;
    private static final long OUT_OF_RANGE = 1L << ZONES;
    private static final long ALL_ZONES = OUT_OF_RANGE - 1;

    /** Marks a longitude from 180 to 360. */
    private static final long SHIFTED = OUT_OF_RANGE << 1;

    private Longitudes() {}

    /** A gap, whose x is NaN, is in no zone. */
    static long zoneOf(double x) {
        if (Math.abs(x) <= 180) {
            return 1L << Math.min(ZONES - 1, (int) ((x + 180) * (ZONES / 360.0)));
        }
        if (x > 180 && x <= 360) {
            return SHIFTED | zoneOf(x - 360);
        }
        return Double.isNaN(x) ? 0 : OUT_OF_RANGE;
    }

    /** Says whether the longitudes certainly fit in no half of the circle. */
    static boolean surround(long zones) {
        if (Long.bitCount(zones) < 3 || (zones & OUT_OF_RANGE) != 0) {
            return false;
        }
        // A gap of half the circle holds at least 29 whole zones, which 28 steps east do not cover.
        long covered = zones & ALL_ZONES;
        for (int step = 0; step < ZONES / 2 - 2; step++) {
            covered |= (covered << 1 | covered >>> (ZONES - 1)) & ALL_ZONES;
        }
        return covered == ALL_ZONES;
    }

    /** Says whether the longitudes would span clearly less on a map that is cut elsewhere than at 180 degrees. */
    static boolean straddle(long zones) {
        if (zones == 0 || (zones & ~ALL_ZONES) != 0) {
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
