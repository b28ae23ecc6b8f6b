package io.github.vqhull.sphere;

import io.github.vqhull.measure.ExactVector;
import java.util.ArrayList;
import java.util.List;

/**
 * The hull of points on the sphere.
 *
 * @param support input points that can stand in for all of them in any later hull: the vertices in the contract's
 *     order, or else at most four points that fit in no open hemisphere
 * @param fitsHemisphere whether the points fit in an open hemisphere
 */
public record SphericalPolygon(List<Position> support, boolean fitsHemisphere) {
    static final SphericalPolygon EMPTY = new SphericalPolygon(List.of(), true);

    /** Below this perimeter all vertices are within a quarter turn of each other. */
    private static final double SMALL_PERIMETER = 3;

    /** Returns the vertices, of which there are none without a hemisphere. */
    public List<Position> vertices() {
        return fitsHemisphere ? support : List.of();
    }

    /** Tells exactly whether a point is inside or on the boundary. */
    public boolean contains(double longitude, double latitude) {
        if (!fitsHemisphere || !Position.isValid(longitude, latitude)) {
            return false;
        }
        Position point = Position.of(longitude, latitude, Long.MAX_VALUE);
        if (support.size() < 3) {
            List<Position> more = new ArrayList<>(support);
            more.add(point);
            return GrahamScan.hull(more).equals(this);
        }
        Position first = support.get(0);
        int low = 1;
        int high = support.size() - 1;
        if (Turn.of(first, support.get(low), point) < 0 || Turn.of(first, support.get(high), point) > 0) {
            return false;
        }
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (Turn.of(first, support.get(middle), point) >= 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Turn.of(support.get(low), support.get(high), point) >= 0;
    }

    /** Returns the length of the closed ring on the unit sphere. */
    public double perimeter() {
        double sum = 0;
        for (int i = 0; i < support.size(); i++) {
            sum += Arc.length(support.get(i), after(i));
        }
        return fitsHemisphere ? sum : Double.NaN;
    }

    /** Returns the area on the unit sphere. */
    public double area() {
        if (!fitsHemisphere) {
            return Double.NaN;
        }
        return support.size() < 3 ? 0 : Math.max(0, perimeter() < SMALL_PERIMETER ? areaOfFan() : areaByTurning());
    }

    /** Adds up triangles by Eriksson's formula, which fails as two corners become antipodal. */
    private double areaOfFan() {
        Position a = support.get(0);
        double sum = 0;
        for (int i = 1; i + 1 < support.size(); i++) {
            Position b = support.get(i);
            Position c = after(i);
            sum += 2 * StrictMath.atan2(-Turn.determinant(a, b, c), 1 + a.dot(b) + b.dot(c) + c.dot(a));
        }
        return sum;
    }

    /** Uses the theorem of Gauss and Bonnet, which would lose a small area in the rounding of a full turn. */
    private double areaByTurning() {
        double area = 2 * Math.PI;
        ExactVector before = normal(support.size() - 1);
        for (int i = 0; i < support.size(); i++) {
            ExactVector next = normal(i);
            area -= before.angleTo(next);
            before = next;
        }
        return area;
    }

    private ExactVector normal(int edge) {
        return support.get(edge).exact().cross(after(edge).exact());
    }

    /** Returns the vertex that follows vertex i. */
    public Position after(int i) {
        return support.get((i + 1) % support.size());
    }
}
