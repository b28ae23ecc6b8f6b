/** What the readers of GeoJSON and of JSON records share. */
@NullMarked
package io.github.vqhull.cli.input.json;

import org.jspecify.annotations.NullMarked;
