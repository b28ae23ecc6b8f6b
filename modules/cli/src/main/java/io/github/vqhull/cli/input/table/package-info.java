/** Readers of text with one point a row: delimited tables, PBBS and rbox. */
@NullMarked
package io.github.vqhull.cli.input.table;

import org.jspecify.annotations.NullMarked;
