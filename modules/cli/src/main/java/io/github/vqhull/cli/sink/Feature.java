package io.github.vqhull.cli.sink;

import io.github.vqhull.cli.source.BadInputException;
import java.util.List;

/** The row or geometry that a reader has just finished. A sink asks only for what it needs. */
public interface Feature {
    /** Returns the file's name, with the line if it has lines. */
    String place();

    /** Returns the value of one of {@link Request#groupColumns}, and empty text if the feature has none. */
    default String group(int column) throws BadInputException {
        return "";
    }

    /** Returns all but its geometry, under distinct names, in a list that the sink may keep. */
    default List<Attribute> attributes() throws BadInputException {
        return List.of();
    }
}
