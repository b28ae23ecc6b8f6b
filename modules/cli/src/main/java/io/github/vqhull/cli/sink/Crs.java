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

    /** Returns the number that EPSG gives the system, or 0. */
    public int srid() {
        if (isWgs84()) {
            return 4326;
        }
        return code != null && code.matches("EPSG:\\d{1,9}") ? Integer.parseInt(code.substring("EPSG:".length())) : 0;
    }

    /** Returns the code, or else a definition, or else empty text. */
    public String text() {
        return code != null ? code : wkt != null ? wkt : projJson != null ? projJson : "";
    }

    /** Says whether this is longitude and latitude on WGS 84, under either of its codes. */
    public boolean isWgs84() {
        return "OGC:CRS84".equals(code) || "EPSG:4326".equals(code);
    }
}
