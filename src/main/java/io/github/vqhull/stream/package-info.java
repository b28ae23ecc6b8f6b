/** Hulls of points that arrive over time, on any backend. */
@NullMarked
package io.github.vqhull.stream;

import org.jspecify.annotations.NullMarked;
