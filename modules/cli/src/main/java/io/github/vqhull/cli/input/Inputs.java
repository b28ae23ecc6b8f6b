package io.github.vqhull.cli.input;

import io.github.vqhull.cli.gdal.LayerReader;
import io.github.vqhull.cli.input.binary.LasReader;
import io.github.vqhull.cli.input.binary.NpyReader;
import io.github.vqhull.cli.input.binary.RawReader;
import io.github.vqhull.cli.input.detect.BinaryKinds;
import io.github.vqhull.cli.input.detect.ForeignFormat;
import io.github.vqhull.cli.input.detect.InputFormat;
import io.github.vqhull.cli.input.detect.Kind;
import io.github.vqhull.cli.input.detect.LayerFormat;
import io.github.vqhull.cli.input.detect.TextKinds;
import io.github.vqhull.cli.input.geometry.GeoJsonReader;
import io.github.vqhull.cli.input.geometry.WktReader;
import io.github.vqhull.cli.input.parquet.ParquetReader;
import io.github.vqhull.cli.input.table.PointCloudReader;
import io.github.vqhull.cli.input.table.PointListReader;
import io.github.vqhull.cli.input.table.TableOptions;
import io.github.vqhull.cli.input.table.TableReader;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.Progress;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads inputs of any format. A reader's library is loaded only when its format turns up.
 *
 * @param from null to detect the format
 * @param encoding null for UTF-8, or whatever a byte-order mark says
 * @param layer null for all layers of a GIS file
 */
public record Inputs(
        @Nullable InputFormat from,
        @Nullable Charset encoding,
        TableOptions table,
        @Nullable String layer,
        boolean keepWithheld) {
    /** Reads a folder of Parquet files as one table. */
    public void readFolder(Path folder, Progress progress, PointSink sink) throws IOException {
        ParquetReader.readFolder(folder, table, progress, sink);
    }

    public void read(Source source, PointSink sink) throws IOException {
        // A switch on types would cost start-up time.
        Kind kind = open(source);
        if (kind instanceof InputFormat format) {
            read(format, source, sink);
        } else if (kind instanceof LayerFormat format) {
            if (table.x() != null || table.geometry() != null) {
                sink.note(source.name() + ": --x, --y and --geometry are for tables, and do not apply to "
                        + format.description() + ".");
            }
            new LayerReader(format, layer, sink).read(source, encoding);
        } else if (kind instanceof ForeignFormat foreign) {
            if (!foreign.hasRows() || (table.x() == null && table.skipLines() == null)) {
                throw source.refuse(foreign.refusal());
            }
            sink.note(source.name() + ": this seems to be " + foreign.description() + ". It is read as the table"
                    + " that the flags describe, so any other lines of numbers become points. Use --from text if"
                    + " that is right.");
            read(InputFormat.TEXT, source, sink);
        }
    }

    /** Unzips and decodes the source as far as its kind needs. */
    private Kind open(Source source) throws IOException {
        source.unzip();
        Kind kind = from != null ? from : BinaryKinds.of(source);
        if (kind == null || (kind instanceof InputFormat format && !format.isBinary())) {
            source.decode(encoding);
        }
        return kind != null ? kind : TextKinds.of(source, table.skipLines() != null);
    }

    private void read(InputFormat format, Source source, PointSink sink) throws IOException {
        String label = format.name().toLowerCase(Locale.ROOT);
        boolean survey = format == InputFormat.LAS || format == InputFormat.LAZ;
        if (sink.request().isGrouped() && !format.isTable() && format != InputFormat.GEOJSON && !survey) {
            throw source.refuse(
                    "--group-by needs a table or GeoJSON, Parquet, LAS or a GIS layer, but this is " + label + ".");
        }
        if (sink.request().eachFeature() && format.isBinary() && !format.isTable()) {
            throw source.refuse("--each feature needs geometries or rows, but " + label + " holds only points.");
        }
        if (layer != null) {
            sink.note(source.name() + ": --layer is for GIS files, and does not apply to " + label + ".");
        }
        if (table.x() != null && !format.isTable()) {
            sink.note(source.name() + ": --x and --y are for tables, and do not apply to " + label + ".");
        }
        switch (format) {
            case TEXT, CSV, XYZ -> TableReader.read(source, table, sink);
            case TSV -> TableReader.read(source, table.orSeparator('\t'), sink);
            case JSON -> TableReader.readJson(source, table, sink);
            case PLY -> new PointCloudReader(source, table, sink).readPly();
            case PCD -> new PointCloudReader(source, table, sink).readPcd();
            case PTS -> PointListReader.readPts(source, table, sink);
            case PBBS -> PointListReader.readPbbs(source, sink);
            case RBOX -> PointListReader.readRbox(source, from == null, sink);
            case WKT -> WktReader.read(source, sink);
            case GEOJSON -> GeoJsonReader.read(source, from == null, sink);
            case LAS, LAZ -> LasReader.read(source, keepWithheld, sink);
            case PARQUET -> ParquetReader.read(source, table, sink);
            case NPY -> NpyReader.read(source, sink);
            case RAW -> RawReader.read(source, sink);
        }
    }
}
