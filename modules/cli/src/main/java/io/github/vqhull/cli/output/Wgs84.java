package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.sphere.SphericalPolygon;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import net.sf.geographiclib.PolygonResult;

/** Measures a hull on the sphere as the polygon of geodesics through its vertices on the WGS 84 ellipsoid. */
final class Wgs84 {
    private Wgs84() {}

    /** Returns square metres and metres, or NaN for points that have no hull. */
    static double[] areaAndPerimeter(Outline hull) {
        if (hull.fitsNoHemisphere()) {
            return new double[] {Double.NaN, Double.NaN};
        }
        PolygonArea polygon = new PolygonArea(Geodesic.WGS84, false);
        for (int i = 0; i < hull.size(); i++) {
            polygon.AddPoint(hull.y(i), hull.x(i));
        }
        PolygonResult clockwise = polygon.Compute(true, true);
        // Geodesics are not quite great circles. So a sliver may come out reversed, and nearly half the globe as more
        // than half, and both have a negative area.
        boolean overHalf = clockwise.area < 0 && new SphericalPolygon(hull.positions(), true).area() > Math.PI;
        double area = overHalf ? clockwise.area + Geodesic.WGS84.EllipsoidArea() : Math.abs(clockwise.area);
        return new double[] {hull.size() < 3 ? 0 : area, clockwise.perimeter};
    }
}
