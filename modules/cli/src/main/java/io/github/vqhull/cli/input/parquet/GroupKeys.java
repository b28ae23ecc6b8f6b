package io.github.vqhull.cli.input.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.input.parquet.columns.Column;
import io.github.vqhull.cli.input.parquet.columns.Meaning;
import io.github.vqhull.cli.input.parquet.columns.Slice;
import io.github.vqhull.cli.sink.Labels;
import io.github.vqhull.cli.source.BadInputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A column to group by, within one row group. Each entry of its dictionary is looked up once, when a row first has it. */
final class GroupKeys {
    private static final byte[] EMPTY = {};

    private final int number;
    private final @Nullable Column column;
    private final @Nullable Meaning meaning;
    private final String constant;

    /** By dictionary number, the value's number plus one. */
    private int[] known = {};

    /** Without a column, every row has the constant. */
    GroupKeys(int number, @Nullable Column column, String constant) {
        this.number = number;
        this.column = column;
        this.constant = constant;
        meaning = column == null ? null : new Meaning(column.leaf());
    }

    int available() throws IOException {
        return column == null ? Integer.MAX_VALUE : column.available();
    }

    Values next(int rows) throws IOException {
        return new Values(column == null ? null : column.next(rows));
    }

    /** The values of some rows. */
    final class Values {
        private final @Nullable Slice slice;

        private Values(@Nullable Slice slice) {
            this.slice = slice;
        }

        String text(int row) {
            if (slice == null || meaning == null) {
                return constant;
            }
            int from = slice.start(row);
            return from == Slice.NULL ? "" : meaning.text(slice.bytes(), from, slice.end(from));
        }

        /** Takes this column into the rows' labels. */
        void label(Labels names, int[] labels, int rows) throws BadInputException {
            int[] values = number == 0 ? labels : new int[rows];
            if (slice != null && slice.dictionarySize() > 0) {
                known = known.length > 0 ? known : new int[slice.dictionarySize()];
                lookUp(slice, known, names, values);
            } else {
                for (int row = 0; row < rows; row++) {
                    values[row] = slice == null && row > 0 ? values[0] : valueOf(row, names);
                }
            }
            for (int row = 0; number > 0 && row < rows; row++) {
                labels[row] = names.combine(number, labels[row], values[row]);
            }
        }

        private void lookUp(Slice entries, int[] numbers, Labels names, int[] values) throws BadInputException {
            for (int row = fill(entries, numbers, values, 0); row < entries.size(); ) {
                values[row] = valueOf(row, names);
                if (entries.dictionaryNumber(row) != Slice.NULL) {
                    numbers[entries.dictionaryNumber(row)] = values[row] + 1;
                }
                row = fill(entries, numbers, values, row + 1);
            }
        }

        /** Goes on up to a row whose value must be looked up. A loop without calls keeps all in registers. */
        private static int fill(Slice entries, int[] numbers, int[] values, int from) {
            int row = from;
            for (; row < entries.size(); row++) {
                int entry = entries.dictionaryNumber(row);
                if (entry == Slice.NULL || numbers[entry] == 0) {
                    break;
                }
                values[row] = numbers[entry] - 1;
            }
            return row;
        }

        private int valueOf(int row, Labels names) throws BadInputException {
            if (slice != null && meaning != null) {
                int from = slice.start(row);
                if (from == Slice.NULL) {
                    return names.valueOf(number, EMPTY, 0, 0);
                } else if (meaning.kind() == Meaning.Kind.INTEGER) {
                    return names.valueOf(number, meaning.integer(slice.bytes(), from));
                } else if (meaning.kind() == Meaning.Kind.TEXT && isAscii(slice.bytes(), from, slice.end(from))) {
                    return names.valueOf(number, slice.bytes(), from, slice.end(from));
                }
            }
            byte[] text = text(row).getBytes(UTF_8);
            return names.valueOf(number, text, 0, text.length);
        }

        private static boolean isAscii(byte[] bytes, int from, int to) {
            int all = 0;
            for (int i = from; i < to; i++) {
                all |= bytes[i];
            }
            return all >= 0;
        }
    }
}
