/** Convex hull aggregates for Apache Spark: see {@link io.github.vqhull.spark.VqHullFunctions}. */
@NullMarked
package io.github.vqhull.spark;

import org.jspecify.annotations.NullMarked;
