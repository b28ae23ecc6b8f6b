/** Readers of WKT and GeoJSON. */
@NullMarked
package io.github.vqhull.cli.input.geometry;

import org.jspecify.annotations.NullMarked;
