/** What runs in a task. This is no API: its classes are public for the expressions and for Spark's generated code. */
@NullMarked
package io.github.vqhull.spark.task;

import org.jspecify.annotations.NullMarked;
