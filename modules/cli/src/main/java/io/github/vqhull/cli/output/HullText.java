package io.github.vqhull.cli.output;

import io.github.vqhull.cli.gather.Findings;
import io.github.vqhull.cli.gather.NamedHull;
import java.io.IOException;

/** How a format of text spells hulls. */
interface HullText {
    /** Sees each hull before it is spelt, in order and on one thread. */
    default void see(NamedHull hull, Findings soFar) {}

    default void begin(Findings soFar, Text text) throws IOException {}

    /** Runs on several threads at once, so it must change nothing but the text. */
    void spell(NamedHull hull, boolean first, Text text) throws IOException;

    default void end(Findings findings, Text text) throws IOException {}
}
