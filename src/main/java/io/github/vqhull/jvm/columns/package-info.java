/** Points in arrays, a column for each coordinate, and the reading of an input into them. */
@NullMarked
package io.github.vqhull.jvm.columns;

import org.jspecify.annotations.NullMarked;
