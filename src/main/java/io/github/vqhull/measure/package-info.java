/**
 * Measures of a hull. Each is built from products of differences of coordinates, which {@link
 * io.github.vqhull.measure.Products} gives with the exact sign and a small relative error. That is why they are
 * accurate for thin shapes and far from the origin.
 */
@NullMarked
package io.github.vqhull.measure;

import org.jspecify.annotations.NullMarked;
