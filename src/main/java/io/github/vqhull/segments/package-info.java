/** Inputs and results in memory segments. The packages below this one know only arrays, and run on Java 17. */
@NullMarked
package io.github.vqhull.segments;

import org.jspecify.annotations.NullMarked;
