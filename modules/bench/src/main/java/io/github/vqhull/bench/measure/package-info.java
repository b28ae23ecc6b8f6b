/** Clocks, meters and yardsticks. */
@NullMarked
package io.github.vqhull.bench.measure;

import org.jspecify.annotations.NullMarked;
