package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.sphere.Degrees;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Meridians and parallels at round degrees. */
final class Graticule {
    private static final int LINES = 7; // at most, on each side of the centre
    private static final int SEGMENTS = 120;
    private static final int DECIMALS = 9;
    private static final double LEAST_RADIUS = 1e-7;

    /** A projected line, and where its label goes. */
    record Line(Outline path, String label, double labelX, double labelY) {}

    private Graticule() {}

    /** Returns the lines that come within that many degrees of the centre. */
    static List<Line> of(Globe globe, double radius) {
        List<Line> lines = new ArrayList<>();
        if (!(radius > LEAST_RADIUS)) {
            return lines;
        }
        double longitude = globe.centre().longitude();
        double latitude = globe.centre().latitude();
        double south = Math.max(-90, latitude - radius);
        double north = Math.min(90, latitude + radius);
        double reach = south == -90 || north == 90
                ? 180
                : Math.toDegrees(Math.asin(Math.min(1, Degrees.sin(radius) / Degrees.cos(latitude))));
        double across = step(reach);
        double up = step(Math.min(radius, 90));
        // Labels go between the lines next to the centre, and away from a pole, where the meridians crowd.
        double labelLongitude = (Math.floor(longitude / across) + 0.5) * across;
        double labelLatitude =
                Math.copySign((Math.floor(Math.min(Math.abs(latitude), 90 - radius / 3) / up) - 0.5) * up, latitude);
        for (long k = (long) Math.ceil((longitude - reach) / across); k * across < longitude + reach; k++) {
            Trace line = new Trace();
            for (int i = 0; i <= SEGMENTS; i++) {
                line.add(k * across, Math.min(90, south + (north - south) * i / SEGMENTS));
            }
            lines.add(line(globe, line, label(Degrees.reduce(k * across), "E", "W"), k * across, labelLatitude));
        }
        for (long k = (long) Math.floor(south / up) + 1; k * up < north; k++) {
            Trace line = new Trace();
            for (int i = 0; i <= SEGMENTS; i++) {
                line.add(longitude - reach + 2 * reach * i / SEGMENTS, k * up);
            }
            lines.add(line(globe, line, label(k * up, "N", "S"), labelLongitude, k * up));
        }
        return lines;
    }

    private static Line line(Globe globe, Trace degrees, String label, double longitude, double latitude) {
        Outline place = globe.dots(
                new Trace().add(longitude, Math.clamp(latitude, -90, 90)).line());
        return new Line(globe.dots(degrees.line()), label, place.x(0), place.y(0));
    }

    /** Returns 30, 15, or 1, 2 or 5 times a power of ten. */
    private static double step(double reach) {
        double least = reach / LINES;
        if (least > 10) {
            return least > 15 ? 30 : 15;
        }
        double power = Math.pow(10, Math.ceil(Math.log10(least)));
        return least <= power / 5 ? power / 5 : least <= power / 2 ? power / 2 : power;
    }

    private static String label(double degrees, String positive, String negative) {
        BigDecimal size = BigDecimal.valueOf(Math.abs(degrees)).setScale(DECIMALS, RoundingMode.HALF_EVEN);
        String side = degrees % 180 == 0 ? "" : degrees > 0 ? positive : negative;
        return size.stripTrailingZeros().toPlainString() + "°" + side;
    }
}
