package io.github.vqhull.measure;

/** Receives an enclosing rectangle. One instance may serve any number of hulls in turn. */
public final class RotatedRectangle {
    /** The x and y of each of the four corners. */
    public static final int CORNER_VALUES = 8;

    private final double[] corners = new double[CORNER_VALUES];
    private double length;
    private double width;
    private double area;
    private double slope;

    /** Returns the corners as x, y, x, y, clockwise. The next rectangle overwrites them. */
    public double[] corners() {
        return corners;
    }

    public double length() {
        return length;
    }

    public double width() {
        return width;
    }

    public double area() {
        return area;
    }

    /** Returns the angle from the x axis to the longer side, above -π/2 and up to π/2. */
    public double angle() {
        double angle = StrictMath.atan(slope) + 0.0; // never -0.0
        return angle == -Math.PI / 2 ? Math.PI / 2 : angle;
    }

    void setCorner(int corner, double x, double y) {
        corners[2 * corner] = x;
        corners[2 * corner + 1] = y;
    }

    /** The base is the side from the first corner to the second. */
    void setSizes(double base, double height, double newArea, double slopeOfBase) {
        boolean alongBase = base >= height;
        length = alongBase ? base : height;
        width = alongBase ? height : base;
        area = newArea;
        slope = alongBase ? slopeOfBase : -1 / slopeOfBase;
    }
}
