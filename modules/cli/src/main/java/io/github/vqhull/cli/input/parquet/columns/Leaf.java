package io.github.vqhull.cli.input.parquet.columns;

import io.github.vqhull.cli.source.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/**
 * A column of primitive values, which may lie within structs and lists.
 *
 * @param number its place among a row group's chunks
 * @param path the names that lead to it, without those of the wrappers that lists and maps have
 * @param definition the definition level of a value that is present
 * @param lists for each list around it, from the outside, the definition level from which that has an element
 */
public record Leaf(int number, List<String> path, SchemaElement element, int definition, List<Integer> lists) {
    /** The {@link #width} of values that each come after their length. */
    static final int VARIABLE = -1;

    public String name() {
        return String.join(".", path);
    }

    public Type type() {
        return element.getType();
    }

    public boolean isRepeated() {
        return !lists.isEmpty();
    }

    /** Returns the bytes of a plain value. A boolean is given one of its own. */
    int width() {
        return switch (type()) {
            case BOOLEAN -> 1;
            case INT32, FLOAT -> Integer.BYTES;
            case INT64, DOUBLE -> Long.BYTES;
            case INT96 -> Long.BYTES + Integer.BYTES;
            case FIXED_LEN_BYTE_ARRAY -> element.getType_length();
            case BYTE_ARRAY -> VARIABLE;
        };
    }

    /** Takes the tree of a schema, which is listed depth first. */
    static List<Leaf> all(List<SchemaElement> schema) throws IOException {
        List<Leaf> leaves = new ArrayList<>();
        Iterator<SchemaElement> elements = schema.iterator();
        Leaf root = new Leaf(0, List.of(), elements.next(), 0, List.of());
        root.addChildren(elements, false, 0, leaves);
        if (elements.hasNext()) {
            throw new IOException("its schema is no tree");
        }
        return leaves;
    }

    private void addChildren(Iterator<SchemaElement> elements, boolean wrapsElement, int depth, List<Leaf> leaves)
            throws IOException {
        if (depth >= Limits.NESTING) {
            throw new IOException("its schema is nested deeper than the limit of " + Limits.NESTING);
        }
        boolean list = element.getConverted_type() == ConvertedType.LIST
                || (element.isSetLogicalType() && element.getLogicalType().isSetLIST());
        boolean map = element.getConverted_type() == ConvertedType.MAP
                || (element.isSetLogicalType() && element.getLogicalType().isSetMAP());
        for (int i = 0; i < element.getNum_children(); i++) {
            SchemaElement next = elements.next();
            List<String> names = new ArrayList<>(path);
            if (depth == 0 || !(list || map || wrapsElement)) {
                names.add(next.getName());
            }
            int level = definition + (next.getRepetition_type() == FieldRepetitionType.REQUIRED ? 0 : 1);
            List<Integer> levels = new ArrayList<>(lists);
            if (next.getRepetition_type() == FieldRepetitionType.REPEATED) {
                levels.add(level);
            }
            Leaf child = new Leaf(leaves.size(), names, next, level, levels);
            if (next.getNum_children() > 0 || !next.isSetType()) {
                child.addChildren(elements, list && next.getNum_children() == 1, depth + 1, leaves);
            } else if (next.getType() == Type.FIXED_LEN_BYTE_ARRAY && next.getType_length() <= 0) {
                throw new IOException("a column's values have no length");
            } else {
                leaves.add(child);
            }
        }
    }
}
