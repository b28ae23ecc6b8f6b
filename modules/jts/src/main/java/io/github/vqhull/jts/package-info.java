/** Convex hulls of JTS geometries: see {@link io.github.vqhull.jts.JtsHull}. */
@NullMarked
package io.github.vqhull.jts;

import org.jspecify.annotations.NullMarked;
