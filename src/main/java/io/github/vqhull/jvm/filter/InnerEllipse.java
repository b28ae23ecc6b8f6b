package io.github.vqhull.jvm.filter;

import io.github.vqhull.jvm.loops.Ellipse;

/** Fits an ellipse strictly inside a polygon. */
final class InnerEllipse {
    // The map moves a vertex, or a point that passes, by a few u of the largest terms in it, and an edge's distance
    // has an error of that order too. This is 128u.
    private static final double RELATIVE_MARGIN = 0x1p-46;
    // Mapped coordinates are about 1. Between these limits their products neither overflow nor underflow.
    private static final double TINY = 1e-60;
    private static final double HUGE = 1e60;

    private InnerEllipse() {}

    /** Returns the largest ellipse about the centroid with the polygon's own second moments. It may be empty. */
    static Ellipse within(InnerPolygon polygon) {
        double width = polygon.width();
        double slope = polygon.slope();
        double height = 0;
        for (int i = 0; i < polygon.size(); i++) {
            height = Math.max(height, Math.abs(aboveChord(polygon, i, slope)));
        }
        // Moments of the triangles at vertex 0, in coordinates (t, w) in which the polygon is about a unit square.
        double area = 0;
        double sumT = 0;
        double sumW = 0;
        double sumTT = 0;
        double sumTW = 0;
        double sumWW = 0;
        double t0 = 0;
        double w0 = 0;
        for (int i = 1; i < polygon.size(); i++) {
            double t1 = (polygon.x(i) - polygon.x(0)) / width;
            double w1 = aboveChord(polygon, i, slope) / height;
            double weight = t1 * w0 - t0 * w1;
            area += weight;
            sumT += weight * (t0 + t1) / 3;
            sumW += weight * (w0 + w1) / 3;
            sumTT += weight * (t0 * t0 + t0 * t1 + t1 * t1) / 6;
            sumTW += weight * (2 * t0 * w0 + t0 * w1 + t1 * w0 + 2 * t1 * w1) / 12;
            sumWW += weight * (w0 * w0 + w0 * w1 + w1 * w1) / 6;
            t0 = t1;
            w0 = w1;
        }
        double meanT = sumT / area;
        double meanW = sumW / area;
        double varianceT = sumTT / area - meanT * meanT;
        double tilt = (sumTW / area - meanT * meanW) / varianceT;
        double deviationW = Math.sqrt(sumWW / area - meanW * meanW - tilt * tilt * varianceT);
        Ellipse shape = new Ellipse(
                0,
                0,
                1 / (width * Math.sqrt(varianceT)),
                -(slope / height + tilt / width) / deviationW,
                1 / (height * deviationW),
                0);
        return movedWithin(
                shape, polygon, polygon.x(0) + meanT * width, polygon.y(0) + meanW * height + slope * meanT * width);
    }

    /**
     * Returns the largest ellipse of the same shape about another centre. Safety rests on this method alone: if every
     * mapped edge passes the origin on the same side at some distance, the mapped polygon holds the disk of that
     * radius.
     */
    static Ellipse movedWithin(Ellipse shape, InnerPolygon polygon, double x, double y) {
        double a = shape.a();
        double b = shape.b();
        double c = shape.c();
        double distance = HUGE;
        double largestTerms = 0;
        double u0 = 0;
        double v0 = 0;
        for (int i = 0; i <= polygon.size(); i++) {
            double dx = polygon.x(i) - x;
            double dy = polygon.y(i) - y;
            double u1 = a * dx;
            double v1 = b * dx + c * dy;
            largestTerms = Math.max(largestTerms, Math.abs(u1) + Math.abs(b * dx) + Math.abs(c * dy));
            double du = u1 - u0;
            double dv = v1 - v0;
            double length = Math.sqrt(du * du + dv * dv);
            if (i > 0 && length > TINY * TINY) {
                distance = Math.min(distance, (v0 * du - u0 * dv) / length);
            }
            u0 = u1;
            v0 = v1;
        }
        double radius = distance - RELATIVE_MARGIN * largestTerms;
        boolean sound = a > 0 && c > 0 && largestTerms < HUGE && radius > TINY && radius <= largestTerms;
        return new Ellipse(x, y, a, b, c, sound ? radius * radius : 0);
    }

    private static double aboveChord(InnerPolygon polygon, int i, double slope) {
        return (polygon.y(i) - polygon.y(0)) - slope * (polygon.x(i) - polygon.x(0));
    }
}
