/** The benchmark's command line. Nothing in this module is an API. */
@NullMarked
package io.github.vqhull.bench;

import org.jspecify.annotations.NullMarked;
