package io.github.vqhull.cli.input;

import io.github.vqhull.cli.input.binary.LasReader;
import io.github.vqhull.cli.input.binary.NpyReader;
import io.github.vqhull.cli.input.binary.RawReader;
import io.github.vqhull.cli.input.geometry.GeoJsonReader;
import io.github.vqhull.cli.input.geometry.WktReader;
import io.github.vqhull.cli.input.table.PointListReader;
import io.github.vqhull.cli.input.table.TableOptions;
import io.github.vqhull.cli.input.table.TableReader;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads inputs of any format. A reader's library is loaded only when its format turns up.
 *
 * @param from null to detect the format
 * @param encoding null for UTF-8, or whatever a byte-order mark says
 */
public record Inputs(@Nullable InputFormat from, @Nullable Charset encoding, TableOptions table, boolean keepWithheld) {
    public void read(Source source, PointSink sink) throws IOException {
        source.unzip();
        InputFormat format = from != null ? from : InputFormat.ofBinary(source);
        if (format == null || !format.isBinary()) {
            source.decode(encoding);
            format = format != null ? format : InputFormat.ofText(source);
        }
        String label = format.name().toLowerCase(Locale.ROOT);
        if (sink.request().groupBy() != null && !format.hasGroups()) {
            throw source.refuse("--group-by needs a table or GeoJSON, but this is " + label + ".");
        }
        if (table.x() != null && (!format.hasGroups() || format == InputFormat.GEOJSON)) {
            sink.note(source.name() + ": --x and --y are for tables, and do not apply to " + label + ".");
        }
        switch (format) {
            case TEXT, CSV, XYZ -> TableReader.read(source, table, sink);
            case TSV -> TableReader.read(source, table.orSeparator('\t'), sink);
            case PBBS -> PointListReader.readPbbs(source, sink);
            case RBOX -> PointListReader.readRbox(source, sink);
            case WKT -> WktReader.read(source, sink);
            case GEOJSON -> GeoJsonReader.read(source, sink);
            case LAS, LAZ -> LasReader.read(source, keepWithheld, sink);
            case NPY -> NpyReader.read(source, sink);
            case RAW -> RawReader.read(source, sink);
        }
    }
}
