/** The inner loops, their plain Java form, and the shapes that they test points against. */
@NullMarked
package io.github.vqhull.jvm.loops;

import org.jspecify.annotations.NullMarked;
