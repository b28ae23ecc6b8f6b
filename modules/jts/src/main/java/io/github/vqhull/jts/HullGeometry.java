package io.github.vqhull.jts;

import io.github.vqhull.jts.GeometryWalk.Position;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFactory;
import org.locationtech.jts.geom.Coordinates;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.geom.impl.CoordinateArraySequenceFactory;

/** Turns a hull into the geometry that JTS would return for it. */
final class HullGeometry {
    private HullGeometry() {}

    /** Returns the hull of one geometry, through a new feed. */
    static Geometry of(Geometry geometry, SequenceFeed feed) {
        GeometryWalk walk = new GeometryWalk(geometry, feed);
        return of(feed.hull(), walk);
    }

    static Geometry of(Corners hull, GeometryWalk input) {
        GeometryFactory factory = input.whole().getFactory();
        int size = hull.size();
        if (size == 0) {
            return factory.createGeometryCollection();
        }
        int first = size == 2 && TwoPositions.areAllOf(input.root(), hull) ? TwoPositions.first(hull) : lowest(hull);
        Coordinate[] coordinates = copyObjects(hull, first, input);
        CoordinateSequence sequence = coordinates == null
                ? copyOrdinates(path(hull, first, input), factory)
                : sequenceOf(coordinates, factory.getCoordinateSequenceFactory());
        return switch (size) {
            case 1 -> factory.createPoint(sequence);
            case 2 -> factory.createLineString(sequence);
            default -> factory.createPolygon(sequence);
        };
    }

    /** Finds the vertex of least y, then least x, where JTS starts its ring. */
    private static int lowest(Corners hull) {
        // Backwards from the first vertex, the ring goes right and down until it gets there.
        int lowest = 0;
        for (int i = hull.size() - 1; hull.y(i) < hull.y(lowest); i--) {
            lowest = i;
        }
        return lowest;
    }

    /** The number of coordinates in the result, whose ring is closed. */
    private static int length(Corners hull) {
        return hull.size() < 3 ? hull.size() : hull.size() + 1;
    }

    private static long index(Corners hull, int place) {
        return hull.index(place < hull.size() ? place : place - hull.size());
    }

    /**
     * Returns copies of the vertices if they are all objects of one class, and otherwise null. JTS builds its result
     * from these objects, so they decide its dimension, whatever their sequence says.
     */
    private static Coordinate @Nullable [] copyObjects(Corners hull, int first, GeometryWalk input) {
        Coordinate[] copies = new Coordinate[length(hull)];
        for (int i = 0; i < copies.length; i++) {
            Coordinate vertex = input.object(index(hull, first + i));
            if (vertex == null || (i > 0 && vertex.getClass() != copies[0].getClass())) {
                return null;
            }
            copies[i] = vertex.copy();
        }
        return copies;
    }

    /** The usual factory would search all the coordinates for their dimension, which here is that of the first. */
    private static CoordinateSequence sequenceOf(Coordinate[] alike, CoordinateSequenceFactory factory) {
        return factory instanceof CoordinateArraySequenceFactory
                ? new CoordinateArraySequence(alike, Coordinates.dimension(alike[0]), Coordinates.measures(alike[0]))
                : factory.create(alike);
    }

    private static Position[] path(Corners hull, int first, GeometryWalk input) {
        Position[] path = new Position[length(hull)];
        Arrays.setAll(path, i -> input.locate(index(hull, first + i)));
        return path;
    }

    /** The parts of a collection may differ in dimension. The copy has every ordinate that some vertex has. */
    private static CoordinateSequence copyOrdinates(Position[] path, GeometryFactory factory) {
        int spatial = 2;
        int measures = 0;
        for (Position vertex : path) {
            spatial = vertex.sequence().hasZ() || !Double.isNaN(z(vertex)) ? 3 : spatial;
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
                copy.setOrdinate(i, CoordinateSequence.Z, z(path[i]));
            }
            for (int m = 0; m < copy.getMeasures(); m++) {
                copy.setOrdinate(i, firstMeasure + m, measure(source, index, m));
            }
        }
        return copy;
    }

    /** An object may hold a Z that its sequence hides. */
    private static double z(Position vertex) {
        return vertex.sequence() instanceof CoordinateArraySequence objects
                ? objects.getCoordinate(vertex.index()).getZ()
                : vertex.sequence().getZ(vertex.index());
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
