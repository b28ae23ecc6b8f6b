package io.github.vqhull.jts;

import io.github.vqhull.Hull;
import io.github.vqhull.jts.GeometryWalk.Position;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Turns a hull into the geometry that JTS would return for it. */
final class HullGeometry {
    private HullGeometry() {}

    static Geometry of(Hull hull, GeometryWalk input, GeometryFactory factory) {
        int size = Math.toIntExact(hull.size());
        if (size == 0) {
            return factory.createGeometryCollection();
        }
        int first = lowest(hull);
        Position[] path = new Position[size < 3 ? size : size + 1];
        for (int i = 0; i < path.length; i++) {
            path[i] = input.locate(hull.index(((long) first + i) % size));
        }
        CoordinateSequence sequence = copy(path, factory);
        return switch (size) {
            case 1 -> factory.createPoint(sequence);
            case 2 -> factory.createLineString(sequence);
            default -> factory.createPolygon(sequence);
        };
    }

    /** Finds the vertex of least y, then least x, where JTS starts its ring. */
    private static int lowest(Hull hull) {
        int lowest = 0;
        for (int i = 1; i < hull.size(); i++) {
            if (hull.y(i) < hull.y(lowest) || (hull.y(i) == hull.y(lowest) && hull.x(i) < hull.x(lowest))) {
                lowest = i;
            }
        }
        return lowest;
    }

    /** The parts of a collection may differ in dimension. The copy has every ordinate that some vertex has. */
    private static CoordinateSequence copy(Position[] path, GeometryFactory factory) {
        int spatial = 2;
        int measures = 0;
        for (Position vertex : path) {
            spatial = vertex.sequence().hasZ() ? 3 : spatial;
            measures = Math.max(measures, vertex.sequence().getMeasures());
        }
        CoordinateSequence copy =
                factory.getCoordinateSequenceFactory().create(path.length, spatial + measures, measures);
        int firstMeasure = copy.getDimension() - copy.getMeasures(); // a factory may not grant what was asked
        for (int i = 0; i < path.length; i++) {
            CoordinateSequence source = path[i].sequence();
            int index = path[i].index();
            copy.setOrdinate(i, CoordinateSequence.X, source.getX(index));
            copy.setOrdinate(i, CoordinateSequence.Y, source.getY(index));
            if (copy.hasZ()) {
                copy.setOrdinate(i, CoordinateSequence.Z, source.getZ(index));
            }
            for (int m = 0; m < copy.getMeasures(); m++) {
                copy.setOrdinate(i, firstMeasure + m, measure(source, index, m));
            }
        }
        return copy;
    }

    private static double measure(CoordinateSequence sequence, int index, int m) {
        if (m >= sequence.getMeasures()) {
            return Double.NaN;
        }
        // getM also answers for a plain Coordinate in a measured sequence, where getOrdinate throws.
        return m == 0
                ? sequence.getM(index)
                : sequence.getOrdinate(index, sequence.getDimension() - sequence.getMeasures() + m);
    }
}
