/** The points that are measured, and the proof that an answer for them is right. */
@NullMarked
package io.github.vqhull.bench.input;

import org.jspecify.annotations.NullMarked;
