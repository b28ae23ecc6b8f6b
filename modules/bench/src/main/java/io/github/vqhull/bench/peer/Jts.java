package io.github.vqhull.bench.peer;

import io.github.vqhull.bench.input.Answer;
import io.github.vqhull.bench.input.Columns;
import io.github.vqhull.bench.input.Input;
import io.github.vqhull.bench.input.Ring;
import io.github.vqhull.bench.measure.Side;
import java.util.Arrays;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** JTS as a peer. Its coordinates are made off the stopwatch. */
public final class Jts {
    public static final String NAME = "JTS";
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Jts() {}

    public static Coordinate[] coordinates(Columns points, long from, long to) {
        Coordinate[] coordinates = new Coordinate[Math.toIntExact(to - from)];
        Arrays.setAll(coordinates, i -> new Coordinate(points.x(from + i), points.y(from + i)));
        return coordinates;
    }

    /** A polygon if the coordinates are a closed ring, and otherwise a line or a point. */
    public static Geometry geometry(Coordinate[] coordinates) {
        if (CoordinateArrays.isRing(coordinates)) {
            return FACTORY.createPolygon(coordinates);
        }
        return coordinates.length == 1 ? FACTORY.createPoint(coordinates[0]) : FACTORY.createLineString(coordinates);
    }

    public static Geometry hull(Coordinate[] coordinates) {
        return new ConvexHull(coordinates, FACTORY).getConvexHull();
    }

    public static Answer answer(Geometry hull) {
        Coordinate[] ring = hull.getCoordinates();
        int size = hull instanceof Polygon ? ring.length - 1 : ring.length;
        return Answer.of(new Ring(size, i -> ring[(int) i].x, i -> ring[(int) i].y, i -> -1));
    }

    public static Side side(Input input) {
        Coordinate[] coordinates = coordinates(input.columns(), 0, input.size());
        return new Side(
                NAME,
                Side.Role.PEER,
                1,
                input.size(),
                watch -> input.answer().faultIn(answer(watch.time(() -> hull(coordinates))), Answer.Match.CORNERS));
    }
}
