package io.github.vqhull.spark.task;

import io.github.vqhull.measure.Ring;
import io.github.vqhull.sphere.Position;
import java.util.Arrays;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The aggregates: which points each takes, how it reduces them, and how it writes the finished hull. */
public enum HullFunction {
    VERTICES("vq_hull"),
    WKB("vq_hull_wkb"),
    SPHERICAL("vq_spherical_hull");

    private static final DataType VERTEX_ARRAY = DataTypes.createArrayType(
            new StructType().add("x", DataTypes.DoubleType, false).add("y", DataTypes.DoubleType, false), false);

    private final String sqlName;

    HullFunction(String sqlName) {
        this.sqlName = sqlName;
    }

    public String sqlName() {
        return sqlName;
    }

    public DataType dataType() {
        return this == WKB ? DataTypes.BinaryType : VERTEX_ARRAY;
    }

    /** Whether a group may have no hull. */
    public boolean nullable() {
        return this == SPHERICAL;
    }

    /** Refuses a point that has no place in a hull. */
    public void check(double x, double y) {
        requireFinite(sqlName, x, y);
        if (this == SPHERICAL && !Position.isValid(x, y)) {
            throw new IllegalArgumentException(sqlName + " was given the point (" + x + ", " + y
                    + "), but a latitude must be from -90 to 90. Are longitude and latitude swapped?");
        }
    }

    static void requireFinite(String sqlName, double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException(sqlName + " was given the point (" + x + ", " + y
                    + "), which is not finite. Filter such rows out, or turn their values into null.");
        }
    }

    public PartialHull newPartialHull() {
        return this == SPHERICAL ? new SphericalPartialHull() : new PlanarHull();
    }

    PartialHulls newPartialHulls() {
        return this == SPHERICAL ? new SphericalPartialHulls() : new PlanarHulls();
    }

    /** Returns the hull as Catalyst holds a value of {@link #dataType()}, given the points of a partial hull. */
    public @Nullable Object write(Ring points) {
        if (this == SPHERICAL && !SphericalPartialHull.fitHemisphere(points)) {
            return null;
        }
        if (this == WKB) {
            return WellKnownBinary.of(points);
        }
        Object[] vertices = new Object[Math.toIntExact(points.size())];
        Arrays.setAll(vertices, i -> new GenericInternalRow(new Object[] {points.x(i), points.y(i)}));
        return new GenericArrayData(vertices);
    }
}
