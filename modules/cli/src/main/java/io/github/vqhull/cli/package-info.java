/** The {@code vqhull} command. Nothing in this artifact is an API: its types are public only for each other. */
@NullMarked
package io.github.vqhull.cli;

import org.jspecify.annotations.NullMarked;
