package io.github.vqhull.cli.sink;

import org.jspecify.annotations.Nullable;

/**
 * A coordinate reference system, in each form that the input gives. Whatever order of axes its authority defines, x is
 * the longitude or easting.
 *
 * @param code an authority in upper case and its code, such as {@code EPSG:28992} or {@code OGC:CRS84}
 * @param wkt its definition in Well-Known Text
 * @param projJson its definition in PROJJSON
 */
public record Crs(
        @Nullable String code,
        @Nullable String wkt,
        @Nullable String projJson) {
    public static final Crs UNKNOWN = new Crs(null, null, null);

    /** Longitude and latitude on WGS 84. */
    public static final Crs CRS84 = ofCode("OGC:CRS84");

    public static Crs ofCode(String code) {
        return new Crs(code, null, null);
    }

    /** An SRID of 0 or less means that the system is not known. */
    public static Crs ofEpsg(int srid) {
        return srid > 0 ? ofCode("EPSG:" + srid) : UNKNOWN;
    }

    public boolean isKnown() {
        return code != null || wkt != null || projJson != null;
    }

    /** Says whether this is longitude and latitude on WGS 84, under either of its codes. */
    public boolean isWgs84() {
        return "OGC:CRS84".equals(code) || "EPSG:4326".equals(code);
    }
}
