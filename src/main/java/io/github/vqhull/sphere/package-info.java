/** Exact hulls on the sphere. Longitudes and latitudes are in degrees. {@code docs/sphere.md} has the proofs. */
@NullMarked
package io.github.vqhull.sphere;

import org.jspecify.annotations.NullMarked;
