/** The reader of Parquet and GeoParquet: which columns hold the points, and their way to the sink. */
@NullMarked
package io.github.vqhull.cli.input.parquet;

import org.jspecify.annotations.NullMarked;
