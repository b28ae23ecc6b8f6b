/** The reader of Well-Known Binary, which the command and the Spark module share. */
@NullMarked
package io.github.vqhull.wkb;

import org.jspecify.annotations.NullMarked;
