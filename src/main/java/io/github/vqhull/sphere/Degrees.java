package io.github.vqhull.sphere;

/**
 * Trigonometry in degrees that gives the same bits on every platform. An angle is reduced without rounding to within 45
 * degrees of an axis, so a quarter turn only swaps the sine and cosine or changes their signs.
 */
public final class Degrees {
    private static final double RADIANS = Math.PI / 180;
    private static final double ROOT_HALF = Math.sqrt(0.5);

    private Degrees() {}

    /** Returns the same angle from -180 to 180, exactly. One in that range stays as it is. */
    public static double reduce(double angle) {
        double rest = Math.abs(angle) <= 360 ? angle : angle % 360;
        return Math.abs(rest) <= 180 ? rest : rest - Math.copySign(360, rest);
    }

    public static double sin(double angle) {
        double reduced = reduce(angle);
        double size = Math.abs(reduced);
        double acute = size > 90 ? 180 - size : size;
        return Math.copySign(acute < 45 ? smallSin(acute) : smallCos(90 - acute), reduced);
    }

    public static double cos(double angle) {
        double size = Math.abs(reduce(angle));
        double acute = size > 90 ? 180 - size : size;
        double cos = acute <= 45 ? smallCos(acute) : smallSin(90 - acute);
        return size > 90 ? -cos : cos;
    }

    private static double smallSin(double angle) {
        return StrictMath.sin(angle * RADIANS);
    }

    private static double smallCos(double angle) {
        return angle == 45 ? ROOT_HALF : StrictMath.cos(angle * RADIANS);
    }
}
