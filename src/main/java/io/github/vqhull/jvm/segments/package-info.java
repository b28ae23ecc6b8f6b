/** Adapts memory segments to the rest of the Java backends, which know only arrays. */
@NullMarked
package io.github.vqhull.jvm.segments;

import org.jspecify.annotations.NullMarked;
