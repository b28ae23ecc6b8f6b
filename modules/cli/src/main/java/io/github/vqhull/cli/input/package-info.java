/** Opens an input, finds its format and hands it to the reader for that format. */
@NullMarked
package io.github.vqhull.cli.input;

import org.jspecify.annotations.NullMarked;
