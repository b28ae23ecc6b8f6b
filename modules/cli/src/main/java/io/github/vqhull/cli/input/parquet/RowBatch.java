package io.github.vqhull.cli.input.parquet;

import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.sink.Batch;
import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Consecutive rows of a row group, decoded on one thread and delivered on any. It is used again and again. */
final class RowBatch implements Feature {
    /** With its labels, this many points stay in a core's cache between their decoding and their hulls. */
    static final int ROWS = 1 << 13;

    /** Something that the sink must hear when the row comes. */
    interface Remark {
        void tell(PointSink sink, String place) throws BadInputException;
    }

    private record Noted(int row, Remark remark) {}

    /** A point that is not valid is a gap. */
    final Batch points = new Batch(ROWS);

    final List<GroupKeys.Values> keys = new ArrayList<>();
    final List<List<Attribute>> attributes = new ArrayList<>();

    /** Where each row's points end, unless each has one. */
    private final int[] ends = new int[ROWS];

    private final List<Noted> remarks = new ArrayList<>();
    private boolean pointRows;
    private int rows;
    private String fault = "";
    private String file = "";
    private long firstRow;
    private int current;

    void begin(String name, long row) {
        file = name;
        firstRow = row;
        points.resize(0);
        keys.clear();
        attributes.clear();
        remarks.clear();
        pointRows = false;
        rows = 0;
    }

    int rows() {
        return rows;
    }

    /** Takes each of the points as a row of a table. */
    void endPointRows() {
        pointRows = true;
        rows = points.size();
    }

    /** Takes the points since the last row as a geometry. */
    void endRow() {
        ends[rows++] = points.size();
    }

    /** Only the first invalid point is ever reported, so only its cause is kept. */
    void addInvalid(String cause) {
        fault = points.gaps() == 0 ? cause : fault;
        points.addGap();
    }

    void remark(Remark remark) {
        remarks.add(new Noted(rows, remark));
    }

    void deliver(PointSink sink) throws IOException {
        if (sink.request().eachFeature() || points.gaps() > 0 || !remarks.isEmpty()) {
            deliverRows(sink);
            return;
        }
        if (!keys.isEmpty()) {
            int[] labels = pointRows ? points.labels() : new int[rows];
            for (GroupKeys.Values values : keys) {
                values.label(sink.labels(), labels, rows);
            }
            for (int row = 0; !pointRows && row < rows; row++) {
                Arrays.fill(points.labels(), row == 0 ? 0 : ends[row - 1], ends[row], labels[row]);
            }
        }
        sink.addAll(points);
    }

    private void deliverRows(PointSink sink) throws IOException {
        double[] xs = points.xs();
        int next = 0;
        int told = 0;
        for (current = 0; current < rows; current++) {
            for (; told < remarks.size() && remarks.get(told).row == current; told++) {
                remarks.get(told).remark.tell(sink, place());
            }
            if (pointRows && Double.isNaN(xs[next])) {
                next++;
                sink.reject(place(), fault);
                continue;
            }
            sink.beginFeature();
            for (int end = pointRows ? current + 1 : ends[current]; next < end; next++) {
                if (Double.isNaN(xs[next])) {
                    sink.reject(place(), fault);
                } else {
                    sink.add(xs[next], points.ys()[next]);
                }
            }
            sink.endFeature(this);
        }
    }

    /** Rows count from 0, as features do. */
    @Override
    public String place() {
        return file + ": row " + (firstRow + current);
    }

    @Override
    public String group(int column) {
        return keys.get(column).text(current);
    }

    @Override
    public List<Attribute> attributes() {
        return attributes.get(current);
    }
}
