/**
 * Measures of a hull, through {@link io.github.vqhull.measure.Measures}. Each is built from products of differences of
 * coordinates, so it is as accurate far from the origin as near it. The {@code Plain} classes take those products in
 * doubles, and decline a hull that is too thin, large or small for their error bounds. For the others, {@code Products}
 * gives each with its exact sign and a small relative error.
 */
@NullMarked
package io.github.vqhull.measure;

import org.jspecify.annotations.NullMarked;
