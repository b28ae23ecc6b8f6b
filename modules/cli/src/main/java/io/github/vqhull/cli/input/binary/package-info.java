/** Readers of memory-mapped files: LAS, LAZ, NumPy and raw doubles. */
@NullMarked
package io.github.vqhull.cli.input.binary;

import org.jspecify.annotations.NullMarked;
