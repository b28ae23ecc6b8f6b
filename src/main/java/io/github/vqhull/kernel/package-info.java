/** The seam between the public API and the backends. */
@NullMarked
package io.github.vqhull.kernel;

import org.jspecify.annotations.NullMarked;
