/** Turns the points that the readers find into hulls, holding little more than the vertices. */
@NullMarked
package io.github.vqhull.cli.gather;

import org.jspecify.annotations.NullMarked;
