/** Chooses the backend. */
@NullMarked
package io.github.vqhull.backend;

import org.jspecify.annotations.NullMarked;
