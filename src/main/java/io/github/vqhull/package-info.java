/**
 * The exact convex hull of points in the plane.
 *
 * <p>Start with {@link io.github.vqhull.Hull#of(double[], double[])}. {@link io.github.vqhull.Points} describes other
 * memory layouts, and {@link io.github.vqhull.VqHull} offers settings, groups and streams.
 *
 * <p>One input has one answer, whatever the backend, algorithm, thread count or layout. No argument may be null.
 */
@NullMarked
package io.github.vqhull;

import org.jspecify.annotations.NullMarked;
