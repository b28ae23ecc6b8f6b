package io.github.vqhull.cli.sink;

/** How stored coordinates become real ones, as in LAS: times the scale, plus the offset. */
public record Grid(double xScale, double yScale, double xOffset, double yOffset) {
    /** Adding {@code -0.0} changes nothing, not even the sign of a zero. */
    public static final Grid IDENTITY = new Grid(1, 1, -0.0, -0.0);

    public double x(double stored) {
        return stored * xScale + xOffset;
    }

    public double y(double stored) {
        return stored * yScale + yOffset;
    }

    /** Unlike {@code equals}, takes both zeros for the same offset. */
    public boolean isSame(Grid other) {
        return xScale == other.xScale && yScale == other.yScale && xOffset == other.xOffset && yOffset == other.yOffset;
    }
}
