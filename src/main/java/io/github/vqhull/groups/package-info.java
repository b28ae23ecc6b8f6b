/** The hulls of many groups, on any backend. */
@NullMarked
package io.github.vqhull.groups;

import org.jspecify.annotations.NullMarked;
