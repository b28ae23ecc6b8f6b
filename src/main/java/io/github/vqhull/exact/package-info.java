/** Geometric predicates that are exact for all finite doubles. */
@NullMarked
package io.github.vqhull.exact;

import org.jspecify.annotations.NullMarked;
