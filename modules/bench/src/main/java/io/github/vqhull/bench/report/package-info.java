/** Results, and their Markdown, JSON and SVG forms. */
@NullMarked
package io.github.vqhull.bench.report;

import org.jspecify.annotations.NullMarked;
