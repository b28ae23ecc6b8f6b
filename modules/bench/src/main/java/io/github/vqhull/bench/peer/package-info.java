/** What runs outside the benchmark's JVM, and other people's hulls. */
@NullMarked
package io.github.vqhull.bench.peer;

import org.jspecify.annotations.NullMarked;
