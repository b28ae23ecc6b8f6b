/**
 * What Spark plans. This is no API: its classes are public only because Spark copies them by reflection.
 *
 * <p>The same classes run on Scala 2.12 and 2.13. So no code here may call a method that has a {@code Seq} in its
 * signature except through {@link io.github.vqhull.spark.catalyst.Scala}, or override one without its twin in {@link
 * io.github.vqhull.spark.catalyst.Scala212}.
 */
@NullMarked
package io.github.vqhull.spark.catalyst;

import org.jspecify.annotations.NullMarked;
