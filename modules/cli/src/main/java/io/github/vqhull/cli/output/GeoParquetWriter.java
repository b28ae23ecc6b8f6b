package io.github.vqhull.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.HullWriter;
import io.github.vqhull.cli.gather.NamedHull;
import io.github.vqhull.cli.gather.Outline;
import io.github.vqhull.cli.gdal.ProjJson;
import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.sink.Crs;
import io.github.vqhull.cli.source.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/** GeoParquet 1.1, with a row for each hull and its geometry as WKB. A hull of no points is null. */
final class GeoParquetWriter implements HullWriter {
    private final Columns columns;
    private final Style style;
    private final ParquetTable table;
    private final ParquetTable.@Nullable Column group;
    private final ParquetTable.Column points;
    private final ParquetTable.Column vertices;
    private final List<ParquetTable.Column> measures = new ArrayList<>();
    private final List<ParquetTable.Column> attributes = new ArrayList<>();
    private final ParquetTable.Column geometry;
    private final Extent extent = new Extent();
    private final Set<String> types = new TreeSet<>();

    GeoParquetWriter(Columns columns, OutputStream out, Style style) {
        this.columns = columns;
        this.style = style;
        table = new ParquetTable(out);
        group = style.many() ? table.textColumn("group") : null;
        points = table.column("points", Type.INT64);
        vertices = table.column("vertices", Type.INT64);
        for (String name : Measures.names(style)) {
            measures.add(table.column(name, Type.DOUBLE));
        }
        for (String name : columns.namesBeside(Measures.namesAfter(style, "group", "points", "vertices", "geometry"))) {
            attributes.add(
                    switch (columns.types().get(attributes.size())) {
                        case BOOLEAN -> table.column(name, Type.BOOLEAN);
                        case SHORT_INTEGER, INTEGER -> table.column(name, Type.INT64);
                        case DOUBLE -> table.column(name, Type.DOUBLE);
                        case NONE, TEXT -> table.textColumn(name);
                    });
        }
        geometry = table.column("geometry", Type.BYTE_ARRAY);
    }

    @Override
    public void write(NamedHull hull, Findings soFar) throws IOException {
        Outline outline = hull.outline();
        if (group != null) {
            add(group, hull.name());
        }
        points.add().writeLong(outline.points());
        vertices.add().writeLong(outline.size());
        double[] values = Measures.of(outline, style);
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                measures.get(i).add().writeDouble(values[i]);
            } else {
                measures.get(i).addNull();
            }
        }
        Attribute[] row = columns.arrange(hull.attributes());
        for (int i = 0; i < row.length; i++) {
            ParquetTable.Column column = attributes.get(i);
            String value = row[i].value();
            switch (row[i].kind() == Attribute.Kind.NULL
                    ? Columns.Type.NONE
                    : columns.types().get(i)) {
                case NONE -> column.addNull();
                case BOOLEAN -> column.add().writeBoolean(Boolean.parseBoolean(value));
                case SHORT_INTEGER, INTEGER -> column.add().writeLong(Long.parseLong(value));
                case DOUBLE -> column.add().writeDouble(Double.parseDouble(value));
                case TEXT -> add(column, value);
            }
        }
        if (outline.size() == 0) {
            geometry.addNull();
        } else {
            Geometry shape = Geometry.of(outline, style);
            geometry.add().writeBytes(Binary.fromConstantByteArray(wkb(shape)));
            types.add(shape.type());
            for (Outline part : shape.parts()) {
                extent.add(part);
            }
        }
        table.endRow();
    }

    @Override
    public void finish(Findings findings) throws IOException {
        String bounds = extent.isEmpty()
                ? ""
                : ",\"bbox\":[" + Digits.of(extent.minX) + "," + Digits.of(extent.minY) + "," + Digits.of(extent.maxX)
                        + "," + Digits.of(extent.maxY) + "]";
        table.finish(
                "geo",
                "{\"version\":\"1.1.0\",\"primary_column\":\"geometry\",\"columns\":{\"geometry\":{\"encoding\":\"WKB\","
                        + "\"geometry_types\":[" + (types.isEmpty() ? "" : '"' + String.join("\",\"", types) + '"')
                        + "],\"orientation\":\"counterclockwise\""
                        + bounds + crsMember(findings) + "}}}");
    }

    /** Without the member the system is longitude and latitude on WGS 84, and with null it is not known. */
    private String crsMember(Findings findings) {
        Crs crs = findings.crs();
        if (crs.projJson() != null) {
            return ",\"crs\":" + crs.projJson();
        } else if (crs.isWgs84() || (!crs.isKnown() && findings.seemsGeographic() && extent.mayBeDegrees())) {
            return "";
        }
        return ",\"crs\":" + (crs.isKnown() ? ProjJson.of(crs).orElseGet(() -> codeAlone(crs)) : "null");
    }

    private String codeAlone(Crs crs) {
        String code = crs.code();
        style.notes()
                .accept("Warning: GeoParquet needs the definition of " + BadInputException.quote(crs.text())
                        + ", which only GDAL's gdalsrsinfo can supply, and it is missing or does not know it. The file has "
                        + (code == null ? "no coordinate system." : "just the code, which some readers do not take."));
        if (code == null) {
            return "null";
        }
        String number = code.substring(code.indexOf(':') + 1);
        return "{\"name\":" + Quoting.json(code) + ",\"id\":{\"authority\":"
                + Quoting.json(code.substring(0, Math.max(0, code.indexOf(':')))) + ",\"code\":"
                + (number.matches("[1-9]\\d{0,8}") ? number : Quoting.json(number)) + "}}";
    }

    private static void add(ParquetTable.Column column, String text) {
        column.add().writeBytes(Binary.fromConstantByteArray(text.getBytes(UTF_8)));
    }

    private static byte[] wkb(Geometry shape) throws IOException {
        int type = shape.dimension() + 1;
        long length = shape.isMulti() ? 1 + 2L * Integer.BYTES : 0;
        for (Outline part : shape.parts()) {
            length += 1 + (long) Integer.BYTES * type + 2L * Double.BYTES * shape.positions(part);
        }
        if (length > Integer.MAX_VALUE / 2) {
            throw new IOException("a hull of " + length + " bytes is too large for a value of Parquet");
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
        if (shape.isMulti()) {
            bytes.put((byte) 1).putInt(type + 3).putInt(shape.parts().size());
        }
        for (Outline part : shape.parts()) {
            bytes.put((byte) 1).putInt(type);
            if (shape.isRing()) {
                bytes.putInt(1);
            }
            if (type > 1) {
                bytes.putInt(shape.positions(part));
            }
            for (int k = 0; k < shape.positions(part); k++) {
                bytes.putDouble(part.x(shape.vertex(part, k))).putDouble(part.y(shape.vertex(part, k)));
            }
        }
        return bytes.array();
    }
}
