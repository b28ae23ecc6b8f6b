/** The paper's algorithm, made exact. */
@NullMarked
package io.github.vqhull.jvm.quickhull;

import org.jspecify.annotations.NullMarked;
