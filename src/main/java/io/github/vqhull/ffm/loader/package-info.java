/** Finds, checks and loads the native library. */
@NullMarked
package io.github.vqhull.ffm.loader;

import org.jspecify.annotations.NullMarked;
