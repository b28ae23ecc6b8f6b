/** Runs GDAL's programs, where they are installed, without a shell and on nothing but files that we name. */
@NullMarked
package io.github.vqhull.cli.gdal;

import org.jspecify.annotations.NullMarked;
