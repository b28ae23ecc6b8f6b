/** The comparisons, and the targets that each is held to. */
@NullMarked
package io.github.vqhull.bench.suite;

import org.jspecify.annotations.NullMarked;
