package io.github.vqhull.cli.input.parquet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.github.vqhull.cli.input.parquet.columns.Leaf;
import io.github.vqhull.cli.input.parquet.columns.ParquetFile;
import io.github.vqhull.cli.sink.Crs;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.parquet.format.LogicalType;
import org.jspecify.annotations.Nullable;

/** What a file says of its geometry columns: in GeoParquet's {@code geo} metadata, or in Parquet's own types. */
final class GeoMetadata {
    private final ParquetFile file;
    private final Map<String, String> geo;
    private final Map<String, String> columns;

    GeoMetadata(ParquetFile file) throws IOException {
        this.file = file;
        geo = members(file.property("geo"));
        columns = members(geo.get("columns"));
    }

    @Nullable
    String primaryColumn() throws IOException {
        return text(geo.get("primary_column"));
    }

    static boolean hasGeometryType(Leaf leaf) {
        LogicalType type = leaf.element().getLogicalType();
        return type != null && (type.isSetGEOMETRY() || type.isSetGEOGRAPHY());
    }

    /** Returns the column's encoding in lower case, or empty text. */
    String encoding(String column) throws IOException {
        String encoding = text(members(columns.get(column)).get("encoding"));
        return encoding == null ? "" : encoding.toLowerCase(Locale.ROOT);
    }

    /** Says whether the leaf holds bounds of the column's geometries, which are an index and no attribute. */
    boolean covers(String column, Leaf leaf) throws IOException {
        String path = members(
                        members(members(columns.get(column)).get("covering")).get("bbox"))
                .get("xmin");
        return path != null
                && leaf.path().size() == 2
                && path.contains('"' + leaf.path().getFirst() + '"');
    }

    boolean hasCurvedEdges(String column, Leaf leaf) throws IOException {
        String edges = text(members(columns.get(column)).get("edges"));
        LogicalType type = leaf.element().getLogicalType();
        return (edges != null && !edges.equals("planar")) || (type != null && type.isSetGEOGRAPHY());
    }

    /** Where a system could be stated and is not, it is longitude and latitude on WGS 84. */
    Crs crs(String column, Leaf leaf) throws IOException {
        String stated = members(columns.get(column)).get("crs");
        if (stated != null) {
            return system(stated.startsWith("\"") ? String.valueOf(text(stated)) : stated);
        } else if (!hasGeometryType(leaf)) {
            return columns.containsKey(column) ? Crs.CRS84 : Crs.UNKNOWN;
        }
        LogicalType type = leaf.element().getLogicalType();
        String own = type.isSetGEOMETRY()
                ? type.getGEOMETRY().getCrs()
                : type.getGEOGRAPHY().getCrs();
        if (own != null && own.startsWith("projjson:")) {
            own = String.valueOf(file.property(own.substring("projjson:".length())));
        }
        return own == null || own.isEmpty() ? Crs.CRS84 : system(own);
    }

    private Crs system(String stated) throws IOException {
        String text = stated.strip();
        if (text.startsWith("{")) {
            Map<String, String> system = members(text);
            // The hull lies in the horizontal part of a compound system.
            String parts = system.get("components");
            Map<String, String> id = members(
                    (parts != null && parts.contains("{") ? members(parts.substring(parts.indexOf('{'))) : system)
                            .get("id"));
            String authority = text(id.get("authority"));
            String code = text(id.get("code"));
            return new Crs(
                    authority == null || code == null ? null : (authority + ":" + code).toUpperCase(Locale.ROOT),
                    null,
                    text);
        } else if (text.matches("(?i)srid:-?\\d{1,9}")) {
            return Crs.ofEpsg(Integer.parseInt(text.substring("srid:".length())));
        } else if (text.matches("\\w+:[\\w.]+")) {
            return Crs.ofCode(text.toUpperCase(Locale.ROOT));
        }
        return text.equals("null") || text.isEmpty() ? Crs.UNKNOWN : Crs.ofWkt(text);
    }

    /** Returns the JSON text of each member of the object that the text starts with, and nothing for another value. */
    private Map<String, String> members(@Nullable String json) throws IOException {
        Map<String, String> members = new LinkedHashMap<>();
        if (json == null) {
            return members;
        }
        try (JsonParser parser = Json.FACTORY.createParser(json)) {
            boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
            while (isObject && parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                JsonToken value = parser.nextToken();
                int from = (int) parser.currentTokenLocation().getCharOffset();
                parser.skipChildren();
                boolean bare = value.isScalarValue() && value != JsonToken.VALUE_STRING;
                parser.finishToken();
                members.put(
                        name,
                        bare
                                ? parser.getText()
                                : json.substring(
                                        from, (int) parser.currentLocation().getCharOffset()));
            }
        } catch (JsonProcessingException e) {
            throw file.damaged("its metadata on geometries is not valid JSON");
        }
        return members;
    }

    private static @Nullable String text(@Nullable String json) throws IOException {
        if (json == null) {
            return null;
        }
        try (JsonParser parser = Json.FACTORY.createParser(json)) {
            parser.nextToken();
            return parser.getValueAsString();
        }
    }

    /** A file of plain columns needs no JSON parser. */
    private static final class Json {
        static final JsonFactory FACTORY = new JsonFactory();
    }
}
