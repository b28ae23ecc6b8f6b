/** The inner loops on the Vector API, and the check that it is there. No other package names it. */
@NullMarked
package io.github.vqhull.jvm.vector;

import org.jspecify.annotations.NullMarked;
