package io.github.vqhull.cli.input.parquet;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.cli.input.parquet.columns.Column;
import io.github.vqhull.cli.input.parquet.columns.Meaning;
import io.github.vqhull.cli.input.parquet.columns.Slice;
import io.github.vqhull.cli.sink.Batch;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Words;
import java.io.IOException;

/** A column of x and a column of y, as in a table. */
final class CoordinateColumns implements PointColumns {
    private static final long EXPONENT = 0x7ffL << 52;

    private final Column x;
    private final Column y;
    private final Meaning xMeaning;
    private final Meaning yMeaning;
    private final String file;

    CoordinateColumns(Column x, Column y, String file) {
        this.x = x;
        this.y = y;
        this.file = file;
        xMeaning = new Meaning(x.leaf());
        yMeaning = new Meaning(y.leaf());
    }

    @Override
    public void read(int most, RowBatch into) throws IOException {
        int rows = Math.min(most, Math.min(x.available(), y.available()));
        Slice xs = x.next(rows);
        Slice ys = y.next(rows);
        Batch points = into.points;
        points.resize(rows);
        boolean finite = copy(xs, xMeaning, points.xs());
        finite &= copy(ys, yMeaning, points.ys());
        if (!finite) {
            points.resize(0);
            for (int row = 0; row < rows; row++) {
                if (!Double.isFinite(points.xs()[row])) {
                    into.addInvalid(cause(x, xMeaning, xs, row));
                } else if (!Double.isFinite(points.ys()[row])) {
                    into.addInvalid(cause(y, yMeaning, ys, row));
                } else {
                    points.add(points.xs()[row], points.ys()[row], 0);
                }
            }
        }
        into.endPointRows();
    }

    /** Says whether all values are finite. */
    private static boolean copy(Slice slice, Meaning meaning, double[] into) {
        byte[] bytes = slice.bytes();
        if (slice.isDense() && meaning.kind() == Meaning.Kind.DOUBLE) {
            return copyDoubles(bytes, slice.start(0), slice.size(), into);
        }
        boolean finite = true;
        for (int row = 0; row < slice.size(); row++) {
            int from = slice.start(row);
            into[row] = from == Slice.NULL ? Double.NaN : meaning.number(bytes, from, slice.end(from));
            finite &= Double.isFinite(into[row]);
        }
        return finite;
    }

    /** Only an exponent of all ones carries into the sign. */
    private static boolean copyDoubles(byte[] bytes, int from, int count, double[] into) {
        long carries = 0;
        for (int i = 0; i < count; i++) {
            long bits = Words.longAt(bytes, from + Double.BYTES * i);
            carries |= (bits & EXPONENT) + Long.lowestOneBit(EXPONENT);
            into[i] = Double.longBitsToDouble(bits);
        }
        return carries >= 0;
    }

    private String cause(Column column, Meaning meaning, Slice slice, int row) throws BadInputException {
        String subject = "column " + quote(column.leaf().name());
        int from = slice.start(row);
        if (from == Slice.NULL) {
            return subject + " is null.";
        }
        String holds = subject + " holds " + quote(meaning.text(slice.bytes(), from, slice.end(from)));
        if (meaning.kind() == Meaning.Kind.INTEGER || meaning.kind() == Meaning.Kind.UNSIGNED) {
            // Not for --skip-invalid: this is a number, and leaving it out would change the hull unseen.
            throw new BadInputException(file, holds + ", which a double cannot hold exactly.");
        }
        return holds + ", which is not a finite number.";
    }
}
