package io.github.vqhull.cli.gather;

import java.io.Closeable;
import java.io.IOException;

/** Takes hulls in the order of the output. With each comes what is known of all input by then. */
public interface HullWriter extends Closeable {
    void write(NamedHull hull, Findings soFar) throws IOException;

    /** Completes the output. */
    void finish(Findings findings) throws IOException;

    /** Frees what the writer holds, whether it has finished or not. */
    @Override
    default void close() throws IOException {}
}
