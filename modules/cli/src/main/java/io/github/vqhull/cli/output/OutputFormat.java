package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.HullWriter;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The values of {@code --to}. */
public enum OutputFormat {
    POINTS,
    INDICES,
    CSV,
    JSON,
    WKT,
    GEOJSON,
    SVG,
    PBBS,
    EWKT,
    PARQUET;

    /** Returns the format for an extension in lower case, or null if it has none. */
    public static @Nullable OutputFormat ofExtension(String extension) {
        return switch (extension) {
            case "", "txt", "xy", "points" -> POINTS;
            case "indices", "idx" -> INDICES;
            case "csv" -> CSV;
            case "json" -> JSON;
            case "wkt" -> WKT;
            case "geojson" -> GEOJSON;
            case "ewkt" -> EWKT;
            case "parquet", "geoparquet" -> PARQUET;
            case "svg" -> SVG;
            case "pbbs" -> PBBS;
            default -> null;
        };
    }

    /** Says whether the format has columns or properties, for measures and attributes. */
    public boolean hasColumns() {
        return this == CSV || this == JSON || this == GEOJSON || this == PARQUET;
    }

    public HullWriter open(OutputStream out, Style style) {
        return switch (this) {
            case POINTS -> new TextWriter(new LineText("", false, style), out, style);
            case INDICES -> new TextWriter(new LineText("", true, style), out, style);
            case PBBS -> new TextWriter(new LineText("sequenceInt\n", true, style), out, style);
            case CSV -> new TableWriter(style, columns -> new TextWriter(new CsvText(columns, style), out, style));
            case JSON -> new TextWriter(new JsonText(style), out, style);
            case WKT, EWKT -> new TextWriter(new WktText(this == EWKT, style), out, style);
            case GEOJSON -> new TextWriter(new GeoJsonText(style), out, style);
            case PARQUET -> new TableWriter(style, columns -> new GeoParquetWriter(columns, out, style));
            case SVG -> new SvgWriter(out, style);
        };
    }
}
