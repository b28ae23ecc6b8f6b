/** What lies between the public API and any backend: the choice of backend, groups and running hulls. */
@NullMarked
package io.github.vqhull.engine;

import org.jspecify.annotations.NullMarked;
