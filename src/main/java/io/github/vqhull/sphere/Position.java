package io.github.vqhull.sphere;

import io.github.vqhull.measure.ExactVector;

/**
 * An input point. It stands for the ray along (cos φ cos λ, cos φ sin λ, sin φ), where the four factors are rounded and
 * their products are not.
 */
public record Position(
        double longitude, double latitude, long index, double cosLon, double sinLon, double cosLat, double sinLat) {
    /** Takes a point that {@linkplain #isValid is valid}. */
    public static Position of(double longitude, double latitude, long index) {
        return new Position(
                longitude,
                latitude,
                index,
                Degrees.cos(longitude),
                Degrees.sin(longitude),
                Degrees.cos(latitude),
                Degrees.sin(latitude));
    }

    public static boolean isValid(double longitude, double latitude) {
        return Double.isFinite(longitude) && Math.abs(latitude) <= 90;
    }

    /** Returns a rounded coordinate of the vector, as do the next two methods. */
    public double x() {
        return cosLat * cosLon;
    }

    public double y() {
        return cosLat * sinLon;
    }

    public double z() {
        return sinLat;
    }

    double dot(Position other) {
        return x() * other.x() + y() * other.y() + z() * other.z();
    }

    ExactVector exact() {
        return ExactVector.of(cosLat, cosLon, sinLon, sinLat);
    }

    /** Orders by the longitude as given, and then the latitude. */
    boolean comesBefore(Position other) {
        return longitude < other.longitude || (longitude == other.longitude && latitude < other.latitude);
    }

    /** Returns the one of two equal points that may be a vertex. Their order of arrival plays no part. */
    Position preferred(Position equal) {
        int order = Long.compare(index, equal.index);
        order = order != 0 ? order : Double.compare(longitude, equal.longitude);
        order = order != 0 ? order : Double.compare(latitude, equal.latitude);
        return order <= 0 ? this : equal;
    }
}
