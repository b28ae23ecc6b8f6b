package io.github.vqhull.cli.output;

/** Fits hulls into a picture, y up and at one scale on both axes, for any finite coordinates. */
final class Viewport {
    static final int WIDTH = 800;

    private static final int MARGIN = 36;
    private static final int INNER_WIDTH = WIDTH - 2 * MARGIN;
    private static final int MOST_INNER_HEIGHT = 560;
    private static final int LEAST_INNER_HEIGHT = 80;

    private final double minX;
    private final double maxY;

    /** A half where a span would overflow, and otherwise one, because halving loses the least subnormals. */
    private final double shrink;

    private final double longestSpan;
    private final double pixelsOfLongest;
    private final double left;
    private final double top;
    private final int height;

    Viewport(Extent extent) {
        minX = extent.minX;
        maxY = extent.maxY;
        double maxX = extent.maxX;
        double minY = extent.minY;
        shrink = Double.isFinite(maxX - minX) && Double.isFinite(maxY - minY) ? 1 : 0.5;
        double spanX = Math.max(0, maxX * shrink - minX * shrink);
        double spanY = Math.max(0, maxY * shrink - minY * shrink);
        longestSpan = Math.max(Double.MIN_VALUE, Math.max(spanX, spanY));
        pixelsOfLongest = Math.min(INNER_WIDTH, MOST_INNER_HEIGHT / (spanY / longestSpan));
        int innerHeight = (int) Math.max(LEAST_INNER_HEIGHT, Math.ceil(pixels(spanY)));
        left = (WIDTH - pixels(spanX)) / 2;
        top = MARGIN + (innerHeight - pixels(spanY)) / 2;
        height = innerHeight + 2 * MARGIN;
    }

    int height() {
        return height;
    }

    /** Returns the length that so many pixels show. */
    double span(double pixels) {
        return pixels / pixelsOfLongest * longestSpan / shrink;
    }

    double x(double x) {
        return left + pixels(x * shrink - minX * shrink);
    }

    double y(double y) {
        return top + pixels(maxY * shrink - y * shrink);
    }

    private double pixels(double span) {
        return span / longestSpan * pixelsOfLongest;
    }
}
