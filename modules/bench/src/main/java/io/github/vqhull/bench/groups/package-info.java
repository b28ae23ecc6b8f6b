/** Many small hulls: their inputs, and the child JVM in which each row of the tables is timed. */
@NullMarked
package io.github.vqhull.bench.groups;

import org.jspecify.annotations.NullMarked;
