package io.github.vqhull.measure;

/** A vector in space, with arithmetic that never rounds. */
public final class ExactVector {
    private final Dyadic x;
    private final Dyadic y;
    private final Dyadic z;

    private ExactVector(Dyadic x, Dyadic y, Dyadic z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Returns (r x, r y, z). */
    public static ExactVector of(double r, double x, double y, double z) {
        Dyadic factor = Dyadic.of(r);
        return new ExactVector(factor.times(Dyadic.of(x)), factor.times(Dyadic.of(y)), Dyadic.of(z));
    }

    public ExactVector cross(ExactVector other) {
        return new ExactVector(
                y.times(other.z).minus(z.times(other.y)),
                z.times(other.x).minus(x.times(other.z)),
                x.times(other.y).minus(y.times(other.x)));
    }

    public int signOfDot(ExactVector other) {
        return dot(other).signum();
    }

    /** Returns the angle between two vectors that are not zero, in radians and to a few units in the last place. */
    public double angleTo(ExactVector other) {
        ExactVector normal = cross(other);
        Wide sine = normal.dot(normal).rounded().sqrt();
        Wide cosine = dot(other).rounded();
        Wide lengths = sine.squared().plus(cosine.squared()).sqrt();
        return StrictMath.atan2(
                sine.over(lengths).toDouble(), cosine.over(lengths).toDouble());
    }

    private Dyadic dot(ExactVector other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }
}
