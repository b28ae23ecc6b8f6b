package io.github.vqhull.cli.sink;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    /** Takes a definition in Well-Known Text. Any other text is no system. */
    public static Crs ofWkt(String text) {
        String wkt = text.strip();
        return wkt.endsWith("]") ? new Crs(codeOf(wkt), wkt, null) : UNKNOWN;
    }

    /** Returns the identifier of the outermost system, or for one with heights, of its first and horizontal part. */
    private static @Nullable String codeOf(String wkt) {
        int wanted = wkt.regionMatches(true, 0, "COMP", 0, 4) ? 2 : 1;
        Matcher identifier = Pattern.compile("(?i),\\s*+(?:AUTHORITY|ID)\\s*+\\[\\s*+\"(\\w++)\"\\s*+,\\s*+\"?(\\w++)")
                .matcher(wkt);
        int depth = 0;
        boolean inQuotes = false;
        for (int i = 0; i < wkt.length(); i++) {
            char c = wkt.charAt(i);
            if (c == '"' || inQuotes) {
                inQuotes ^= c == '"';
            } else if (c == '[') {
                depth++;
            } else if (c == ']' && depth-- == wanted) {
                break;
            } else if (depth == wanted && identifier.region(i, wkt.length()).lookingAt()) {
                return identifier.group(1).toUpperCase(Locale.ROOT) + ":" + identifier.group(2);
            }
        }
        return null;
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
