package io.github.vqhull.cli.input.parquet;

import static io.github.vqhull.cli.source.BadInputException.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.vqhull.cli.input.geometry.GeometryValue;
import io.github.vqhull.cli.input.parquet.columns.Buffers;
import io.github.vqhull.cli.input.parquet.columns.Column;
import io.github.vqhull.cli.input.parquet.columns.Cursor;
import io.github.vqhull.cli.input.parquet.columns.Leaf;
import io.github.vqhull.cli.input.parquet.columns.Meaning;
import io.github.vqhull.cli.input.parquet.columns.ParquetFile;
import io.github.vqhull.cli.input.parquet.columns.Slice;
import io.github.vqhull.cli.input.table.Header;
import io.github.vqhull.cli.input.table.TableOptions;
import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.sink.Crs;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.sink.Request;
import io.github.vqhull.cli.source.BadInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** Which columns of one file hold its points, its groups and its attributes. */
final class Layer {
    /** How the points are stored. */
    enum Encoding {
        /** Two columns of numbers. */
        COORDINATES,
        /** One column of WKB, or of text that is WKT or hex WKB. */
        VALUES,
        /** GeoArrow's lists, around a struct of x and y or around a list of them. */
        LISTS
    }

    /** A column to group by, or else a value that the file's folder gives all of its rows. */
    record Key(@Nullable Leaf leaf, String constant) {}

    /** Rows in which a column is searched for its first value. */
    private static final int SNIFFED_ROWS = 1000;

    final Path path;
    final ParquetFile file;
    final Encoding encoding;
    final List<Leaf> geometry;
    final List<Key> keys = new ArrayList<>();
    final List<Leaf> attributes = new ArrayList<>();
    final List<Attribute> partitions = new ArrayList<>();

    /** Whether a position of two NaNs is an empty point, and not a fault. */
    final boolean hasEmptyPoints;

    private final GeoMetadata metadata;
    private final Crs crs;
    private final boolean geographic;
    private final boolean curved;

    /** The partitions are the values in the names of the folders around the file. */
    Layer(Path path, String name, List<Attribute> folders, TableOptions options, Request request) throws IOException {
        this.path = path;
        file = new ParquetFile(path, name);
        metadata = new GeoMetadata(file);
        List<String> names = new ArrayList<>();
        for (Leaf leaf : file.leaves()) {
            names.add(leaf.isRepeated() ? leaf.path().getFirst() + "[]" : leaf.name());
        }
        Header header = new Header(names, name);
        String column = options.x() != null ? null : statedGeometry(options.geometry());
        Optional<Header.Pair> pair = column != null ? Optional.empty() : header.coordinates(options.x(), options.y());
        if (pair.isPresent()) {
            encoding = Encoding.COORDINATES;
            geometry = List.of(flat(pair.get().x(), "--x"), flat(pair.get().y(), "--y"));
            geographic = header.isLongitude(pair.get().x());
            crs = Crs.UNKNOWN;
            curved = false;
            hasEmptyPoints = false;
        } else {
            column = column != null ? column : sniffedGeometry().orElseThrow(header::noCoordinates);
            geometry = leavesOf(column);
            encoding = geometry.getFirst().type() == Type.BYTE_ARRAY ? Encoding.VALUES : Encoding.LISTS;
            geographic = false;
            crs = metadata.crs(column, geometry.getFirst());
            curved = metadata.hasCurvedEdges(column, geometry.getFirst());
            hasEmptyPoints = metadata.encoding(column).isEmpty()
                    || metadata.encoding(column).endsWith("point");
        }
        for (Attribute folder : folders) {
            if (!names.contains(folder.name())) {
                partitions.add(folder);
            }
        }
        for (String wanted : request.groupColumns()) {
            keys.add(key(wanted, header));
        }
        for (Leaf leaf : request.attributes() ? file.leaves() : List.<Leaf>of()) {
            if (column == null ? !geometry.contains(leaf) : !isIn(column, leaf) && !metadata.covers(column, leaf)) {
                attributes.add(leaf);
            }
        }
    }

    /** Returns how many threads half of the heap has room for, if a row group's points are all in one page. */
    int affordableThreads() {
        long most = 1;
        for (RowGroup group : file.rowGroups()) {
            long bytes = 0;
            for (Leaf leaf : geometry) {
                ColumnMetaData chunk = group.getColumns().get(leaf.number()).getMeta_data();
                bytes += chunk == null ? 0 : chunk.getTotal_compressed_size() + chunk.getTotal_uncompressed_size();
            }
            most = Math.max(most, bytes);
        }
        return Math.clamp(Runtime.getRuntime().maxMemory() / 2 / most, 1, Integer.MAX_VALUE);
    }

    /** Tells the sink what the file says of its coordinates. */
    void announce(PointSink sink, boolean first) throws BadInputException {
        sink.declare(crs, file.name());
        if (geographic) {
            sink.markGeographic();
        }
        if (curved && first) {
            sink.note(file.name() + ": the geometries have edges on the sphere, but longitude and latitude are taken as"
                    + " a plane, so the hull's edges are straight in degrees.");
        }
    }

    private Key key(String wanted, Header header) throws BadInputException {
        for (Attribute partition : partitions) {
            if (partition.name().equalsIgnoreCase(wanted)) {
                return new Key(null, partition.value());
            }
        }
        return new Key(flat(header.find(wanted, "--group-by", file.name()), "--group-by"), "");
    }

    private Leaf flat(int column, String flag) throws BadInputException {
        if (column >= file.leaves().size()) {
            throw file.refuse(flag + " names column " + (column + 1) + ", but there are "
                    + file.leaves().size() + ".");
        }
        Leaf leaf = file.leaves().get(column);
        if (leaf.isRepeated()) {
            throw file.refuse("column " + quote(leaf.name()) + " is a list, but " + flag + " needs one value a row.");
        }
        return leaf;
    }

    /** Returns the geometry column that the user or the file names, or null. */
    private @Nullable String statedGeometry(@Nullable String wanted) throws IOException {
        if (wanted == null) {
            String primary = metadata.primaryColumn();
            return primary != null
                    ? primary
                    : only(file.leaves().stream()
                                    .filter(GeoMetadata::hasGeometryType)
                                    .map(Leaf::name)
                                    .toList())
                            .orElse(null);
        }
        List<String> fields = file.leaves().stream()
                .map(leaf -> leaf.path().getFirst())
                .distinct()
                .toList();
        if (file.leaves().stream().anyMatch(leaf -> isIn(wanted, leaf))) {
            return wanted;
        }
        int field = new Header(fields, file.name()).find(wanted, "--geometry", file.name());
        if (field >= fields.size()) {
            throw file.refuse("--geometry names column " + (field + 1) + ", but there are " + fields.size() + ".");
        }
        return fields.get(field);
    }

    /** Finds a column whose first value is a geometry, or one that is laid out as GeoArrow's lists are. */
    private Optional<String> sniffedGeometry() throws IOException {
        List<String> found = new ArrayList<>();
        for (Leaf leaf : file.leaves()) {
            if (leaf.isRepeated()
                    ? leaf.path().size() == 2 && leaf.path().getLast().equals("x")
                    : startsWithGeometry(leaf)) {
                found.add(leaf.isRepeated() ? leaf.path().getFirst() : leaf.name());
            }
        }
        return only(found);
    }

    private boolean startsWithGeometry(Leaf leaf) throws IOException {
        if (leaf.type() != Type.BYTE_ARRAY || file.rowGroups().isEmpty()) {
            return false;
        }
        RowGroup group = file.rowGroups().getFirst();
        try (FileChannel channel = FileChannel.open(path)) {
            Cursor cursor = new Cursor(new Column(file, channel, group, leaf, new Buffers(), false));
            for (long row = 0; row < Math.min(SNIFFED_ROWS, group.getNum_rows()); row++) {
                cursor.nextRow();
                int from = cursor.start();
                if (from != Slice.NULL && cursor.slice().end(from) > from) {
                    byte[] bytes = cursor.slice().bytes();
                    int length = cursor.slice().end(from) - from;
                    boolean binary = new Meaning(leaf).kind() == Meaning.Kind.BYTES && (bytes[from] & ~1) == 0;
                    return binary
                            ? new GeometryValue().parseStored(bytes, from, from + length) == null
                            : GeometryValue.holds(new String(bytes, from, length, ISO_8859_1));
                }
            }
        }
        return false;
    }

    private Optional<String> only(List<String> columns) throws BadInputException {
        if (columns.size() > 1) {
            throw file.refuse("the geometries may be column " + quote(columns.getFirst()) + " or column "
                    + quote(columns.get(1)) + ". Choose with --geometry.");
        }
        return columns.stream().findFirst();
    }

    private static boolean isIn(String column, Leaf leaf) {
        return leaf.name().equals(column)
                || (leaf.path().size() > 1
                        && leaf.name().startsWith(column + ".")
                        && (leaf.path().getFirst().equals(column)
                                || column.startsWith(leaf.path().getFirst() + ".")));
    }

    /** Returns the leaves that hold a geometry column's x and y. */
    private List<Leaf> leavesOf(String column) throws BadInputException {
        List<Leaf> all =
                file.leaves().stream().filter(leaf -> isIn(column, leaf)).toList();
        if (all.size() == 1) {
            Leaf leaf = all.getFirst();
            if (leaf.isRepeated() ? new Meaning(leaf).isNumber() : leaf.type() == Type.BYTE_ARRAY) {
                return all;
            }
        }
        List<Leaf> pair = new ArrayList<>();
        for (String axis : List.of(".x", ".y")) {
            all.stream()
                    .filter(leaf -> leaf.name().equalsIgnoreCase(column + axis) && new Meaning(leaf).isNumber())
                    .limit(1)
                    .forEach(pair::add);
        }
        if (pair.size() < 2 || !pair.getFirst().lists().equals(pair.getLast().lists())) {
            throw file.refuse("the geometry column " + quote(column)
                    + (all.isEmpty() ? " is missing." : " holds neither WKB, WKT nor GeoArrow's coordinates."));
        }
        return pair;
    }
}
