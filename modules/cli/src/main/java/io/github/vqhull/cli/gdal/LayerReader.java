package io.github.vqhull.cli.gdal;

import static io.github.vqhull.cli.source.BadInputException.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.gdal.Staging.Staged;
import io.github.vqhull.cli.input.detect.LayerFormat;
import io.github.vqhull.cli.input.geometry.GeometryValue;
import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.sink.Crs;
import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import io.github.vqhull.cli.source.TemporaryFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Streams the features of a GIS file's layers from {@code ogr2ogr}. */
public final class LayerReader {
    /** The dump needs a name for each feature's number, which must not be that of a field. */
    private static final String NUMBER_COLUMN = "vqhull_number";

    /** GPX's other layers have each route and track again, as points. */
    private static final List<String> GPX_LAYERS = List.of("waypoints", "routes", "tracks");

    private final LayerFormat format;
    private final @Nullable String wantedLayer;
    private final PointSink sink;
    private final GeometryValue geometry = new GeometryValue();
    private final Set<String> layers = new LinkedHashSet<>();
    private final Set<String> fields = new LinkedHashSet<>();

    /** Without a layer's name, all are read. */
    public LayerReader(LayerFormat format, @Nullable String layer, PointSink sink) {
        this.format = format;
        this.sink = sink;
        wantedLayer = layer;
    }

    /** The encoding is that of a shapefile's table, if the file does not say or is wrong. */
    public void read(Source source, @Nullable Charset encoding) throws IOException {
        try (TemporaryFolder folder = new TemporaryFolder()) {
            Confinement gdal = new Confinement(format, folder, source.name());
            if (encoding != null) {
                gdal.set("SHAPE_ENCODING", encoding.name());
            }
            for (Staged data : format.isZipped()
                    ? Staging.zip(source, format, folder)
                    : List.of(Staging.file(source, format, folder))) {
                // GDAL would write through a link, so it may make an index only where there is none.
                boolean indexed = Files.exists(folder.file(data.file().replace(".shp", ".shx")));
                gdal.set("SHAPE_RESTORE_SHX", indexed ? "NO" : "YES");
                List<Crs> systems = format.statesASystem() ? systems(gdal, data) : List.of();
                gdal.run("ogr2ogr", arguments(data), data.place(), sink::note, in -> readTables(in, data, systems));
            }
        }
        if (wantedLayer != null && !layers.contains(wantedLayer)) {
            throw source.refuse("has no layer " + quote(wantedLayer) + " with geometries. It has " + listing(layers));
        }
        for (String column : sink.request().groupColumns()) {
            if (!layers.isEmpty() && fields.stream().noneMatch(column::equalsIgnoreCase)) {
                throw source.refuse("--group-by names no field " + quote(column) + ". There are " + listing(fields));
            }
        }
    }

    private static String listing(Set<String> names) {
        return names.isEmpty()
                ? "none."
                : names.stream().limit(30).map(BadInputException::quote).collect(Collectors.joining(", ", "", "."));
    }

    private List<String> arguments(Staged data) {
        List<String> words = new ArrayList<>(
                List.of("--config", "PG_USE_COPY", "YES", "-unsetDefault", "-f", Confinement.OUTPUT_DRIVER));
        for (String option : List.of(
                "LAUNDER=NO", "PRECISION=NO", "EXTRACT_SCHEMA_FROM_LAYER_NAME=NO", "GEOMETRY_NAME=vqhull_geometry")) {
            words.addAll(List.of("-lco", option));
        }
        if (format != LayerFormat.GEOPACKAGE) { // whose own numbers are keys that users join on
            words.addAll(List.of("-unsetFid", "-lco", "FID=" + NUMBER_COLUMN));
        }
        words.addAll(List.of("/vsistdout/", data.file()));
        words.addAll(format == LayerFormat.GPX && wantedLayer == null ? GPX_LAYERS : List.of());
        return words;
    }

    /** Returns each layer's system. The dump has only an SRID, which for a system without one may be wrong. */
    private static List<Crs> systems(Confinement gdal, Staged data) throws IOException {
        List<Crs> systems = new ArrayList<>();
        List<String> words = List.of("-ro", "-so", "-al", "-nocount", "-noextent", "-nomd", data.file());
        gdal.run("ogrinfo", words, data.place(), _ -> {}, in -> {
            String[] layers = new String(in.readAllBytes(), UTF_8).split("\\RLayer name: ", -1);
            for (int i = 1; i < layers.length; i++) {
                String[] parts = layers[i].split("\\R(Layer SRS WKT|SRS WKT \\(.*\\)):\\R", 2);
                String wkt = parts.length < 2 ? "" : parts[1].split("\\R(?! )", 2)[0].replaceAll("\\R *", "");
                systems.add(wkt.matches("\\w+\\[\"Undefined .*") ? Crs.UNKNOWN : Crs.ofWkt(wkt));
            }
        });
        return systems;
    }

    private void readTables(InputStream in, Staged data, List<Crs> systems) throws IOException {
        Dump dump = new Dump(in, data.place());
        while (dump.nextTable()) {
            String name = data.layer().isEmpty() ? dump.table() : data.layer();
            if (dump.geometries() > 0) {
                layers.add(name);
            }
            if (dump.geometries() == 0 || (wantedLayer != null && !wantedLayer.equals(name))) {
                while (dump.nextRow()) {
                    // A table of attributes alone, or another layer.
                }
                continue;
            }
            String place = format.isShapefile() || format == LayerFormat.FLATGEOBUF
                    ? data.place()
                    : data.place() + ": layer " + quote(name);
            if (format == LayerFormat.TOPOJSON) {
                sink.markGeographic();
            } else if (!format.statesASystem()) {
                sink.declare(Crs.CRS84, place);
            } else if (dump.tableNumber() < systems.size()) {
                sink.declare(systems.get(dump.tableNumber()), place);
            }
            new Rows(dump, place).readAll();
        }
    }

    private final class Rows implements Feature {
        private final Dump dump;
        private final String place;
        private final List<Integer> attributes = new ArrayList<>();

        /** A layer may lack a field that another has, which is then -1. */
        private final List<Integer> keys = new ArrayList<>();

        private long row;

        Rows(Dump dump, String place) {
            this.dump = dump;
            this.place = place;
            List<String> columns = dump.columns();
            for (int i = dump.geometries(); i < columns.size(); i++) {
                if (!columns.get(i).equals(NUMBER_COLUMN)) {
                    attributes.add(i);
                    fields.add(columns.get(i));
                }
            }
            for (String wanted : sink.request().groupColumns()) {
                int exact = columns.indexOf(wanted);
                keys.add(
                        exact >= 0
                                ? exact
                                : attributes.stream()
                                        .filter(i -> columns.get(i).equalsIgnoreCase(wanted))
                                        .findFirst()
                                        .orElse(-1));
            }
        }

        void readAll() throws IOException {
            for (; dump.nextRow(); row++) {
                sink.beginFeature();
                if (!dump.isNull(0)) {
                    String fault = geometry.parseText(dump.bytes(), dump.start(0), dump.end(0));
                    if (fault != null) {
                        throw new BadInputException(place(), fault);
                    }
                    geometry.addPoints(sink, this);
                }
                sink.endFeature(this);
            }
        }

        @Override
        public String place() {
            return place + ": feature " + row;
        }

        @Override
        public String group(int column) throws BadInputException {
            return keys.get(column) < 0 ? "" : dump.attribute(keys.get(column)).value();
        }

        @Override
        public List<Attribute> attributes() throws BadInputException {
            List<Attribute> values = new ArrayList<>(attributes.size());
            for (int column : attributes) {
                values.add(dump.attribute(column));
            }
            return values;
        }
    }
}
