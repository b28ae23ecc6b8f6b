/** The two pure-Java backends: one driver, and inner loops with and without the Vector API. */
@NullMarked
package io.github.vqhull.jvm;

import org.jspecify.annotations.NullMarked;
