package io.github.vqhull.jts;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * One pass over a geometry in the order of {@link Geometry#getCoordinates()}. It notes where each part ends, so that a
 * vertex is found from its index without a second pass, which would cost as much as the first.
 */
final class GeometryWalk {
    /** One coordinate of the geometry. */
    record Position(CoordinateSequence sequence, int index) {}

    private final Geometry root;

    /**
     * For a geometry with several parts, the number of its coordinates up to the end of each. A MultiPoint has an entry
     * only if one of its points is empty.
     */
    private final IdentityHashMap<Geometry, long[]> partEnds = new IdentityHashMap<>(2);

    /** Adds all coordinates of the geometry to an empty feed. */
    GeometryWalk(Geometry root, SequenceFeed feed) {
        this.root = root;
        visit(root, feed);
    }

    /** Finds the coordinate that the feed got with this index. */
    Position locate(long index) {
        Geometry geometry = root;
        long rest = index;
        while (true) {
            if (geometry instanceof Point point) {
                return new Position(point.getCoordinateSequence(), 0);
            }
            if (geometry instanceof LineString line) {
                return new Position(line.getCoordinateSequence(), (int) rest);
            }
            long[] ends = partEnds.get(geometry);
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
        switch (geometry) {
            case LineString line -> feed.add(line.getCoordinateSequence());
            case Point point -> feed.add(point.getCoordinateSequence());
            case MultiPoint points -> visitPoints(points, feed);
            default -> visitParts(geometry, feed);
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
        partEnds.put(geometry, ends);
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
            partEnds.put(points, ends);
        }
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
