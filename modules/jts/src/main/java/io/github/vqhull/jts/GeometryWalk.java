package io.github.vqhull.jts;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;

/**
 * One pass over a geometry in the order of {@link Geometry#getCoordinates()}. It notes where each part ends, so that a
 * vertex is found from its index without a second pass, which would cost as much as the first.
 */
final class GeometryWalk {
    /** One coordinate of the geometry. */
    record Position(CoordinateSequence sequence, int index) {}

    private final Geometry whole;
    private final Geometry root;
    private final long firstIndex;
    /** The coordinates of a single line or ring of objects, which is what most geometries are. */
    private final Coordinate @Nullable [] objects;

    /**
     * For a geometry with several parts, the number of its coordinates up to the end of each. A MultiPoint has an entry
     * only if one of its points is empty.
     */
    private @Nullable IdentityHashMap<Geometry, long[]> partEnds;

    /** Adds the coordinates that count for the geometry's hull to the feed. */
    GeometryWalk(Geometry geometry, SequenceFeed feed) {
        this.whole = geometry;
        // As in JTS, holes count only within a collection. That shows if they lie outside their shell.
        this.root = geometry instanceof Polygon polygon ? polygon.getExteriorRing() : geometry;
        this.firstIndex = feed.count();
        this.objects =
                root instanceof LineString line && line.getCoordinateSequence() instanceof CoordinateArraySequence array
                        ? array.toCoordinateArray() // the sequence's own array, not a copy
                        : null;
        visit(root, feed);
    }

    Geometry whole() {
        return whole;
    }

    /** Returns the part of the geometry whose coordinates count. */
    Geometry root() {
        return root;
    }

    /** Returns the coordinate that the feed got with this index, or null if its sequence holds no objects. */
    @Nullable
    Coordinate object(long index) {
        if (objects != null) {
            return objects[(int) (index - firstIndex)];
        }
        Position position = locate(index);
        return position.sequence instanceof CoordinateArraySequence array ? array.getCoordinate(position.index) : null;
    }

    /** Finds the coordinate that the feed got with this index. */
    Position locate(long index) {
        Geometry geometry = root;
        long rest = index - firstIndex;
        while (true) {
            if (geometry instanceof Point point) {
                return new Position(point.getCoordinateSequence(), 0);
            }
            if (geometry instanceof LineString line) {
                return new Position(line.getCoordinateSequence(), (int) rest);
            }
            long[] ends = partEnds == null ? null : partEnds.get(geometry);
            if (ends == null) {
                geometry = part(geometry, geometry instanceof MultiPoint ? (int) rest : 0);
            } else {
                int part = firstAbove(ends, rest);
                rest -= part == 0 ? 0 : ends[part - 1];
                geometry = part(geometry, part);
            }
        }
    }

    private void visit(Geometry geometry, SequenceFeed feed) {
        if (geometry instanceof LineString line) {
            feed.add(line.getCoordinateSequence());
        } else if (geometry instanceof Point point) {
            feed.add(point.getCoordinateSequence());
        } else if (geometry instanceof MultiPoint points) {
            visitPoints(points, feed);
        } else {
            visitParts(geometry, feed);
        }
    }

    private void visitParts(Geometry geometry, SequenceFeed feed) {
        int parts =
                geometry instanceof Polygon polygon ? 1 + polygon.getNumInteriorRing() : geometry.getNumGeometries();
        if (parts == 1) {
            visit(part(geometry, 0), feed);
            return;
        }
        long start = feed.count();
        long[] ends = new long[parts];
        for (int i = 0; i < parts; i++) {
            visit(part(geometry, i), feed);
            ends[i] = feed.count() - start;
        }
        noteEnds(geometry, ends);
    }

    private void visitPoints(MultiPoint points, SequenceFeed feed) {
        long start = feed.count();
        int parts = points.getNumGeometries();
        for (int i = 0; i < parts; i++) {
            CoordinateSequence sequence = ((Point) points.getGeometryN(i)).getCoordinateSequence();
            if (sequence.size() > 0) {
                feed.add(sequence.getX(0), sequence.getY(0));
            }
        }
        if (feed.count() - start < parts) {
            long[] ends = new long[parts];
            Arrays.setAll(ends, i -> points.getGeometryN(i).getNumPoints());
            for (int i = 1; i < parts; i++) {
                ends[i] += ends[i - 1];
            }
            noteEnds(points, ends);
        }
    }

    private void noteEnds(Geometry geometry, long[] ends) {
        if (partEnds == null) {
            partEnds = new IdentityHashMap<>(2);
        }
        partEnds.put(geometry, ends);
    }

    private static Geometry part(Geometry geometry, int i) {
        if (geometry instanceof Polygon polygon) {
            return i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1);
        }
        return geometry.getGeometryN(i);
    }

    /** Empty parts repeat an end, and {@link Arrays#binarySearch} may stop at any of those. */
    private static int firstAbove(long[] ends, long index) {
        int low = 0;
        int high = ends.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends[middle] > index) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
