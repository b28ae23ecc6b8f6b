/** What Spark plans and runs. This is no API: its classes are public only because Spark copies them by reflection. */
@NullMarked
package io.github.vqhull.spark.aggregate;

import org.jspecify.annotations.NullMarked;
