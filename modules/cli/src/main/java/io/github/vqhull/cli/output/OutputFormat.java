package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Result;
import java.io.IOException;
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
    PBBS;

    /** Returns the format for an extension in lower case, or null if it has none. */
    public static @Nullable OutputFormat ofExtension(String extension) {
        return switch (extension) {
            case "", "txt", "xy", "points" -> POINTS;
            case "indices", "idx" -> INDICES;
            case "csv" -> CSV;
            case "json" -> JSON;
            case "wkt" -> WKT;
            case "geojson" -> GEOJSON;
            case "svg" -> SVG;
            case "pbbs" -> PBBS;
            default -> null;
        };
    }

    public void write(Result result, OutputStream out) throws IOException {
        Text text = new Text(out);
        switch (this) {
            case POINTS -> LineWriter.points(result, text);
            case INDICES -> LineWriter.indices(result, text);
            case PBBS -> LineWriter.indices(result, text.add("sequenceInt\n"));
            case CSV -> LineWriter.csv(result, text);
            case JSON -> JsonWriter.write(result, text);
            case WKT -> GeometryWriter.wkt(result, text);
            case GEOJSON -> GeometryWriter.geoJson(result, text);
            case SVG -> SvgWriter.write(result, text);
        }
        text.flush();
    }
}
