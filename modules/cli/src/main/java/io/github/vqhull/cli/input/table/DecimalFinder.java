package io.github.vqhull.cli.input.table;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.cli.input.table.Excerpt.Line;
import io.github.vqhull.cli.input.table.Header.Pair;
import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.util.List;

/** Works out a table's decimal mark from its first rows. */
record DecimalFinder(Source source, PointSink sink) {
    /** The first coordinate that can be read in only one way decides. */
    DecimalMark find(Excerpt excerpt, Pair at, long lastTitleLine) throws BadInputException {
        Line doubtful = null;
        String doubt = "";
        for (Line line : excerpt.rowsAfter(lastTitleLine)) {
            for (String value : List.of(line.field(at.x()), line.field(at.y()))) {
                boolean point = DecimalMark.POINT.reads(value);
                if (point == DecimalMark.COMMA.reads(value)) {
                    continue;
                }
                if (!DecimalMark.isAmbiguous(value)) {
                    return point ? DecimalMark.POINT : DecimalMark.COMMA;
                }
                // A point is in doubt only beside semicolons, which hint at a decimal comma.
                if (doubtful == null && (!point || excerpt.separator() == ';')) {
                    doubtful = line;
                    doubt = value;
                }
            }
        }
        if (doubtful == null) {
            return DecimalMark.POINT;
        }
        String remedy = "Settle it with --decimal point or --decimal comma.";
        if (excerpt.separator() != ';') {
            throw source.refuse(
                    doubtful.number(), "the comma in " + quote(doubt) + " may mark decimals or thousands. " + remedy);
        }
        DecimalMark taken = DecimalMark.POINT.reads(doubt) ? DecimalMark.POINT : DecimalMark.COMMA;
        sink.note(source.place(doubtful.number()) + ": the " + taken.label() + " in " + quote(doubt)
                + " is taken to mark decimals, not thousands. " + remedy);
        return taken;
    }
}
