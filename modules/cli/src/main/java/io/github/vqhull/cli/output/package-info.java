/** Writes hulls and generated points, and never leaves half a file. */
@NullMarked
package io.github.vqhull.cli.output;

import org.jspecify.annotations.NullMarked;
