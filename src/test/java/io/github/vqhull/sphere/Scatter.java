package io.github.vqhull.sphere;

import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Families of points on the sphere. A seed picks one member, and then its points. */
enum Scatter {
    CAP,
    BOX,
    GRID,
    MERIDIANS,
    EQUATOR,
    POLAR,
    GREAT_CIRCLE,
    NEARLY_HEMISPHERE,
    NEARLY_ANTIPODAL,
    NEIGHBOURS,
    SUBNORMAL,
    MANY_TURNS;

    private static final double[] TINY = {0, 0, Double.MIN_VALUE, 1e-320, 1e-300, 1e-160, 1e-20, 1e-14, 1e-9};

    /** Returns the longitudes and the latitudes. */
    double[][] draw(long seed, int count) {
        Supplier<double[]> member = member(new SplittableRandom(31 * seed + name().hashCode()));
        double[][] points = new double[2][count];
        for (int i = 0; i < count; i++) {
            double[] point = member.get();
            points[0][i] = point[0];
            points[1][i] = Math.clamp(point[1], -90, 90);
        }
        return points;
    }

    private Supplier<double[]> member(SplittableRandom random) {
        double lon = random.nextBoolean() ? 45 * random.nextInt(-4, 9) : random.nextInt(-180_000, 360_000) / 1024.0;
        double lat = random.nextBoolean() ? 45 * random.nextInt(-2, 3) : random.nextDouble(-90, 90);
        double size = random.nextBoolean() ? random.nextDouble(1, 100) : Math.pow(10, random.nextDouble(-13, 1));
        int sign = random.nextBoolean() ? 1 : -1;
        int steps = random.nextInt(2, 9);
        return () -> switch (this) {
            case CAP -> travel(lon, lat, random.nextDouble(360), size * Math.sqrt(random.nextDouble()));
            case BOX -> at(lon + random.nextDouble(2 * size), lat + sign * random.nextDouble(size));
            case GRID -> at(lon + 45 * random.nextInt(steps), sign * 45 * random.nextInt(-steps / 4, 3));
            case MERIDIANS ->
                at(lon + 180 * random.nextInt(3) + size * random.nextInt(steps / 2), lat + random.nextInt(-60, 60));
            case EQUATOR -> at(lon + 30 * random.nextInt(steps + 2), random.nextInt(8) == 0 ? sign * size : 0);
            case POLAR -> at(lon + 15 * random.nextInt(3 * steps + 1), sign * (90 - size * random.nextInt(3)));
            case GREAT_CIRCLE -> travel(lon, lat, size, random.nextDouble(40 * steps));
            case NEARLY_HEMISPHERE ->
                steps % 2 == 0
                        ? at(30 * random.nextInt(12), sign * (random.nextInt(12) == 0 ? -1 : 1) * tiny(random))
                        : travel(lon, lat, random.nextDouble(360), 90 - tiny(random));
            case NEARLY_ANTIPODAL ->
                random.nextBoolean()
                        ? at(lon + tiny(random), lat + tiny(random))
                        : at(lon + 180 - size * tiny(random), -lat + tiny(random));
            case NEIGHBOURS ->
                at(lon + random.nextInt(-3, 4) * Math.ulp(lon), lat + random.nextInt(-3, 4) * Math.ulp(lat));
            case SUBNORMAL -> at(sign * tiny(random) * random.nextInt(-3, 4), tiny(random) * random.nextInt(-3, 4));
            case MANY_TURNS ->
                at(
                        random.nextInt(16 * steps) == 0
                                ? Math.scalb(random.nextDouble(-1, 1), random.nextInt(1024))
                                : lon + random.nextInt(50) + 360.0 * (random.nextInt(-4, 5) << random.nextInt(steps)),
                        lat + random.nextInt(-20, 20));
        };
    }

    private static double tiny(SplittableRandom random) {
        return TINY[random.nextInt(TINY.length)];
    }

    private static double[] at(double lon, double lat) {
        return new double[] {lon, lat};
    }

    /** Returns where a great circle leads from a start, with a longitude from -180 to 180. */
    private static double[] travel(double lon, double lat, double bearing, double distance) {
        double ahead = Math.cos(Math.toRadians(distance));
        double north = Math.sin(Math.toRadians(distance)) * Math.cos(Math.toRadians(bearing));
        double east = Math.sin(Math.toRadians(distance)) * Math.sin(Math.toRadians(bearing));
        double out = ahead * Math.cos(Math.toRadians(lat)) - north * Math.sin(Math.toRadians(lat));
        double up = ahead * Math.sin(Math.toRadians(lat)) + north * Math.cos(Math.toRadians(lat));
        return at(
                Math.IEEEremainder(lon + Math.toDegrees(Math.atan2(east, out)), 360),
                Math.toDegrees(Math.atan2(up, Math.hypot(out, east))));
    }
}
