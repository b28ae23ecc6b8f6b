package io.github.vqhull.cli.input.parquet;

import io.github.vqhull.cli.input.parquet.columns.Buffers;
import io.github.vqhull.cli.input.parquet.columns.Column;
import io.github.vqhull.cli.input.parquet.columns.Cursor;
import io.github.vqhull.cli.input.parquet.columns.Leaf;
import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.sink.Relay;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.apache.parquet.format.RowGroup;

/** Decodes one row group into batches. */
final class RowGroupDecoder {
    /** Attributes are objects, so fewer rows of them are held at a time. */
    private static final int ATTRIBUTES_A_BATCH = 1 << 13;

    private static final int ATTRIBUTE_BYTES = 80;
    private static final int POINT_BYTES = 24;

    private final Layer layer;
    private final RowGroup group;
    private final FileChannel channel;
    private final Buffers buffers;
    private final PointSink sink;
    private final List<GroupKeys> keys = new ArrayList<>();
    private final List<AttributeColumn> attributes = new ArrayList<>();

    RowGroupDecoder(Layer layer, RowGroup group, FileChannel channel, Buffers buffers, PointSink sink) {
        this.layer = layer;
        this.group = group;
        this.channel = channel;
        this.buffers = buffers;
        this.sink = sink;
    }

    /** Takes batches from the spare ones, and puts each back when it has been delivered. */
    void run(long firstRow, Deque<RowBatch> spare, Relay.Lane lane) throws IOException {
        PointColumns points = points();
        for (Layer.Key key : layer.keys) {
            keys.add(new GroupKeys(keys.size(), key.leaf() == null ? null : column(key.leaf(), true), key.constant()));
        }
        for (Leaf leaf : layer.attributes) {
            attributes.add(new AttributeColumn(new Cursor(column(leaf, false))));
        }
        int most = Math.clamp(ATTRIBUTES_A_BATCH / Math.max(1, attributes.size()), 1, RowBatch.ROWS);
        for (long row = 0; row < group.getNum_rows(); ) {
            RowBatch batch = Objects.requireNonNullElseGet(spare.poll(), RowBatch::new);
            batch.begin(layer.file.name(), firstRow + row);
            long bytes = fill(batch, points, (int) Math.min(most, group.getNum_rows() - row));
            row += batch.rows();
            lane.pass(bytes, () -> {
                batch.deliver(sink);
                spare.push(batch);
            });
        }
        points.end();
    }

    /** Returns about how much memory the batch holds. */
    private long fill(RowBatch batch, PointColumns points, int most) throws IOException {
        int rows = most;
        for (GroupKeys key : keys) {
            rows = Math.min(rows, key.available());
        }
        points.read(rows, batch);
        for (GroupKeys key : keys) {
            batch.keys.add(key.next(batch.rows()));
        }
        long bytes = (long) POINT_BYTES * (1 + keys.size()) * batch.points.xs().length;
        for (int row = 0; sink.request().attributes() && row < batch.rows(); row++) {
            List<Attribute> values = new ArrayList<>(attributes.size() + layer.partitions.size());
            for (AttributeColumn column : attributes) {
                values.add(column.next());
                bytes += ATTRIBUTE_BYTES + values.getLast().value().length();
            }
            values.addAll(layer.partitions);
            batch.attributes.add(values);
        }
        return bytes;
    }

    private PointColumns points() throws IOException {
        Column first = column(layer.geometry.getFirst(), false);
        Column second = layer.geometry.size() > 1 ? column(layer.geometry.getLast(), false) : null;
        return switch (layer.encoding) {
            case COORDINATES -> new CoordinateColumns(first, Objects.requireNonNull(second), layer.file.name());
            case VALUES -> new ValueColumn(new Cursor(first));
            case LISTS -> new ListColumns(new Cursor(first), second == null ? null : new Cursor(second), layer);
        };
    }

    private Column column(Leaf leaf, boolean lasting) throws IOException {
        return new Column(layer.file, channel, group, leaf, buffers, lasting);
    }
}
