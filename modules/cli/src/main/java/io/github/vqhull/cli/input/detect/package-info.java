/** Says what kind of file an input is. Content decides wherever a format has a mark, and the name only where it has none. */
@NullMarked
package io.github.vqhull.cli.input.detect;

import org.jspecify.annotations.NullMarked;
