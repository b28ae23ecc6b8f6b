/** What every reader needs: the bytes of an input, the limits on them, and the way to refuse them. */
@NullMarked
package io.github.vqhull.cli.source;

import org.jspecify.annotations.NullMarked;
