/**
 * The columns of a Parquet file, a page at a time. parquet-java parses the metadata and decodes the rarer encodings.
 * Plain and dictionary pages are read in bulk here, which takes a tenth of the time of its value-by-value reader.
 */
@NullMarked
package io.github.vqhull.cli.input.parquet.columns;

import org.jspecify.annotations.NullMarked;
