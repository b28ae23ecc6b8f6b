/** The hulls of small groups, with no object and no call of the backend for each. */
@NullMarked
package io.github.vqhull.jvm.small;

import org.jspecify.annotations.NullMarked;
