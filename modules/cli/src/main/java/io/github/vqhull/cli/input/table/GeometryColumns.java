package io.github.vqhull.cli.input.table;

import io.github.vqhull.cli.input.geometry.GeometryValue;
import io.github.vqhull.cli.input.table.Excerpt.Line;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that hold WKT or hex WKB, known by their content and not by their names.
 *
 * @param cells how many geometries the excerpt has in them
 */
record GeometryColumns(Excerpt excerpt, List<Integer> columns, int cells) {
    /** Takes the first separator that leaves the most geometries whole. There may be no columns. */
    static GeometryColumns of(List<Excerpt> excerpts) {
        GeometryColumns best = new GeometryColumns(excerpts.getFirst(), List.of(), 0);
        for (Excerpt excerpt : excerpts) {
            GeometryColumns own = of(excerpt);
            best = own.cells() > best.cells() ? own : best;
        }
        return best;
    }

    static GeometryColumns of(Excerpt excerpt) {
        List<Line> rows = excerpt.rowsAfter(0);
        int width = 0;
        for (Line row : rows) {
            width = Math.max(width, row.width());
        }
        int[] geometries = new int[width];
        int[] others = new int[width];
        for (Line row : rows) {
            for (int i = 0; i < row.width(); i++) {
                // The semicolon after an SRID separates no fields.
                if (GeometryValue.holds(row.field(i)) && !(i > 0 && endsInSrid(row.field(i - 1)))) {
                    geometries[i]++;
                } else if (geometries[i] > 0 && !isAbsent(row.field(i))) {
                    others[i]++;
                }
            }
        }
        List<Integer> columns = new ArrayList<>();
        int cells = 0;
        for (int i = 0; i < width; i++) {
            if (geometries[i] > 0 && geometries[i] >= others[i]) {
                columns.add(i);
                cells += geometries[i];
            }
        }
        return new GeometryColumns(excerpt, columns, cells);
    }

    /** Says whether the text stands for a null geometry. PostgreSQL and MySQL write {@code \N}. */
    static boolean isAbsent(String text) {
        return text.isEmpty() || text.equals("\\N") || DecimalMark.isMissing(text);
    }

    private static boolean endsInSrid(String field) {
        return field.contains("=") && field.matches("(?is).*SRID=-?\\d++");
    }

    /** Returns the layout for the column that the user named, or else for the only one. */
    Layout layout(@Nullable String wanted, Source source) throws BadInputException {
        Line names = headerLine(wanted);
        Header header = names == null ? Header.NONE : new Header(names.fields(), source.place(names.number()));
        if (wanted == null && columns.size() > 1) {
            throw source.refuse("the geometries may be " + header.describe(columns.getFirst()) + " or "
                    + header.describe(columns.get(1)) + ". Choose with --geometry, by name or by number.");
        }
        int column = wanted == null ? columns.getFirst() : header.find(wanted, "--geometry", source.name());
        List<Line> rows = excerpt.rowsAfter(0);
        Line model = names != null ? names : rows.getFirst();
        return new Layout(
                excerpt.separator(),
                header,
                new Header.Pair(column, column),
                names == null ? 0 : names.number(),
                names == null ? model.size() : model.width(),
                model.size(),
                DecimalMark.POINT,
                Layout.Content.GEOMETRY);
    }

    /** The header is the last line above the first geometry that has other text in that column. */
    private @Nullable Line headerLine(@Nullable String wanted) {
        Line found = null;
        for (Line line : excerpt.lines()) {
            if (line.kind() == Excerpt.Kind.NAMES
                    || (columns.isEmpty() && !line.comment() && (wanted == null || Header.numbered(wanted) < 0))) {
                return line;
            } else if (columns.isEmpty() || line.comment()) {
                continue;
            }
            String cell = line.field(columns.getFirst());
            if (GeometryValue.holds(cell)) {
                break;
            }
            // A geometry that is damaged must not pass for a name.
            boolean isName = !isAbsent(cell) && !GeometryValue.resembles(cell);
            found = isName && (found == null || !line.hasAValue()) ? line : found;
        }
        return found;
    }
}
