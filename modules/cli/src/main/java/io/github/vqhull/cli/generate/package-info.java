/** Seeded point distributions, shared by {@code vqhull generate} and the benchmark. */
@NullMarked
package io.github.vqhull.cli.generate;

import org.jspecify.annotations.NullMarked;
