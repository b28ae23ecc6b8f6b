package io.github.vqhull.cli.output;

import io.github.vqhull.HullColumns;
import io.github.vqhull.cli.gather.Outline;
import java.util.ArrayList;
import java.util.List;

/** The columns or properties of {@code --measures}. The rectangle is the one of least area, and the sphere has none. */
final class Measures {
    private static final List<String> NAMES =
            List.of("area", "perimeter", "rectangle_area", "rectangle_length", "rectangle_width", "rectangle_angle");

    private static final double[] NONE = {};

    private Measures() {}

    static List<String> names(Style style) {
        if (!style.measures()) {
            return List.of();
        }
        return style.sphere() ? NAMES.subList(0, 2) : NAMES;
    }

    /** Returns a format's own names, and then those of the measures. */
    static List<String> namesAfter(Style style, String... own) {
        List<String> names = new ArrayList<>(List.of(own));
        names.addAll(names(style));
        return names;
    }

    /** Returns a value for each name. One that is not finite is to be written as null. */
    static double[] of(Outline outline, Style style) {
        if (!style.measures()) {
            return NONE;
        } else if (style.sphere()) {
            return Wgs84.areaAndPerimeter(outline);
        }
        HullColumns hull = HullColumns.of(List.of(outline.toHull(style.engine())));
        HullColumns.Rectangles least = hull.minimumAreaRectangles();
        return new double[] {
            hull.areas()[0], hull.perimeters()[0], least.areas()[0], least.lengths()[0], least.widths()[0], angle(least)
        };
    }

    /** Returns the degrees from the x axis to the first rectangle's longer side, counter-clockwise. */
    static double angle(HullColumns.Rectangles rectangles) {
        return Math.toDegrees(rectangles.angles()[0]);
    }
}
