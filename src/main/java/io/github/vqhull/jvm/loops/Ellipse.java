package io.github.vqhull.jvm.loops;

/**
 * The points that the map u = a dx, v = b dx + c dy, with dx and dy taken from the centre, sends into a disk about the
 * origin. Whatever passes the test as computed is strictly inside the polygon that the ellipse was fitted in.
 */
public record Ellipse(double centreX, double centreY, double a, double b, double c, double radiusSquared) {
    public boolean contains(double x, double y) {
        double dx = x - centreX;
        double u = a * dx;
        double v = b * dx + c * (y - centreY);
        return u * u + v * v < radiusSquared;
    }
}
