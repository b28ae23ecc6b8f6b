package io.github.vqhull.measure;

import static io.github.vqhull.measure.Polygon.dx;
import static io.github.vqhull.measure.Polygon.dy;

/** The disc with vertices a, b and c on its rim, or with the diameter ab if c is b. */
final class Disc {
    // Well above the relative error of a squared distance from the centre, for a point near the rim.
    static final double RIM = 0x1p-45;

    private final Ring ring;
    private final long a;
    private final long b;
    private final long c;
    // The centre is kept as an offset from a, where it loses no digits to the distance from the origin.
    private final Wide x;
    private final Wide y;
    private final Wide squaredRadius;

    Disc(Ring ring, long a, long b, long c) {
        this.ring = ring;
        this.a = a;
        this.b = b;
        this.c = c;
        // The centre lies off the middle of ab by half of ab times the cotangent of the angle at c.
        Wide cotangent = c == b ? Wide.ZERO : Products.dot(ring, c, a, c, b).over(Products.cross(ring, c, a, c, b));
        this.x = dx(ring, a, b).minus(dy(ring, a, b).times(cotangent)).times(0.5);
        this.y = dy(ring, a, b).plus(dx(ring, a, b).times(cotangent)).times(0.5);
        this.squaredRadius = x.squared().plus(y.squared());
    }

    Wide squaredDistance(long p) {
        return dx(ring, a, p).minus(x).squared().plus(dy(ring, a, p).minus(y).squared());
    }

    /** Tells whether a vertex is outside by more than rounding can explain. */
    boolean clearlyExcludes(long p) {
        return squaredDistance(p).exceeds(squaredRadius.times(1 + RIM));
    }

    /** Tells exactly whether a vertex is outside. */
    boolean excludes(long p) {
        if (squaredRadius.times(1 - RIM).exceeds(squaredDistance(p))) {
            return false;
        }
        if (clearlyExcludes(p)) {
            return true;
        }
        if (c == b) {
            return Products.dot(ring, p, a, p, b).signum() > 0;
        }
        // Compares the angles under which p and c see ab.
        Dyadic crossAtC = Products.exactCross(ring, c, a, c, b);
        Dyadic power = Products.exactDot(ring, p, a, p, b)
                .times(crossAtC)
                .minus(Products.exactDot(ring, c, a, c, b).times(Products.exactCross(ring, p, a, p, b)));
        return power.signum() * crossAtC.signum() > 0;
    }

    /** Writes the centre's x and y, and the radius. */
    void write(double[] out, int at) {
        Polygon.moved(ring, a, x, y).write(out, at);
        out[at + 2] = squaredRadius.sqrt().toDouble();
    }
}
