package io.github.vqhull.cli.input.binary;

import io.github.vqhull.cli.sink.Batch;
import io.github.vqhull.cli.sink.Labels;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.sink.Relay;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Progress;
import java.io.IOException;
import java.util.List;

/** Takes the points of one LAS or LAZ file to the sink in loads, which threads fill, and counts the withheld ones. */
final class LasPoints {
    private static final int LOAD_POINTS = 1 << 13;

    private final List<LasField> fields;
    private final PointSink sink;
    private final Progress progress;
    private final long total;
    private long delivered;
    private long withheld;

    LasPoints(List<LasField> fields, long total, Progress progress, PointSink sink) {
        this.fields = fields;
        this.total = total;
        this.progress = progress;
        this.sink = sink;
    }

    List<LasField> fields() {
        return fields;
    }

    long withheld() {
        return withheld;
    }

    /** Returns a load for as many of these points as one should hold. */
    Load newLoad(long points) {
        return new Load((int) Math.min(points, LOAD_POINTS));
    }

    final class Load implements Relay.Load {
        private final int capacity;
        private final Batch points;
        private final long[][] bits;

        private Load(int capacity) {
            this.capacity = capacity;
            points = new Batch(capacity);
            bits = new long[fields.size()][capacity];
        }

        boolean isFull() {
            return points.size() == capacity;
        }

        /** Sets a field of the point that is added next. */
        void set(int field, long stored) {
            bits[field][points.size()] = stored;
        }

        void add(int x, int y, boolean isWithheld) {
            if (isWithheld) {
                points.addGap();
            } else {
                points.add(x, y, 0);
            }
        }

        void passTo(Relay.Lane lane) throws IOException {
            lane.pass((long) capacity * Long.BYTES * (3 + bits.length), this);
        }

        @Override
        public void deliver() throws BadInputException {
            for (int column = 0; column < bits.length; column++) {
                label(column, sink.labels());
            }
            sink.addAll(points);
            withheld += points.gaps();
            delivered += capacity;
            progress.update(delivered, total);
        }

        /** Neighbours in a scan mostly share their value. */
        private void label(int column, Labels names) throws BadInputException {
            int[] labels = points.labels();
            int value = -1;
            long valueBits = 0;
            for (int i = 0; i < capacity; i++) {
                if (labels[i] == Batch.GAP) {
                    continue;
                }
                if (value < 0 || bits[column][i] != valueBits) {
                    valueBits = bits[column][i];
                    value = fields.get(column).valueOf(valueBits, names, column);
                }
                labels[i] = column == 0 ? value : names.combine(column, labels[i], value);
            }
        }
    }
}
