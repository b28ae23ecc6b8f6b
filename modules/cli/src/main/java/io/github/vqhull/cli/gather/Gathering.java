package io.github.vqhull.cli.gather;

import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.sink.Batch;
import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.sink.Grid;
import io.github.vqhull.cli.source.BadInputException;
import java.io.IOException;
import java.util.List;

/** A way to divide points among hulls. It counts every point and gap, and hands on each hull once it is complete. */
interface Gathering {
    /** Takes the hulls in order, each with the values that its points were grouped by. */
    interface Target {
        void accept(List<Attribute> values, Outline hull) throws IOException;
    }

    void useGrid(Grid stored);

    void add(double x, double y) throws BadInputException;

    void addGap();

    void addAll(Batch points) throws BadInputException;

    void endFeature(Feature feature) throws IOException;

    /** Says that a row, whose gap has been added, was skipped as a whole. */
    default void skipFeature() {}

    void finish() throws IOException;
}
