/** Discards interior points in one pass, so that Quickhull sees few. */
@NullMarked
package io.github.vqhull.jvm.filter;

import org.jspecify.annotations.NullMarked;
