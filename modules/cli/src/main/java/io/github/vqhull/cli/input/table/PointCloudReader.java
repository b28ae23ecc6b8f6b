package io.github.vqhull.cli.input.table;

import static io.github.vqhull.cli.input.table.PointListReader.checkCount;
import static io.github.vqhull.cli.input.table.PointListReader.count;
import static io.github.vqhull.cli.input.table.PointListReader.heading;

import io.github.vqhull.cli.sink.PointSink;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Reads the text forms of PLY and PCD, whose headers name the columns and count the points. */
public final class PointCloudReader {
    private final Source source;
    private final TableOptions options;
    private final PointSink sink;
    private final Rows rows;
    private final List<String> names = new ArrayList<>();

    public PointCloudReader(Source source, TableOptions options, PointSink sink) {
        this.source = source;
        this.options = options;
        this.sink = sink;
        rows = PointListReader.rows(source);
    }

    /** The header lists elements, such as vertices and faces, and each has a line for every member, in that order. */
    public void readPly() throws IOException {
        if (!heading(rows, source).text(0).equalsIgnoreCase("ply")) {
            throw source.refuse("is no PLY file: its first line is not \"ply\".");
        }
        long before = 0;
        long vertices = -1;
        long after = 0;
        boolean inVertex = false;
        boolean hasList = false;
        for (Row row = heading(rows, source); !row.text(0).equals("end_header"); row = heading(rows, source)) {
            String second = row.width() > 1 ? row.text(1) : "";
            if (row.text(0).equals("format") && !second.equals("ascii")) {
                throw source.refuse("is binary PLY, and only ASCII PLY is read. Convert it first, as with:"
                        + " pdal translate FILE points.las");
            } else if (row.text(0).equals("element")) {
                long count = count(row, 2, source);
                inVertex = second.equals("vertex") && vertices < 0;
                before += vertices < 0 && !inVertex ? count : 0;
                after += vertices >= 0 ? count : 0;
                vertices = inVertex ? count : vertices;
            } else if (row.text(0).equals("property") && inVertex) {
                hasList |= second.equals("list"); // no property after a list has a fixed column
                if (!hasList) {
                    addName(row.text(row.width() - 1), 1, row);
                }
            }
        }
        if (vertices < 0) {
            throw source.refuse("the PLY header has no element \"vertex\".");
        }
        skip(before);
        checkCount(vertices, reader(Layout.Content.FIXED, hasList).read(rows, vertices), source);
        long found = skip(Long.MAX_VALUE);
        if (found != after) {
            throw source.refuse("the header claims " + vertices + " points and " + after + " more lines, but " + found
                    + " follow them. The file is cut short, or its counts are wrong.");
        }
    }

    /** Returns how many lines there were. */
    private long skip(long most) throws IOException {
        long skipped = 0;
        Row row;
        while (skipped < most && (row = rows.next()) != null) {
            skipped += row.isComment() ? 0 : 1;
        }
        return skipped;
    }

    /** A field may take several columns. An organised cloud has NaN wherever its sensor saw nothing. */
    public void readPcd() throws IOException {
        List<String> fields = List.of();
        long claimed = -1;
        Row row = heading(rows, source);
        for (; !row.text(0).equals("DATA"); row = heading(rows, source)) {
            switch (row.text(0)) {
                case "FIELDS", "COLUMNS" -> {
                    List<String> words = Excerpt.Line.of(row, Rows.BLANKS).fields();
                    fields = words.subList(1, words.size());
                }
                case "COUNT" -> {
                    for (int i = 0; i < fields.size(); i++) {
                        addName(fields.get(i), count(row, i + 1, source), row);
                    }
                }
                case "POINTS" -> claimed = count(row, 1, source);
                default -> {}
            }
        }
        if (row.width() < 2 || !row.text(1).equalsIgnoreCase("ascii")) {
            throw source.refuse("is binary PCD, and only ASCII PCD is read. Convert it first, as with:"
                    + " pcl_convert_pcd_ascii_binary FILE ascii.pcd 0");
        }
        if (names.isEmpty()) {
            names.addAll(fields);
        }
        RowReader reader = reader(Layout.Content.FIXED_WITH_GAPS, false);
        long found = reader.readAll(rows);
        checkCount(claimed < 0 ? found : claimed, found, source);
        if (reader.gaps() > 0) {
            sink.note(String.format(
                    Locale.ROOT,
                    "%s: left out %,d of %,d points, which NaN marks as not measured.",
                    source.name(),
                    reader.gaps(),
                    found));
        }
    }

    private void addName(String name, long columns, Row row) throws BadInputException {
        if (columns > Limits.COLUMNS - names.size() || name.length() > Limits.WORD) {
            throw source.refuse(
                    row.line(),
                    "the header has more than the limit of " + Limits.COLUMNS + " columns, or too long a name.");
        }
        names.addAll(Collections.nCopies((int) columns, name));
    }

    private RowReader reader(Layout.Content content, boolean ragged) throws BadInputException {
        Header header = new Header(names, source.name());
        Header.Pair at = header.coordinates(options.x(), options.y()).orElseThrow(header::noCoordinates);
        return new RowReader(source, Layout.fixed(header, at, names.size(), content), TableOptions.fixed(ragged), sink);
    }
}
