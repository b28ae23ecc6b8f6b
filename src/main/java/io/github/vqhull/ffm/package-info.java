/** The native backend: finds and loads the C++ kernel, and calls it through jextract's bindings. */
@NullMarked
package io.github.vqhull.ffm;

import org.jspecify.annotations.NullMarked;
