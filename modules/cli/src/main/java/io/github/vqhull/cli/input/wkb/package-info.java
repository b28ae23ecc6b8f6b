/** The reader of Well-Known Binary, which tables hold as hex digits and Parquet as bytes. */
@NullMarked
package io.github.vqhull.cli.input.wkb;

import org.jspecify.annotations.NullMarked;
