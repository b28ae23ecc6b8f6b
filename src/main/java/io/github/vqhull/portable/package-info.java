/** Exact hulls of points in arrays, on every Java from 17 on. Start at {@link io.github.vqhull.portable.PortableHull}. */
@NullMarked
package io.github.vqhull.portable;

import org.jspecify.annotations.NullMarked;
