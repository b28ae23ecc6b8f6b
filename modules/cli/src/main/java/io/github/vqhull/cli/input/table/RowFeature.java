package io.github.vqhull.cli.input.table;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.source.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a table's current row holds beside its point or geometry. */
final class RowFeature implements Feature {
    private final Layout layout;
    private final int[] groupColumns;
    private final List<String> names = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private Row row;

    RowFeature(Layout layout, List<String> groupBy, String file) throws BadInputException {
        this.layout = layout;
        row = new Row(file);
        groupColumns = new int[groupBy.size()];
        for (int i = 0; i < groupColumns.length; i++) {
            groupColumns[i] = layout.header().find(groupBy.get(i), "--group-by", file);
        }
    }

    int[] groupColumns() {
        return groupColumns;
    }

    void moveTo(Row current) {
        row = current;
    }

    @Override
    public String place() {
        return row.place();
    }

    @Override
    public String group(int column) throws BadInputException {
        return text(groupColumns[column]);
    }

    /** A table does not say which fields are numbers, so all are text. JSON records do say. */
    @Override
    public List<Attribute> attributes() throws BadInputException {
        Header.Pair at = layout.at();
        List<Attribute> members = row.members();
        if (members != null) {
            List<String> used =
                    List.of(layout.header().name(at.x()), layout.header().name(at.y()));
            return members.stream()
                    .filter(member -> !used.contains(member.name()))
                    .toList();
        }
        List<Attribute> attributes = new ArrayList<>();
        for (int column = 0; column < Math.max(row.width(), Math.min(row.size(), layout.width())); column++) {
            if (column != at.x() && column != at.y()) {
                attributes.add(Attribute.text(name(column), text(column)));
            }
        }
        return attributes;
    }

    /** A column without a name is called by its number, and one whose name is taken gets that after it. */
    private String name(int column) throws BadInputException {
        while (names.size() <= column) {
            String given = layout.header().name(names.size());
            if (given.indexOf('\uFFFD') >= 0) {
                throw notUtf8("the header", given);
            }
            String name = given.isEmpty() ? "column_" + (names.size() + 1) : given;
            while (!taken.add(name)) {
                name += "_" + (names.size() + 1);
            }
            names.add(name);
        }
        return names.get(column);
    }

    private String text(int column) throws BadInputException {
        String text = row.text(column);
        if (text.indexOf('\uFFFD') >= 0 && !row.isUtf8(column)) {
            throw notUtf8(layout.header().describe(column), text);
        }
        return text;
    }

    private BadInputException notUtf8(String subject, String text) {
        return new BadInputException(
                row.place(),
                subject + " holds " + quote(text)
                        + ", which is not UTF-8. Name the encoding, as in --encoding windows-1252.");
    }
}
