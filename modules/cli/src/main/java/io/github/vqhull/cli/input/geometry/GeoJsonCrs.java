package io.github.vqhull.cli.input.geometry;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.vqhull.cli.sink.Crs;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the member "crs" of GeoJSON's specification of 2008, which GDAL and PostGIS still write. */
final class GeoJsonCrs {
    /** As in "EPSG:28992", "urn:ogc:def:crs:EPSG::28992" and "http://www.opengis.net/def/crs/EPSG/0/28992". */
    private static final Pattern NAME =
            Pattern.compile("(?:^|CRS[:/]|SRS/)([A-Z][A-Z_0-9]*+)(?:\\.XML#|[:/](?:[\\d.]*+[:/])?)(\\w[\\w.]*+)");

    private GeoJsonCrs() {}

    /** The parser stands at the member's value, and is left at its end. */
    static Crs read(JsonParser parser) throws IOException {
        Crs crs = parser.currentToken() == JsonToken.VALUE_STRING ? named(parser.getText()) : Crs.UNKNOWN;
        for (int depth = parser.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
            JsonToken token = parser.nextToken();
            if (token.isStructStart() || token.isStructEnd()) {
                depth += token.isStructStart() ? 1 : -1;
            } else if (token.isScalarValue() && depth <= 2 && !crs.isKnown()) {
                crs = switch (String.valueOf(parser.currentName())) {
                    case "name", "href" -> named(parser.getText());
                    case "code" -> Crs.ofEpsg(parser.getValueAsInt());
                    default -> crs;
                };
            }
        }
        return crs;
    }

    private static Crs named(String name) {
        Matcher found = NAME.matcher(name.strip().toUpperCase(Locale.ROOT));
        while (found.find()) {
            if (!found.group(1).equals("URN")) {
                String code = found.group(1) + ":" + found.group(2);
                return code.equals("CRS:84") ? Crs.CRS84 : code.equals("EPSG:0") ? Crs.UNKNOWN : Crs.ofCode(code);
            }
        }
        return Crs.UNKNOWN;
    }
}
