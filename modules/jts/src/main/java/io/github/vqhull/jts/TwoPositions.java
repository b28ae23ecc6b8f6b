package io.github.vqhull.jts;

import java.util.HashSet;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;

/** For a geometry with just two distinct positions, JTS returns them in the order in which a hash set holds them. */
final class TwoPositions implements CoordinateSequenceFilter {
    private final Corners ends;
    private boolean foundThird;

    private TwoPositions(Corners ends) {
        this.ends = ends;
    }

    /** Tells whether every finite point of the geometry is at one of the two vertices. */
    static boolean areAllOf(Geometry geometry, Corners ends) {
        TwoPositions search = new TwoPositions(ends);
        geometry.apply(search);
        return !search.foundThird;
    }

    /** Returns the vertex that JTS starts with. */
    static int first(Corners ends) {
        int earlier = ends.index(0) < ends.index(1) ? 0 : 1;
        Coordinate start = new Coordinate(ends.x(earlier), ends.y(earlier));
        Set<Coordinate> set = new HashSet<>();
        set.add(start);
        set.add(new Coordinate(ends.x(1 - earlier), ends.y(1 - earlier)));
        return set.iterator().next().equals2D(start) ? earlier : 1 - earlier;
    }

    @Override
    public void filter(CoordinateSequence sequence, int i) {
        double x = sequence.getX(i);
        double y = sequence.getY(i);
        foundThird |= Double.isFinite(x) && Double.isFinite(y) && !isAt(0, x, y) && !isAt(1, x, y);
    }

    @Override
    public boolean isDone() {
        return foundThird;
    }

    @Override
    public boolean isGeometryChanged() {
        return false;
    }

    private boolean isAt(int vertex, double x, double y) {
        return ends.x(vertex) == x && ends.y(vertex) == y;
    }
}
