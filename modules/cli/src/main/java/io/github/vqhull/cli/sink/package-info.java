/** What readers write to. They know nothing else of what becomes of their points. */
@NullMarked
package io.github.vqhull.cli.sink;

import org.jspecify.annotations.NullMarked;
